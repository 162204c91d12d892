package org.doccov.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doccov.testing.TestFiles;
import org.yaml.snakeyaml.Yaml;

/** Runs the steps of action.yml as GitHub's runner does, with a folder in place of its cache. */
final class ActionRunner {
  private static final Pattern EXPRESSION = Pattern.compile("\\$\\{\\{ (\\S+) }}");

  /** What one use of the action in a fresh job left behind. */
  record Job(int status, String log, String summary, Map<String, String> outputs) {}

  private final Path checkout;
  private final Path temp;
  private final Path cache;
  private final Map<String, String> machine;
  private final JsonNode action;
  private final Map<String, String> values = new HashMap<>();

  ActionRunner(Path checkout, Path home, Map<String, String> machine) throws IOException {
    this.checkout = checkout;
    this.temp = home.resolve("runner temp");
    this.cache = Files.createDirectories(home.resolve("cache"));
    this.machine = machine;
    this.action = yaml(Files.readString(checkout.resolve("action.yml")));
  }

  static JsonNode yaml(String text) {
    return new ObjectMapper().valueToTree(new Yaml().load(text));
  }

  Job run(Path workspace, Map<String, String> inputs) throws IOException {
    TestFiles.run(cache, "rm", "-rf", temp.toString());
    Path summary = TestFiles.write(temp, "summary", "");
    values.clear();
    for (Map.Entry<String, JsonNode> input : action.get("inputs").properties()) {
      values.put(
          "inputs." + input.getKey(),
          inputs.getOrDefault(input.getKey(), input.getValue().path("default").asText()));
    }
    StringBuilder log = new StringBuilder();
    int status = 0;
    for (JsonNode step : action.at("/runs/steps")) {
      if (status != 0 || (step.has("if") && !holds(step.get("if").asText()))) {
        continue;
      }
      if (step.has("uses")) {
        useCache(step);
      } else {
        TestFiles.Ran ran = runScript(step, workspace, summary);
        log.append(ran.out()).append(ran.err());
        status = ran.status();
      }
    }
    Map<String, String> outputs = new HashMap<>();
    action
        .get("outputs")
        .properties()
        .forEach(output -> outputs.put(output.getKey(), expand(output.getValue().get("value"))));
    return new Job(status, log.toString(), Files.readString(summary), outputs);
  }

  private boolean holds(String condition) {
    String[] sides = condition.split(" == ", 2);
    return sides[1].equals("'" + values.get(sides[0]) + "'");
  }

  private void useCache(JsonNode step) throws IOException {
    Path file = Path.of(expand(step.at("/with/path")));
    Path entry = cache.resolve(expand(step.at("/with/key")));
    if (step.get("uses").asText().startsWith("actions/cache/save@")) {
      Files.copy(file, entry);
      return;
    }
    assertThat(step.get("uses").asText()).startsWith("actions/cache/restore@");
    if (Files.exists(entry)) {
      Files.createDirectories(file.getParent());
      Files.copy(entry, file);
    }
  }

  private TestFiles.Ran runScript(JsonNode step, Path workspace, Path summary) throws IOException {
    String script = step.get("run").asText();
    assertThat(script).as("an expression in a script would be read as code").doesNotContain("${{");
    assertThat(step.get("shell").asText()).isEqualTo("bash");
    Path outputs = TestFiles.write(temp, "outputs", "");
    Map<String, String> environment = new HashMap<>(machine);
    environment.put("GITHUB_ACTION_PATH", checkout.toString());
    environment.put("GITHUB_WORKSPACE", workspace.toString());
    environment.put("GITHUB_OUTPUT", outputs.toString());
    environment.put("GITHUB_STEP_SUMMARY", summary.toString());
    environment.put("RUNNER_TEMP", temp.toString());
    step.path("env")
        .properties()
        .forEach(variable -> environment.put(variable.getKey(), expand(variable.getValue())));
    TestFiles.Ran ran =
        TestFiles.run(
            workspace.resolve(expand(step.path("working-directory"))),
            environment,
            "bash",
            "--noprofile",
            "--norc",
            "-eo",
            "pipefail",
            TestFiles.write(temp, "step.sh", script).toString());
    for (String line : Files.readAllLines(outputs)) {
      String[] output = line.split("=", 2);
      values.put("steps." + step.get("id").asText() + ".outputs." + output[0], output[1]);
    }
    return ran;
  }

  private String expand(JsonNode text) {
    return EXPRESSION
        .matcher(text.asText())
        .replaceAll(name -> Matcher.quoteReplacement(values.getOrDefault(name.group(1), "")));
  }
}
