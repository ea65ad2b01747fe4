<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lavagna/Lavagna/grading">
    <file>lv-grade-details.ui</file>
    <file>lv-grade-row.ui</file>
    <file>lv-grading-form.ui</file>
    <file>lv-grading-window.ui</file>
  </gresource>
  <gresource prefix="/org/lavagna/Lavagna/css">
    <file>grading.css</file>
  </gresource>
</gresources>
