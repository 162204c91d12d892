package org.doccov;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.doccov.spi.Spellings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the preset with the names that Jackson reads and writes for the same class. */
class JacksonLibraryTest {
  private static final String IMPORTS =
      """
      import com.fasterxml.jackson.annotation.*;
      import com.fasterxml.jackson.databind.PropertyNamingStrategies.*;
      import com.fasterxml.jackson.databind.annotation.*;
      """;

  @TempDir Path folder;
  private final ObjectMapper mapper = new ObjectMapper();

  /** Jackson lists the names that it reads when it meets one that it does not. */
  private Set<String> namesOf(Class<?> type) throws IOException {
    Set<String> names = new TreeSet<>();
    try {
      mapper.readValue("{\"?\": 1}", type);
    } catch (UnrecognizedPropertyException unknown) {
      unknown.getKnownPropertyIds().forEach(name -> names.add(name.toString()));
    }
    DeserializationConfig config = mapper.getDeserializationConfig();
    BeanDescription bean = config.introspect(mapper.constructType(type));
    for (BeanPropertyDefinition property : bean.findProperties()) {
      var aliases =
          property.getPrimaryMember() == null
              ? null
              : config.getAnnotationIntrospector().findPropertyAliases(property.getPrimaryMember());
      if (aliases != null) {
        aliases.forEach(alias -> names.add(alias.getSimpleName()));
      }
    }
    mapper.valueToTree(mapper.readValue("{}", type)).fieldNames().forEachRemaining(names::add);
    return names;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
    public class App {
      @JsonProperty("max_size") int maxSize;
      @JsonProperty int getMaxSize() { return 1; }
      @JsonProperty @JsonAlias({"listen", "bind"}) int port;
      @JsonProperty static int shared;
      @JsonProperty int count() { return 1; }
      @JsonGetter("out") int getBoth() { return 1; }
      @JsonSetter("in") void setBoth(int n) {}
      public int open;
      public transient int passing;
      int closed;
      private void setURLPrefix(String s) {}
      public boolean isLive() { return true; }
      public int isOdd() { return 1; }
      int getQuiet() { return 1; }
    }
    """,
        """
    @JsonIgnoreProperties("skipped")
    public class App {
      @JsonProperty int skipped;
      @JsonProperty @JsonIgnore(false) int kept;
      @JsonProperty @JsonIgnore int gone;
      @JsonIgnore int secret;
      public int getSecret() { return 1; }
      @JsonIgnore public int getPassword() { return 1; }
      @JsonProperty public void setPassword(int n) {}
      public Handle handle;
      @JsonIgnoreType static class Handle {}
    }
    """,
        """
    @JsonNaming(SnakeCaseStrategy.class) public class App {
      @JsonUnwrapped(prefix = "db_", suffix = "_x") public Part part = new Part();
      @JsonProperty(access = JsonProperty.Access.READ_ONLY) int buildId;
      @JsonProperty("a$b") int price$net;
      @JsonProperty int net$price;
      @JsonAnySetter void other(String key, Object value) {}
      static class Part { @JsonProperty int maxIdle; @JsonUnwrapped(prefix = "tls.") public Tls tls = new Tls(); }
      static class Tls { @JsonProperty int keyFile; }
    }
    """,
        """
    public class App implements Named {
      @JsonView(Object.class) int viewed;
      @JsonSerialize int marked;
      @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) int password;
      @JsonProperty transient int kept;
      @JsonIgnore public void setHalf(int n) {}
      public int getHalf() { return 1; }
      public int getOwn() { return 1; }
      public Boolean isBoxed() { return true; }
      public static int getShared() { return 1; }
    }
    interface Named { @JsonProperty("theirs") int getOwn(); }
    """,
        """
    @JsonIgnoreProperties(value = "shown", allowGetters = true)
    public class App {
      @JsonCreator static App of(@JsonProperty("url") String url) { return new App(); }
      @JsonProperty int getShown() { return 1; }

    }
    """,
        "public record App(@JsonAlias(\"p\") int port) { static int shared; public int getSum() { return 1; } }",
        "@JsonIncludeProperties(\"a\") public class App { @JsonProperty int a, b; }",
        """
    public class App {
      @JsonUnwrapped(prefix = "db.") public Part part = new Part();
      @JsonUnwrapped int own;
      static class Part { @JsonProperty int url; public int user; }
    }
    """,
        """
    @JsonNaming(KebabCaseStrategy.class) public class App extends Base { @JsonProperty("newName") int getOld() { return 1; } }
    abstract class Base { @JsonProperty int idleTime; @JsonProperty("oldName") int getOld() { return 1; } }
    """,
        """
    @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY, getterVisibility = JsonAutoDetect.Visibility.NONE)
    public class App { @JsonProperty int a; private int b; public int getC() { return 1; } }
    """,
        """
    public class App {
      @JsonCreator App(@JsonProperty("host") String h, @JsonProperty("port") @JsonAlias("p") int p) {}
      public String getHost() { return ""; }
      void unrelated(@JsonProperty("no") int n) {}
    }
    """,
        "@JsonNaming(SnakeCaseStrategy.class) public record App(int idleTime, @JsonProperty(\"N\") int count) {}",
        """
    @JsonDeserialize(builder = App.Builder.class) @JsonSerialize
    public class App {
      static class Builder {
        @JsonProperty Builder withMaxSize(int n) { return this; }
        Builder withPort(int n) { return this; }
        @JsonProperty Builder host(String s) { return this; }
        public Builder other(int n) { return this; }
        App build() { return new App(); }
      }
    }
    """,
        """
    @JsonDeserialize(builder = App.Builder.class) @JsonSerialize
    public class App {
      @JsonPOJOBuilder(withPrefix = "") @JsonNaming(SnakeCaseStrategy.class)
      static class Builder { public Builder idleTime(int n) { return this; } App build() { return new App(); } }
    }
    """
      })
  void theItemsAreTheNamesThatJacksonReadsOrWrites(String code) throws Exception {
    PresetRun run = PresetRun.java(folder, "jackson-properties", IMPORTS + code);

    assertThat(run.ids()).isEqualTo(namesOf(run.compile()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SnakeCase",
        "UpperSnakeCase",
        "KebabCase",
        "LowerDotCase",
        "LowerCase",
        "UpperCamelCase",
        "LowerCamelCase"
      })
  void eachNamingStrategy(String strategy) throws Exception {
    theItemsAreTheNamesThatJacksonReadsOrWrites(
        "@JsonNaming("
            + strategy
            + "Strategy.class) public class App { public int idleTime, theURLValue, useTLS, ip4Only, x; }");
  }

  @Test
  void onlyAnnotatedPropertiesNeedDocsUnlessTheRulesAskForAll() {
    String code =
        "class App { @JsonProperty @JsonAlias(\"p\") int maxPort = 80; public int open; }";

    assertThat(PresetRun.java(folder, "jackson-properties", code).required())
        .containsExactly("maxPort");
    assertThat(PresetRun.java(folder, "jackson-properties", code).facts(Spellings.FACT))
        .containsEntry("p", new Spellings(List.of("maxPort", "p")));
    assertThat(
            PresetRun.java(
                    folder,
                    "jackson-properties, exempt-if: alias, fallback: '{snake-property}'",
                    code)
                .required())
        .containsExactly("max_port", "open");
  }
}
