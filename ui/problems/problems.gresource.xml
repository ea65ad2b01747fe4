<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lavagna/Lavagna/problems">
    <file>lv-problems-pane.ui</file>
    <file>lv-problem-row.ui</file>
  </gresource>
  <gresource prefix="/org/lavagna/Lavagna/css">
    <file>problems.css</file>
  </gresource>
</gresources>
