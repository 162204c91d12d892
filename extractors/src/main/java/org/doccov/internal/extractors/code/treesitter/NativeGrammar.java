package org.doccov.internal.extractors.code.treesitter;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.treesitter.TSLanguage;
import org.treesitter.TSSymbolType;
import org.treesitter.TreeSitterCpp;
import org.treesitter.TreeSitterGo;
import org.treesitter.TreeSitterJavascript;
import org.treesitter.TreeSitterPython;
import org.treesitter.TreeSitterRust;
import org.treesitter.TreeSitterTypescript;

/** A loaded parser, with its numbers for node types and fields looked up once. */
final class NativeGrammar {
  private static final Map<SourceLanguage, NativeGrammar> LOADED =
      new EnumMap<>(SourceLanguage.class);

  final Grammar grammar;
  final TSLanguage parser;
  private final Grammar.@Nullable NodeShape[] shapes;
  private final String[] fields;

  private NativeGrammar(SourceLanguage language) {
    NativeLibraries.load("tree-sitter");
    NativeLibraries.load("tree-sitter-" + language.key());
    this.grammar = Grammar.of(language);
    this.parser =
        switch (language) {
          case CPP -> new TreeSitterCpp();
          case GO -> new TreeSitterGo();
          case JAVASCRIPT -> new TreeSitterJavascript();
          case PYTHON -> new TreeSitterPython();
          case RUST -> new TreeSitterRust();
          case TYPESCRIPT -> new TreeSitterTypescript();
        };
    this.shapes = new Grammar.NodeShape[parser.symbolCount()];
    for (int symbol = 0; symbol < shapes.length; symbol++) {
      shapes[symbol] =
          parser.symbolType(symbol) == TSSymbolType.TSSymbolTypeRegular
              ? grammar.shapeOf(parser.symbolName(symbol))
              : null;
    }
    this.fields = new String[parser.fieldCount() + 1];
    for (int field = 0; field < fields.length; field++) {
      fields[field] = field == 0 ? "" : parser.fieldNameForId(field);
    }
  }

  static synchronized NativeGrammar of(SourceLanguage language) {
    return LOADED.computeIfAbsent(language, NativeGrammar::new);
  }

  /** Null for punctuation and keywords. An error has a number beyond all others. */
  Grammar.@Nullable NodeShape shapeOf(int symbol) {
    return symbol >= 0 && symbol < shapes.length ? shapes[symbol] : Grammar.NodeShape.UNKNOWN;
  }

  String fieldName(int field) {
    return fields[field];
  }
}
