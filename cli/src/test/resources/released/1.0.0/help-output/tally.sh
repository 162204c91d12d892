cat << 'HELP'
Usage: tally [OPTION]... FILE...
  -j, --jobs=N   count in N threads
  -q, --quiet    print only the total
HELP
