package org.doccov.internal.extractors.code.c.includes;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What one {@code #include} asks for.
 *
 * @param quoted written as {@code "name"}, and not in angle brackets
 */
public record IncludeLine(String name, boolean quoted) {

  private static final Set<String> SYSTEM_NAMES =
      new HashSet<>(
          Arrays.asList(
              ("aio assert complex ctype dirent dlfcn endian errno fcntl features fenv float fnmatch getopt glob grp iconv"
                      + " inttypes langinfo libgen libintl limits locale malloc math netdb poll pthread pwd regex sched search semaphore setjmp"
                      + " signal spawn stdarg stdatomic stdbool stddef stdint stdio stdlib string strings syslog termios threads time"
                      + " unistd wchar wctype windows")
                  .split(" ", -1)));

  private static final List<String> SYSTEM_FOLDERS = List.of("sys/", "bits/", "arpa/", "netinet/");

  /**
   * Whether it is a header of C, POSIX or C++. A project's copy of one holds nothing of its
   * interface.
   */
  public boolean namesSystemHeader() {
    return !quoted && isSystemHeader(name);
  }

  private static boolean isSystemHeader(String name) {
    int dot = name.lastIndexOf('.');
    if (dot < 0) {
      return true;
    }
    int slash = name.indexOf('/');
    return slash < 0
        ? SYSTEM_NAMES.contains(name.substring(0, dot))
        : SYSTEM_FOLDERS.contains(name.substring(0, slash + 1));
  }

  /** Whether the name is a header's or a C file's, unlike {@code rows.def} or {@code rows.inc}. */
  public boolean namesOrdinaryFile() {
    int dot = name.lastIndexOf('.');
    return dot < 0 || name.startsWith(".h", dot) || name.startsWith(".c", dot);
  }
}
