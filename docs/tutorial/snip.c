/* snip prints the first lines of its input. */
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>

static const struct option options[] = {
    {"lines", required_argument, NULL, 'n'},
    {"skip", required_argument, NULL, 's'},
    {"number", no_argument, NULL, 'N'},
    {"no-blank", no_argument, NULL, 'b'},
    {"zero", no_argument, NULL, 'z'},
    {"count", no_argument, NULL, 'c'},
    {NULL, 0, NULL, 0},
};

int main(int argc, char **argv) {
  long lines = 10, skip = 0, seen = 0, kept = 0;
  int number = 0, no_blank = 0, end = '\n', count = 0, option;
  while ((option = getopt_long(argc, argv, "", options, NULL)) != -1) {
    switch (option) {
      case 'n': lines = atol(optarg); break;
      case 's': skip = atol(optarg); break;
      case 'N': number = 1; break;
      case 'b': no_blank = 1; break;
      case 'z': end = '\0'; break;
      case 'c': count = 1; break;
      default: return 2;
    }
  }

  char *line = NULL;
  size_t size = 0;
  while (kept < lines && getdelim(&line, &size, end, stdin) > 0) {
    if (++seen <= skip || (no_blank && line[0] == end)) continue;
    kept++;
    if (count) continue;
    if (number) printf("%ld ", seen);
    fputs(line, stdout);
    if (end == '\0') putchar(end);
  }
  if (count) printf("%ld\n", kept);
  free(line);
  return 0;
}
