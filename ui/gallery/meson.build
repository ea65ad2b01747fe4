ui_sources += files('lv-gallery.c')
resource_sources += gnome.compile_resources('gallery-resources', 'gallery.gresource.xml',
  c_name: 'lv_gallery',
)
