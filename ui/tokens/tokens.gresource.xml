<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lavagna/Lavagna/tokens">
    <file>lv-lexer-window.ui</file>
    <file>lv-token-list.ui</file>
    <file>lv-tokens-pane.ui</file>
  </gresource>
  <gresource prefix="/org/lavagna/Lavagna/css">
    <file>tokens.css</file>
  </gresource>
</gresources>
