<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lavagna/Lavagna/run">
    <file>lv-console-pane.ui</file>
    <file>lv-console-view.ui</file>
    <file>lv-input-pane.ui</file>
    <file>lv-run-controls.ui</file>
    <file>lv-step-bar.ui</file>
  </gresource>
  <gresource prefix="/org/lavagna/Lavagna/css">
    <file>run.css</file>
  </gresource>
</gresources>
