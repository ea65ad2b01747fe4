<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lavagna/Lavagna/semantics">
    <file>lv-command-pane.ui</file>
    <file>lv-row-table.ui</file>
    <file>lv-semantics-pane.ui</file>
    <file>lv-state-pane.ui</file>
  </gresource>
  <gresource prefix="/org/lavagna/Lavagna/css">
    <file>semantics.css</file>
  </gresource>
</gresources>
