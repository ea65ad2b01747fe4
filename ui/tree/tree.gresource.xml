<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lavagna/Lavagna/tree">
    <file>lv-outline-row.ui</file>
    <file>lv-outline.ui</file>
    <file>lv-tree-pane.ui</file>
  </gresource>
  <gresource prefix="/org/lavagna/Lavagna/css">
    <file>tree.css</file>
  </gresource>
</gresources>
