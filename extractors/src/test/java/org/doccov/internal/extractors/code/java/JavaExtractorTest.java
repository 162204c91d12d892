package org.doccov.internal.extractors.code.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaExtractorTest {
  private static final String API =
      """
      package kv;
      public class Store {
        public static final int LIMIT = 1, FLOOR = 0;
        public Store() {}
        @Deprecated
        public void
            open() { class Local { public void never() {} } }
        protected void flush() {}
        void sweep() {}
        private void lock() {}
        public interface Cursor { void next(); private void help() {} }
        private static class Page { public void read() {} }
        public enum Mode { FAST, SAFE { public void body() {} }; Mode() {} }
        public record Entry(String key) { public Entry {} }
        public @interface Tag { String value(); }
      }
      class Internal { public void hidden() {} }
      """;

  @TempDir Path folder;

  private Extraction java(String text) {
    return new Extraction(new JavaExtractor(), folder).file("Store.java", text);
  }

  private Extraction keys(String members) {
    return java("class A {\n" + members + "}").with("annotation", "Key").with("attribute", "value");
  }

  @Test
  void yieldsThePublicDeclarationsOfPublicTypesAtTheLineOfTheirName() {
    assertThat(String.join(" ", java(API).placed()))
        .isEqualTo(
            "Store@2 LIMIT@3 FLOOR@3 Store@4 open@7 Cursor@11 next@11 Mode@13 FAST@13 SAFE@13"
                + " Entry@14 key@14 Entry@14 Tag@15 value@15");
  }

  @ParameterizedTest
  @CsvSource({
    "public, open next value",
    "protected, open flush next value",
    "package, open flush sweep next value hidden",
    "private, open flush sweep lock next help read value hidden"
  })
  void visibilityIsTheLeastThatCounts(String visibility, String methods) {
    assertThat(java(API).with("kinds", "method").with("visibility", visibility).ids())
        .containsExactly(methods.split(" "));
  }

  @Test
  void templatesNameNestedTypesAndLeaveNoStrayDot() {
    assertThat(java(API).with("id", "{package}.{class}.{name}").ids())
        .contains("kv.Store", "kv.Store.Cursor", "kv.Store.Cursor.next");
    assertThat(java(API).with("kinds", "type").with("id", "{package}.{class}").ids())
        .contains("kv.Store", "kv.Store.Cursor");
    assertThat(java(API).with("id", "{simple-class}#{name}").ids()).contains("Cursor#next");
    assertThat(java("public class A {}").with("id", "{package}.{name}").ids()).containsExactly("A");
  }

  @Test
  void anAnnotationCountsWhereverItIsDeclaredAndNowhereElse() {
    Extraction source =
        keys(
            """
            @Key("field") private int a;
            A(@Key(value = "parameter") int b) { new Object() { @Key("anonymous") int c; }; }
            void f() { enum E { @Key("local") X } String s = "@Key(\\"quoted\\")"; }
            @Keys({@Key("first"),
                   @x.Key("second")}) int d; // @Key("comment")
            @Other("other") int e;
            """);

    assertThat(source.placed())
        .containsExactly("field@2", "parameter@3", "anonymous@3", "local@4", "first@5", "second@6");
  }

  @Test
  void aQualifiedAnnotationIsToldFromItsNamesakes() {
    Extraction source =
        java("import a.Outer; class A { @Outer.Key int yes; @b.Key int no; }")
            .file("B.java", "import b.Key; class B { @Key int namesake; }")
            .file("C.java", "import a.Outer.*; class C { @Key int wildcard; }")
            .with("annotation", "@a.Outer.Key");

    assertThat(source.ids()).containsExactly("yes", "wildcard");
  }

  @Test
  void whenAndUnlessCompareFoldedValuesEnumConstantsAndOtherAnnotations() {
    String members =
        """
        static final boolean YES = !false;
        @Key(value = "a", hidden = YES) int a;
        @Key(value = "b", hidden = false, scope = {Scope.TEST}) int b;
        @Key("c") @Deprecated int c;
        @Group(secret = true) class In { @Key("d") int d; }
        """;

    assertThat(keys(members).with("unless", Map.of("hidden", "true")).ids())
        .containsExactly("b", "c", "d");
    assertThat(keys(members).with("when", Map.of("scope", "TEST")).ids()).containsExactly("b");
    assertThat(
            keys(members)
                .with("unless", Map.of("@Deprecated", "true", "@Group.secret", "true"))
                .ids())
        .containsExactly("a", "b");
    assertThat(java(API).with("unless", Map.of("@Deprecated", "true")).ids())
        .doesNotContain("open")
        .contains("next");
  }

  @Test
  void aValueThatCannotBeFoldedOrIsAbsentGivesAWarningUnlessItIsExempt() {
    Extraction source =
        keys(
            "@Key({Library.NAME, \"ok\"}) int a;\n@Key int b;\n@Key(GONE) int c; // doccov:ignore\n");

    assertThat(source.ids()).containsExactly("ok");
    assertThat(source.workspace().warnings())
        .satisfiesExactly(
            first ->
                assertThat(first.toString()).contains("Store.java:2", "Library.NAME", "'files'"),
            second -> assertThat(second.toString()).contains("Store.java:3", "'fallback'"));
    assertThatThrownBy(source.with("unresolved", "error")::ids)
        .hasMessageContaining("Library.NAME");
  }

  @Test
  void aCommentExemptsOnlyItsOwnDeclaration() {
    Extraction source =
        java(
            """
            public class A {
              // doccov:ignore
              private void unselected() {}
              public void kept() {
                // doccov:ignore
              }
              public void alsoKept() { String s = "doccov:ignore"; }
              /* doccov:ignore */

              /** Text. */
              @Deprecated
              public void above() {}
              @Deprecated // doccov:ignore
              public void byAnnotation() {}
              public int trailing; // doccov:ignore until 2.0
              public int last;
            }
            """);

    assertThat(source.exemptIds()).containsExactly("above", "byAnnotation", "trailing");
  }

  @Test
  void aCommentExemptsOneValueOfSeveral() {
    assertThat(keys("@Key({\"a\",\n\"b\", // doccov:ignore\n\"c\"})\nint x;").exemptIds())
        .containsExactly("b");
  }

  @Test
  void keysThatCannotWorkAreRejected() {
    assertThatThrownBy(java(API).with("id", "{clas}")::ids)
        .hasMessageContaining("did you mean 'class'");
    assertThatThrownBy(java(API).with("attribute", "a")::ids).hasMessageContaining("'annotation'");
    assertThatThrownBy(java(API).with("annotation", "A|B")::ids).hasMessageContaining("as a list");
    assertThatThrownBy(java(API).with("unless", Map.of("a", "b"))::ids)
        .hasMessageContaining("'@Name.a'");
    assertThatThrownBy(keys("").with("variants", Map.of("(", ""))::ids)
        .hasMessageContaining("regex");
    assertThatThrownBy(keys("").with("variants", Map.of("a", "$1"))::ids)
        .hasMessageContaining("group");
  }

  @Test
  void narrowKindsAndTheKeysForNamesAndTypes() {
    String text =
        """
      public class Store extends Base {
        public static final String KEY = "kv." + "size", NOTE = "Some text.";
        public static final int CODE = 6 * 7;
        public static final String[] MODES = {"fast", "safe"};
        public static String mutable = "m";
        @lombok.Setter private int size;
        public void setURL(String url) {}
        public void setBoth(int a, int b) {}
        public abstract static class Part extends Store { public void setDepth(int depth) {} }
      }
      class Base implements Closeable {}
      """;

    assertThat(java(text).with("kinds", "setter").with("id", "{property}").ids())
        .containsExactly("size", "url", "depth");
    assertThat(java(text).with("kinds", "setter").with("within", "Part").ids())
        .containsExactly("setDepth");
    assertThat(java(text).with("kinds", "concrete-class").with("type", "Closeable").ids())
        .containsExactly("Store");
    assertThat(java(text).with("id", "{value}").ids())
        .containsExactly("kv.size", "Some text.", "42", "fast", "safe");
    assertThat(
            java(text)
                .with("id", "{name}={value}")
                .with("type", "String")
                .with("pattern", "^kv.(.*)")
                .ids())
        .containsExactly("KEY=size");
    assertThat(java(text).with("kinds", "constant").with("name", ".*E").ids())
        .containsExactly("NOTE", "CODE");
    assertThatThrownBy(java(text).with("id", List.of("{value}", "{name}"))::ids)
        .hasMessageContaining("all of the templates");
  }

  @Test
  void aConditionSeesTheDefaultOfAnAnnotationOfTheProject() {
    Extraction source =
        keys("@Key(\"a\") int a; @Key(value = \"b\", internal = false) int b;")
            .unlistedFile(
                "Key.java", "@interface Key { String value(); boolean internal() default true; }");

    assertThat(source.with("unless", Map.of("internal", "true")).ids()).containsExactly("b");
  }
}
