<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lavagna/Lavagna/reference">
    <file>lv-manual.ui</file>
    <file>lv-reference-pane.ui</file>
  </gresource>
  <gresource prefix="/org/lavagna/Lavagna/css">
    <file>reference.css</file>
  </gresource>
</gresources>
