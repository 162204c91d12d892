# doccov checks its own manual against its own code.
version: 1
classes:
  - name: commands
    code: {extractor: regex, files: cli/src/main/java/**/Subcommands.java, pattern: 'case "([\w-]+)" -> new'}
    docs: {extractor: markdown, files: docs/reference/commands.md, section: The commands, select: table-cell}

  - name: options
    code:
      extractor: regex
      files: cli/src/main/java/**/*.java
      multiline: true
      pattern: '(?:Option\.(?:flag|values?)|OptionSpec\.builder)\(\s*((?:"-[\w-]+",?\s*)+)|= "(--[\w-]+)";'
      pick: '-[\w-]+'
    docs: {preset: markdown-options, files: docs/reference/commands.md, section: Options}

  - name: environment variables
    code:
      - {extractor: java-call, files: '{cli,core}/src/main/java/**/*.java', method: getenv}
      - {extractor: regex, files: cli/src/dist/bin/doccov, pattern: '\$\{?((?:DOCCOV|JAVA|XDG)_\w+)'}
    docs: {extractor: markdown, files: docs/reference/commands.md, section: Environment, select: table-cell}
    ignore: [TERM, JAVA_TOOL_OPTIONS, DOCCOV_JAR]    # the system's own, and how ./doccov talks to the launcher

  - name: rules keys
    code:
      - &keys {extractor: java-call, files: [rules/src/main/java/**/RuleKeys.java, 'texinfo/src/main/java/**/*Section.java'], method: 'texts?|flag|number|regex|regexes|map'}
      - {extractor: regex, files: rules/src/main/java/**/RuleKeys.java, multiline: true, pattern: '_OTHERS =\s*List\.of\(([^)]*)', pick: '[\w-]+'}
      - {extractor: list, items: [texinfo, editorial]}    # the sections that formats add
      - {extractor: java, files: core/src/main/java/**/FindingKind.java, kinds: enum-constant, rewrite: {from: '^', to: '', case: lower}}
    docs:
      - &key-column {extractor: markdown, files: docs/reference/rules.md, select: table-cell, header: Key|Kind, pick: '[\w$-]+'}
      - <<: *key-column
        files: 'docs/reference/{facts,texinfo,editorial}.md'
        section: &rules-sections [Mentions, How manuals are read, doccov lint]

  - name: extractors
    code: {extractor: regex, files: extractors/src/main/java/**/Extractors.java, pattern: 'case "([\w-]+)" -> new'}
    docs: {extractor: markdown, files: docs/reference/extractors.md, select: table-cell, header: Extractor, pick: '[\w-]+'}

  - name: extractor keys
    code: {<<: *keys, files: 'extractors/src/main/java/**/*.java', receiver: Key}
    docs: {<<: *key-column, files: 'docs/reference/*.md', exclude: docs/reference/rules.md, exclude-section: *rules-sections, header: Key}

  - name: presets
    code: {extractor: filenames, files: 'rules/src/main/resources/org/doccov/presets/*.yml'}
    docs: {extractor: markdown, files: 'docs/reference/*.md', select: table-cell, header: Preset, pick: '[\w-]+'}

  - name: report formats
    code: {extractor: java, files: core/src/main/java/**/ReportFormat.java, kinds: enum-constant, rewrite: {from: '^', to: '', case: lower}}
    docs: {extractor: markdown, files: docs/reference/reports.md, select: table-cell, header: Format}
