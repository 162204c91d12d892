package org.doccov.internal.extractors.code.c.scan;

import java.util.Set;

/** What the name of a file says about its language and its role. */
public final class CFileNames {
  private static final Set<String> CPP_SOURCES = Set.of("cc", "cpp", "cxx", "c++");
  private static final Set<String> CPP_HEADERS = Set.of("hh", "hpp", "hxx", "ipp", "tcc");
  private static final Set<String> OTHERS = Set.of("c", "h", "hin", "y", "def", "inc", "gperf");

  private CFileNames() {}

  /** The extension, less that of a template: {@code h} for {@code api.h.in}. */
  public static String extension(String name) {
    int end = name.length() - (name.endsWith(".in") ? ".in".length() : 0);
    int dot = name.lastIndexOf('.', end - 1);
    return dot > name.lastIndexOf('/') ? name.substring(dot + 1, end) : "";
  }

  public static boolean isCOrCpp(String name) {
    return OTHERS.contains(extension(name)) || isCpp(name);
  }

  public static boolean isCpp(String name) {
    String extension = extension(name);
    return CPP_SOURCES.contains(extension) || CPP_HEADERS.contains(extension);
  }

  public static boolean isCHeader(String name) {
    return extension(name).equals("h") || extension(name).equals("hin");
  }

  /** Whether the file is one that is compiled, rather than included. */
  public static boolean isCompiledAlone(String name) {
    return extension(name).equals("c") || CPP_SOURCES.contains(extension(name));
  }
}
