module_suffix = 'so'
