#!/bin/sh
# Written by `doccov autotools'.  See `doccov check-docs --help'.

doccov=${DOCCOV:-doccov}
if command -v "$doccov" > /dev/null 2>&1; then
  exec "$doccov" check-docs "$@"
fi
echo "$0: cannot find '$doccov'; install doccov, or set DOCCOV to its path" >&2
exit 2
