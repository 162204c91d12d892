version: 1
classes:
  - name: functions
    code: {extractor: c, files: timer.h}
    docs: {extractor: man, files: 'man/*.3', select: name}
