summary: The environment variables that Java code reads.
side: code
sources:
  - extractor: java-call
    method: getenv
    receiver: System
    # The system's own variables, which a manual may mention but need not.
    exempt: &system '(?i)PATH(EXT)?|HOME|USER(NAME|PROFILE)?|LOGNAME|SHELL|COMSPEC|PWD|TERM|LANG|LC_\w+|TZ|TE?MP(DIR)?|(HOST|COMPUTER)NAME|DISPLAY|OS(TYPE)?|MSYSTEM|WINDIR|SYSTEM(ROOT|DRIVE)|(LOCAL)?APPDATA|PROGRAM(FILES.*|DATA)|PROCESSOR_\w+|JAVA_HOME|CLASSPATH'
  - extractor: java-call
    method: 'get|getOrDefault|containsKey'
    receiver: 'getenv\(\)'
    default-argument: 2
    exempt: *system
