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
  <gresource prefix="/org/lavagna/Lavagna/icons/scalable/actions">
    <file alias="lv-step-out-symbolic.svg">icons/lv-step-out-symbolic.svg</file>
    <file alias="lv-step-over-symbolic.svg">icons/lv-step-over-symbolic.svg</file>
    <file alias="lv-to-cursor-symbolic.svg">icons/lv-to-cursor-symbolic.svg</file>
  </gresource>
</gresources>
