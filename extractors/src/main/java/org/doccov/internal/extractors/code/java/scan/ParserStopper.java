package org.doccov.internal.extractors.code.java.scan;

import com.github.javaparser.JavaParser;
import com.github.javaparser.Token;
import java.lang.reflect.Field;

/**
 * Ends a parse from another thread. JavaParser ignores interrupts and has no hook in its
 * look-ahead, so this takes its tokens away: it then fails at its next step.
 */
final class ParserStopper {
  private ParserStopper() {}

  /** Returns false if JavaParser's fields cannot be reached, as on the module path. */
  static boolean stop(JavaParser parser) {
    try {
      Object generated = field(parser, "astParser").get(parser);
      if (generated != null) {
        field(generated, "token_source").set(generated, null);
        Token token = (Token) field(generated, "token").get(generated);
        while (token != null) {
          Token next = token.next;
          token.next = null;
          token = next;
        }
      }
      return true;
    } catch (ReflectiveOperationException | RuntimeException closed) {
      return false;
    }
  }

  private static Field field(Object owner, String name) throws NoSuchFieldException {
    Field field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }
}
