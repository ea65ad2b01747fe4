# The gallery's programs, which stand in their languages' folders.
entries = []
foreach language : languages
  foreach name : language['examples']
    entries += '    <file alias="@0@/@1@">@2@/examples/@1@</file>'.format(
      language['id'], name, language['folder'],
    )
  endforeach
endforeach

resource_sources += gnome.compile_resources('examples-resources',
  configure_file(
    input: 'examples.gresource.template',
    output: 'examples.gresource.xml',
    configuration: {'FILES': '\n'.join(entries)},
  ),
  source_dir: languages_folder,
  c_name: 'lv_examples',
)
