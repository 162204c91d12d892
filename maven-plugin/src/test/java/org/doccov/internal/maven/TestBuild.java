package org.doccov.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.doccov.testing.TestFiles;

/** A multi-module Maven project in a folder, built from the test repository with no network. */
final class TestBuild {
  private static final Path REPOSITORY = Path.of(System.getProperty("test.repository"));

  private static final String PARENT =
      "<parent><groupId>com.example</groupId><artifactId>all</artifactId><version>1.0</version></parent>";

  private final Path folder;
  private final StringBuilder modules = new StringBuilder();
  private String parentPlugin = "";

  TestBuild(Path folder) {
    this.folder = folder;
  }

  /** Puts this {@code plugin} element in the top POM, which is every module's parent. */
  void parent(String plugin) {
    parentPlugin = plugin;
  }

  /** Adds a module with this {@code plugin} element. It needs no other plugin. */
  void module(String name, String plugin) {
    modules.append("<module>").append(name).append("</module>");
    file(name + "/pom.xml", pom(name, "pom", PARENT + plugins(plugin)));
  }

  private static String plugins(String plugin) {
    return "<build><plugins>" + plugin + "</plugins></build>";
  }

  void file(String name, String text) {
    TestFiles.write(folder, name, text);
  }

  /** Packs a folder of classes as com.example:NAME:1.0. */
  static void install(String name, Path classes) {
    Path home = REPOSITORY.resolve("com/example/" + name + "/1.0");
    TestFiles.write(home, name + "-1.0.pom", pom(name, "jar", ""));
    String jar = home.resolve(name + "-1.0.jar").toString();
    int status =
        ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, "-cf", jar, "-C", classes.toString(), ".");
    assertThat(status).isZero();
  }

  TestFiles.Ran maven(String... arguments) {
    file(
        "pom.xml", pom("all", "pom", "<modules>" + modules + "</modules>" + plugins(parentPlugin)));
    file("settings.xml", settings());
    String launcher = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("maven.home"), "bin", launcher).toString());
    command.addAll(List.of("--batch-mode", "--no-transfer-progress", "--lax-checksums"));
    command.addAll(List.of("--settings", "settings.xml", "--global-settings", "settings.xml"));
    command.add("-Dmaven.repo.local=" + REPOSITORY);
    command.addAll(List.of(arguments));
    Map<String, String> environment =
        Map.of(
            "JAVA_HOME",
            System.getProperty("java.home"),
            "MAVEN_OPTS",
            "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    return TestFiles.run(folder, environment, command.toArray(String[]::new));
  }

  /** What the test repository lacks, such as imported POMs, is read from the outer build's. */
  private static String settings() {
    return """
        <settings>
          <mirrors><mirror><id>outer</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors>
        </settings>
        """
        .formatted(Path.of(System.getProperty("outer.repository")).toUri());
  }

  private static String pom(String name, String packaging, String rest) {
    return """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>com.example</groupId>
          <artifactId>%s</artifactId>
          <version>1.0</version>
          <packaging>%s</packaging>
          %s
        </project>
        """
        .formatted(name, packaging, rest);
  }
}
