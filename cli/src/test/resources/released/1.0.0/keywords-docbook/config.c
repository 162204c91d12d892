static const struct keyword keywords[] = {
  {.name = "listen", .parse = parse_address},
  {.name = "log-level", .parse = parse_level},
  {0},
};
