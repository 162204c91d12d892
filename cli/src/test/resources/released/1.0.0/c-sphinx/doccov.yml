version: 1
classes:
  - name: functions
    code: {extractor: c, files: 'include/*.h'}
    docs: {extractor: rst, files: 'docs/*.rst', directives: 'c:function'}
    signatures: true
    severity: {undescribed: warning}
