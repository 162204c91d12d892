version: 1
classes:
  - name: settings
    code: {extractor: java, files: 'src/**/*.java', annotation: Setting, attribute: value, unless: {internal: true}}
    docs: {extractor: texinfo, files: cache.texi, commands: defvr, category: Setting}
