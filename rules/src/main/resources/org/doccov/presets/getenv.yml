summary: Environment variables that C code reads with getenv, secure_getenv or GLib's g_getenv.
side: code
sources:
  - {extractor: c-call, function: 'getenv|secure_getenv|__secure_getenv|_wgetenv|g_getenv'}
