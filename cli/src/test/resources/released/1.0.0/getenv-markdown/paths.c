#include <stdlib.h>

#define CONFIG_VARIABLE "TALLY_CONFIG"

const char *config_path(void)
{
  const char *path = getenv(CONFIG_VARIABLE);
  return path ? path : getenv("HOME");
}
