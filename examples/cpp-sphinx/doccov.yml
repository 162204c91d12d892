version: 1
classes:
  - name: API
    code: {preset: cpp-api, files: '*.hpp'}
    docs: {extractor: rst, files: timer.rst, directives: ['cpp:class', 'cpp:function'], qualify: class}
