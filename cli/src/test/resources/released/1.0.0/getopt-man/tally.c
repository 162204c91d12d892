#include <getopt.h>

static const struct option options[] = {
  {"color", no_argument, 0, 'c'},
  {"no-color", no_argument, 0, 'C'},
  {"jobs", required_argument, 0, 'j'},
#ifdef HAVE_ZLIB
  {"gzip", no_argument, 0, 'z'},
#endif
  {0},
};
