package org.doccov.internal.extractors.code.java.scan;

import org.doccov.internal.extractors.code.java.model.DeclarationKind;
import org.doccov.internal.extractors.code.java.model.Visibility;
import org.jspecify.annotations.Nullable;

/** The tokens of a member up to its body, initializer or semicolon. */
final class MemberHeader {
  private static final String[] OTHER_MODIFIERS = {
    "static",
    "abstract",
    "default",
    "synchronized",
    "native",
    "transient",
    "volatile",
    "strictfp",
    "sealed"
  };

  private final JavaTokens tokens;
  private @Nullable Visibility visibility;
  private boolean isFinal;

  /** The first token after the modifiers and annotations. */
  final int afterModifiers;

  /** The opening brace, equals sign or semicolon; the limit if there is none. */
  final int end;

  /** The parenthesis that opens the parameters, or -1. */
  int parameters = -1;

  MemberHeader(JavaTokens tokens, int start, int limit) {
    this.tokens = tokens;
    int at = start;
    for (int next = skipModifier(at); next > at; next = skipModifier(at)) {
      at = next;
    }
    afterModifiers = at;
    while (at < limit && !endsAt(at)) {
      if (tokens.kind(at) == '(' && parameters < 0) {
        parameters = at;
      }
      at = tokens.startsAnnotation(at) ? tokens.skipAnnotation(at) : tokens.skip(at);
    }
    end = at;
  }

  private boolean endsAt(int at) {
    char kind = tokens.kind(at);
    return kind == ';'
        || (kind == '=' && parameters < 0)
        || (kind == '{' && !tokens.is(at - 1, "default"));
  }

  private int skipModifier(int at) {
    if (tokens.startsAnnotation(at)) {
      return tokens.skipAnnotation(at);
    } else if (tokens.is(at, "public")) {
      visibility = Visibility.PUBLIC;
    } else if (tokens.is(at, "private")) {
      visibility = Visibility.PRIVATE;
    } else if (tokens.is(at, "protected")) {
      visibility = Visibility.PROTECTED;
    } else if (tokens.is(at, "final")) {
      isFinal = true;
    } else if (tokens.is(at, "non") && tokens.kind(at + 1) == '-') {
      return at + 2;
    } else if (!isOtherModifier(at)
        && !(tokens.kind(at) == '@' && tokens.is(at + 1, "interface"))) {
      return at;
    }
    return at + 1;
  }

  private boolean isOtherModifier(int at) {
    for (String modifier : OTHER_MODIFIERS) {
      if (tokens.is(at, modifier)) {
        return true;
      }
    }
    return false;
  }

  Visibility visibilityOr(Visibility implied) {
    return visibility == null ? implied : visibility;
  }

  boolean isFinal() {
    return isFinal;
  }

  boolean mentions(String word) {
    for (int at = afterModifiers; at < end; at++) {
      if (tokens.is(at, word)) {
        return true;
      }
    }
    return false;
  }

  boolean isType() {
    return tokens.startsType(afterModifiers);
  }

  /**
   * What this declares, if it has the plain shape of a field, method or constructor; else null, and
   * the parser must judge it. A lost semicolon would otherwise hide the member that follows.
   */
  @Nullable DeclarationKind plainKind() {
    int names = namesIn(afterModifiers, parameters < 0 ? end : parameters);
    if (parameters < 0) {
      boolean body = tokens.kind(end) == '{';
      return names == 2 && !body ? DeclarationKind.FIELD : null;
    }
    int rest = tokens.skip(parameters);
    if (rest < end && !(tokens.is(rest, "throws") && namesIn(rest + 1, end) == 1)) {
      return null;
    }
    if (names == 1 && tokens.kind(end) == '{') {
      return DeclarationKind.CONSTRUCTOR;
    }
    return names == 2 ? DeclarationKind.METHOD : null;
  }

  /** Whether each parameter is a type and a name, with nothing that the parser must judge. */
  boolean hasPlainParameters() {
    int close = tokens.partner(parameters);
    int start = parameters + 1;
    int angles = 0;
    for (int at = start; at <= close; at++) {
      char kind = tokens.kind(at);
      angles += kind == '<' ? 1 : kind == '>' ? -1 : 0;
      if (at == close || (kind == ',' && angles == 0)) {
        int type = tokens.is(start, "final") ? start + 1 : start;
        if (namesIn(type, at) != 2) {
          return false;
        }
        start = at + 1;
      }
    }
    return true;
  }

  /** How many names or types stand side by side; -1 if anything else is among them. */
  private int namesIn(int from, int to) {
    int names = 0;
    int angles = 0;
    for (int at = from; at < to; at++) {
      char kind = tokens.kind(at);
      if (kind == JavaTokens.WORD) {
        char before = tokens.kind(at - 1);
        boolean continues =
            (before == '.' && tokens.kind(at - 2) != '.') || (before == ',' && at > from);
        names += angles == 0 && !continues ? 1 : 0;
      } else if (kind == '<' || kind == '>') {
        angles += kind == '<' ? 1 : -1;
      } else if (".,[]?&".indexOf(kind) < 0) {
        return -1;
      }
    }
    return angles == 0 ? names : -1;
  }
}
