<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lavagna/Lavagna">
    <file alias="gallery/lv-gallery.ui">lv-gallery.ui</file>
    <file alias="css/gallery.css">gallery.css</file>
  </gresource>
</gresources>
