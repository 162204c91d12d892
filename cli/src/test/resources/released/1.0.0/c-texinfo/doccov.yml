version: 1
classes:
  - name: functions
    code: {extractor: c, files: ring.h}
    docs: {extractor: texinfo, files: ring.texi, category: Function}
    signatures: true
  - name: error codes
    code: {extractor: c, files: ring.h, kinds: enum-constant}
    docs: {extractor: texinfo, files: ring.texi, category: Error Code}
