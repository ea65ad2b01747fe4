translations = import('i18n').gettext('lavagna')
