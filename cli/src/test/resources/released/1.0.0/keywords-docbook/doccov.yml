version: 1
classes:
  - name: keywords
    code: {extractor: c-table, files: config.c, variable: keywords, field: name}
    docs: {extractor: html, files: manual.xml, selector: '#keywords varlistentry > term'}
