package org.doccov.internal.extractors.docs.rst;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.doccov.spi.NameGroup;
import org.doccov.testing.Extraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SphinxDirectivesTest {
  static final String PYTHON =
      """
      .. module:: zk
      .. class:: Store(path)

         .. method:: get[T](key: list[T] = None)
         .. method:: Store.put(key)

      .. autofunction:: connect
      .. autoclass:: Cursor
         :members: step, LIMIT

         .. automethod:: close
      """;

  @TempDir Path folder;

  private Extraction read(String text, String... directives) {
    return new Extraction(new RstExtractor(), folder)
        .file("doc/a.rst", text)
        .with("directives", List.of(directives));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      cpp:function:: template<typename T, int N = (1 > 2)> T zk::Box<T>::get(int i) const => zk::Box::get
      cpp:function:: bool operator < (const A &a) => operator<
      cpp:function:: int Box::operator()(int a) => Box::operator()
      cpp:function:: explicit operator bool() const => operator bool
      cpp:function:: [[nodiscard]] decltype(a) size() noexcept => size
      cpp:function:: std::function<void(int)> handler() => handler
      cpp:function:: Box::~Box() => Box::~Box
      cpp:class:: template<> Box<int> final : public Base<int> => Box
      cpp:type:: Keys = std::vector<int> => Keys
      py:function:: async run(a, b) -> int => run
      py:data:: LIMIT: int = 3 => LIMIT
      option:: height=int[,int], ht=int : [a] => height;ht
      option:: --mode=a, b => --mode
      envvar:: ZK_HOME, ZK_DIR=path => ZK_HOME;ZK_DIR
      c:macro:: ZK_A, ZK_B => ZK_A;ZK_B
      describe:: first, then the rest => first, then the rest
      """)
  void aSignatureGivesItsNames(String directive, String names) {
    assertThat(
            read(".. " + directive + "\n", directive.substring(0, directive.indexOf("::"))).ids())
        .containsExactly(names.split(";"));
  }

  @Test
  void membersAreNamedWithTheirClass() {
    assertThat(read(PYTHON, "py:method").with("qualify", "class").ids())
        .containsExactly("Store.get", "Store.put", "Cursor.step", "Cursor.close");
    assertThat(read(PYTHON, "py:function", "py:attribute").with("qualify", "class").ids())
        .containsExactly("connect", "Cursor.LIMIT");
    assertThat(read(PYTHON, "py:class").with("qualify", "module").ids())
        .containsExactly("zk.Store", "zk.Cursor");
    assertThat(read(PYTHON, "automethod").with("qualify", "none").ids()).containsExactly("close");
  }

  @Test
  void namespacesCountWhereTheyAreAskedFor() {
    String text =
        ".. cpp:namespace:: zk\n.. cpp:namespace-push:: io\n.. cpp:class:: File\n\n   .. cpp:function:: void open()\n\n.. cpp:namespace-pop::\n.. cpp:function:: void run()\n";
    assertThat(read(text, "cpp:function").with("qualify", "class").ids())
        .containsExactly("File::open", "run");
    assertThat(read(text, "cpp:function").with("qualify", "module").ids())
        .containsExactly("zk::io::File::open", "zk::run");
  }

  @Test
  void confPySetsTheDefaultDomain() {
    assertThat(
            read(".. function:: int zk_a(void)\n", "c:function")
                .unlistedFile("doc/conf.py", "primary_domain = 'c'\n")
                .ids())
        .containsExactly("zk_a");
  }

  @Test
  void initSeesEveryDirectiveThatDeclaresNames() {
    String text =
        ".. envvar:: A\n.. setting:: zk.port\n.. image:: a.png\n.. versionadded:: 1.2\n.. aside:: A long title of some words\n"
            + PYTHON;
    List<NameGroup> groups = read(text).groups();
    assertThat(groups)
        .extracting(group -> group.keys().get("directives"))
        .containsExactly(
            "envvar",
            "setting",
            "py:module",
            "py:class",
            "py:method",
            "py:function",
            "py:attribute");
    for (NameGroup group : groups) {
      assertThat(read(text, group.label()).items()).hasToString(group.items().toString());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
      .. automodule:: zk;   :members: | py:function | makes entries | py:module
      .. argparse::;   :module: zk | option | makes entries | envvar
      .. kernel-doc:: zk.h | c:function | makes entries | option
      .. doxygenfunction:: zk_a | c:function | add it to 'directives' | c:type
      .. toctree::;;   Title <more> | option | doc/more.rst | envvar
      """)
  void whatCouldHideASelectedItemGivesAWarning(
      String lines, String hidden, String message, String unaffected) {
    String text = lines.replace(';', '\n') + "\n";
    Extraction warned = read(text, hidden).unlistedFile("doc/more.rst", ".. option:: -a\n");
    Extraction quiet = read(text, unaffected);
    warned.items();
    quiet.items();
    assertThat(warned.workspace().warnings().toString()).contains("a.rst:1", message);
    assertThat(quiet.workspace().warnings()).isEmpty();
  }

  @Test
  void aToctreeWhosePagesAreListedIsQuiet() {
    Extraction both =
        read(".. toctree::\n\n   more\n", "option").file("doc/more.rst", ".. option:: -a\n");
    assertThat(both.ids()).containsExactly("-a");
    assertThat(both.workspace().warnings()).isEmpty();
  }

  @Test
  void anEmptySourceNamesTheDirectivesThatThereAre() {
    Extraction none = read(".. envvar:: A\n", "option");
    assertThat(none.ids()).isEmpty();
    assertThat(none.explanations().toString()).contains("envvar");
  }

  @Test
  void optionsKeepTheirArgumentsWhenTheyAreReadAsOptions() {
    assertThat(OptionSignatures.read("-j<n>, /J, --jobs=<n> ", true))
        .extracting(SphinxSignatures.Name::text)
        .containsExactly("-j<n>, --jobs=<n>");
  }

  @Test
  void aProjectsOwnLiteralincludeShowsItsFile() {
    String page = ".. site_literalinclude:: a.yml\n\n.. literalinclude:: built-config.yml\n";
    Extraction extraction =
        new Extraction(new RstExtractor(), folder)
            .file("a.rst", page)
            .unlistedFile("a.yml", "port: 1\n")
            .with("select", List.of("sample-key"))
            .with("optional-includes", List.of("built-config.yml"));
    assertThat(extraction.ids()).containsExactly("port");
    assertThat(extraction.workspace().warnings()).isEmpty();
  }
}
