<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lavagna/Lavagna/grammar">
    <file>lv-grammar-pane.ui</file>
  </gresource>
  <gresource prefix="/org/lavagna/Lavagna/css">
    <file>grammar.css</file>
  </gresource>
</gresources>
