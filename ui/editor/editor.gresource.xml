<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lavagna/Lavagna/editor">
    <file>lv-code-view.ui</file>
    <file>lv-editor.ui</file>
    <file>lv-find-bar.ui</file>
    <file>lv-line-bar.ui</file>
  </gresource>
  <gresource prefix="/org/lavagna/Lavagna/css">
    <file>editor.css</file>
  </gresource>
  <gresource prefix="/org/lavagna/Lavagna/icons/scalable/actions">
    <file alias="lv-breakpoint-symbolic.svg">icons/lv-breakpoint-symbolic.svg</file>
    <file alias="lv-error-symbolic.svg">icons/lv-error-symbolic.svg</file>
    <file alias="lv-mend-symbolic.svg">icons/lv-mend-symbolic.svg</file>
    <file alias="lv-step-symbolic.svg">icons/lv-step-symbolic.svg</file>
    <file alias="lv-warning-symbolic.svg">icons/lv-warning-symbolic.svg</file>
  </gresource>
</gresources>
