package org.doccov.internal.extractors.code.c.includes;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The headers of C, POSIX and C++. A project's own copies of them hold nothing of its interface.
 */
final class SystemHeaders {
  private static final Set<String> NAMES =
      new HashSet<>(
          Arrays.asList(
              ("aio assert complex ctype dirent dlfcn endian errno fcntl features fenv float fnmatch getopt glob grp iconv"
                      + " inttypes langinfo libgen libintl limits locale malloc math netdb poll pthread pwd regex sched search semaphore setjmp"
                      + " signal spawn stdarg stdatomic stdbool stddef stdint stdio stdlib string strings syslog termios threads time"
                      + " unistd wchar wctype windows")
                  .split(" ", -1)));

  private static final List<String> FOLDERS = List.of("sys/", "bits/", "arpa/", "netinet/");

  private SystemHeaders() {}

  static boolean include(String name) {
    int dot = name.lastIndexOf('.');
    if (dot < 0) {
      return true;
    }
    int slash = name.indexOf('/');
    return slash < 0
        ? NAMES.contains(name.substring(0, dot))
        : FOLDERS.contains(name.substring(0, slash + 1));
  }
}
