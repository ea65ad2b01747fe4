# The modules see the public header alone, like any that is built outside this tree.
extension_includes = include_directories('../engine')
extension_folder = get_option('libdir') / 'lavagna' / 'extensions'
extension_modules = []

foreach name : ['abs', 'int']
  extension_modules += shared_module(name, name + '.c',
    name_prefix: '',
    name_suffix: module_suffix,
    include_directories: extension_includes,
    dependencies: dependency('intl'),
    gnu_symbol_visibility: 'hidden',
    install: true,
    install_dir: extension_folder,
  )
endforeach

install_headers('../engine/lavagna-extension.h', subdir: 'lavagna')

# The project's `pkgconfig.relocatable` option makes these paths follow the file when it is moved.
import('pkgconfig').generate(
  name: 'lavagna-extension',
  description: 'Functions and statements for programs in Lavagna',
  subdirs: 'lavagna',
  variables: {'extensiondir': '${prefix}' / extension_folder},
)
