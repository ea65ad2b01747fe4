schema = files(application_id + '.gschema.xml')

# Compiling with --strict is also what validates the schema. The program has a compiled copy of its
# own, because nothing compiles the shared folder of an installation that is staged or moved.
compiled_schema = custom_target('schema',
  input: schema,
  output: 'gschemas.compiled',
  command: [
    find_program('glib-compile-schemas'), '--strict', '--targetdir=@OUTDIR@',
    meson.current_source_dir(),
  ],
  install: true,
  install_dir: get_option('datadir') / 'lavagna' / 'schema',
)
install_data(schema, install_dir: get_option('datadir') / 'glib-2.0' / 'schemas')
gnome.post_install(glib_compile_schemas: true)
