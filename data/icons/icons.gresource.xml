<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lavagna/Lavagna/icons/scalable/apps">
    <file>org.lavagna.Lavagna.svg</file>
  </gresource>
</gresources>
