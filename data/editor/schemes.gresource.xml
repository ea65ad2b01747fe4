<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lavagna/Lavagna/schemes">
    <file>lavagna-light.xml</file>
    <file>lavagna-light-contrast.xml</file>
    <file>lavagna-dark.xml</file>
    <file>lavagna-dark-contrast.xml</file>
  </gresource>
</gresources>
