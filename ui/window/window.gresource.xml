<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lavagna/Lavagna/window">
    <file preprocess="xml-stripblanks">lv-language-picker.ui</file>
    <file preprocess="xml-stripblanks">lv-page.ui</file>
    <file preprocess="xml-stripblanks">lv-panel.ui</file>
    <file preprocess="xml-stripblanks">lv-window.ui</file>
    <file preprocess="xml-stripblanks">lv-workspace.ui</file>
  </gresource>
  <gresource prefix="/org/lavagna/Lavagna/css">
    <file>window.css</file>
  </gresource>
</gresources>
