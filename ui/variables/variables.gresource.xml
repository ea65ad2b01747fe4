<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lavagna/Lavagna/variables">
    <file>lv-cell-strip.ui</file>
    <file>lv-variable-row.ui</file>
    <file>lv-variables-pane.ui</file>
  </gresource>
  <gresource prefix="/org/lavagna/Lavagna/css">
    <file>variables.css</file>
  </gresource>
</gresources>
