package org.doccov.internal.extractors.code.c.scan;

/** Passes over the elements of an array that are only numbers or bytes. Such tables can be huge. */
final class DataSkipper {
  private static final boolean[] PLAIN = new boolean[256];

  static {
    for (char c : " \t\n[]=+-.".toCharArray()) {
      PLAIN[c] = true;
    }
  }

  private DataSkipper() {}

  /** From the start of an element to the start of the first one that holds anything else. */
  static int afterData(byte[] bytes, int from, TextSkipper skipper) {
    int boundary = from;
    int depth = 0;
    int at = from;
    while (at + 2 < bytes.length) {
      int c = bytes[at] & 0xFF;
      int next = at + 1;
      if (c >= '0' && c <= '9') {
        while (next < bytes.length && Character.isLetterOrDigit(bytes[next])) {
          next++;
        }
      } else if (c == ',') {
        boundary = depth == 0 ? next : boundary;
      } else if (c == '{' || (c == '}' && depth > 0)) {
        depth += c == '{' ? 1 : -1;
      } else if ((c == '"' || c == '\'') && bytes[next] == '\\' && bytes[next + 1] == 'x') {
        next = skipper.afterLiteral(at);
      } else if (!PLAIN[c]) {
        next = c == '/' ? skipper.afterComment(at) : at;
      }
      if (next == at) {
        break;
      }
      at = next;
    }
    return boundary;
  }
}
