schema = files(application_id + '.gschema.xml')

# Compiling with --strict is also what validates the schema.
compiled_schema = custom_target('schema',
  input: schema,
  output: 'gschemas.compiled',
  command: [
    find_program('glib-compile-schemas'), '--strict', '--targetdir=@OUTDIR@',
    meson.current_source_dir(),
  ],
  build_by_default: true,
)
install_data(schema, install_dir: get_option('datadir') / 'glib-2.0' / 'schemas')
gnome.post_install(glib_compile_schemas: true)
