summary: The system properties that Java code reads.
side: code
sources:
  - extractor: java-call
    method: 'getProperty|getBoolean|getInteger|getLong'
    receiver: 'System|System\.getProperties\(\)|Boolean|Integer|Long'
    default-argument: 2
    # The Java runtime's own properties, which a manual may mention but need not.
    exempt: '(java|javax|jdk|sun|com\.sun)\..*|os\.(name|arch|version)|user\.(name|home|dir|language|country|region|script|variant|timezone)|(file|path|line)\.separator|(file|native|stdin|stdout|stderr)\.encoding'
