package org.alidade.simulator.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.alidade.protocol.command.Request;
import org.alidade.protocol.record.Flag;
import org.alidade.testkit.Authority;
import org.alidade.testkit.Loopback;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing that release 0.1.0 offered has gone. Whatever was added since is no concern here. */
class ReleasedInterfacesTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;
  private final List<String> missing = new ArrayList<>();

  @Test
  void thePromisedJavaPackagesKeepEveryMember() throws IOException {
    String name = "";
    Set<String> offered = Set.of();
    for (String line : Release.list("java.txt")) {
      if (!line.startsWith(" ")) {
        name = line;
        offered = signatures(name);
      } else if (!offered.contains(line.strip())) {
        missing.add(name + ": " + line.strip());
      }
    }
    assertNothingIsMissing();
  }

  @Test
  void everyCommandKeepsItsFlags() throws IOException {
    for (String line : Release.list("commands.txt")) {
      String[] parts = line.split(": ", 2);
      String command = parts[0];
      String help =
          AlidadeProcess.output(folder, command.substring("alidade".length()) + " --help");
      // An unknown subcommand gets the help of its parent.
      if (!help.matches("(?s).*Usage: " + command + "\\s.*")) {
        missing.add(command);
        continue;
      }
      for (String flag : parts[1].split(" ", -1)) {
        // In the column of flags: a description may mention one that has gone.
        String row = "(?m)^ {2,6}(-[-\\w]+, )*" + flag + (flag.endsWith("=") ? "" : "(,|\\[|\\s)");
        if (!Pattern.compile(row).matcher(help).find()) {
          missing.add(command + " " + flag);
        }
      }
    }
    assertNothingIsMissing();
  }

  @Test
  void everyConfigurationKeyIsStillTaken() throws IOException {
    Path samples = Release.copy("configuration", folder);
    new Authority(samples).issue("device", "IP:127.0.0.1", 1);
    Files.writeString(samples.resolve("password.txt"), "secret");
    ByteBuffer geoid =
        ByteBuffer.allocate(56).putDouble(30).putDouble(0).putDouble(55).putDouble(20);
    geoid.putInt(2).putInt(2).putFloat(47).putFloat(47).putFloat(47).putFloat(47);
    Files.write(samples.resolve("geoid.gtx"), geoid.array());
    List<Path> files;
    try (Stream<Path> all = Files.list(samples)) {
      files = all.filter(file -> file.toString().endsWith(".toml")).sorted().toList();
    }
    for (Path file : files) {
      try (var check = AlidadeProcess.start(samples, "config check " + file.getFileName())) {
        if (check.exitCode() != 0) {
          missing.add(check.errors());
        }
      }
    }
    assertNothingIsMissing();

    // That proves something only as long as a key that is not known is refused.
    Files.writeString(files.get(0), Files.readString(files.get(0)) + "colour = 1\n");
    try (var check = AlidadeProcess.start(samples, "config check " + files.get(0).getFileName())) {
      assertEquals(2, check.exitCode());
      assertTrue(check.errors().contains("colour"), check.errors());
    }
  }

  @Test
  void everyOpKeepsItsFields() throws IOException {
    for (String command : Release.list("ops.txt")) {
      if (Request.parse(command.getBytes(UTF_8)) instanceof Request.Invalid invalid) {
        missing.add(command + ": " + invalid.error());
      }
      // That proves something only as long as a field that is not known is refused.
      String odd = "{\"colour\":1," + command.substring(1);
      assertInstanceOf(Request.Invalid.class, Request.parse(odd.getBytes(UTF_8)), odd);
    }
    assertNothingIsMissing();
  }

  /** {@code MessageSchemasTest} holds the messages that are really sent to these schemas. */
  @Test
  void everyTopicKeepsItsFields() throws IOException {
    for (String line : Release.list("messages.txt")) {
      List<String> words = List.of(line.split(" ", -1));
      Path file = Outside.root().resolve("docs/schemas/" + words.get(0) + ".json");
      boolean kept =
          Files.exists(file)
              && hasField(
                  JSON.readTree(file.toFile()),
                  words.get(1),
                  words.get(2),
                  words.contains("required"));
      if (!kept) {
        missing.add(line);
      }
    }
    assertNothingIsMissing();
  }

  @Test
  void everyFlagOfARecordKeepsItsWord() throws IOException {
    missing.addAll(Release.list("flags.txt"));
    missing.removeAll(Stream.of(Flag.values()).map(Flag::text).toList());
    assertNothingIsMissing();
  }

  @Test
  void theOfficeAnswersOnEveryRoute() throws IOException, InterruptedException {
    String arguments = "office --store office.gpkg --http 0 --broker tcp://127.0.0.1:";
    try (var office =
        AlidadeProcess.start(Release.copy("office", folder), arguments + Loopback.freePort())) {
      visit(office.page(), "office-routes.txt");
    }
    assertNothingIsMissing();
  }

  @Test
  void thePanelAnswersOnEveryRoute() throws IOException, InterruptedException {
    try (var device = DeviceFolder.copy("day", folder, Loopback.freePort()).run()) {
      visit(device.page(), "panel-routes.txt");
    }
    assertNothingIsMissing();
  }

  private void assertNothingIsMissing() {
    assertTrue(missing.isEmpty(), () -> "Release 0.1.0 offered:\n" + String.join("\n", missing));
  }

  private static Set<String> signatures(String className) {
    try {
      return JavaSignatures.of(Class.forName(className, false, Release.class.getClassLoader()));
    } catch (ClassNotFoundException gone) {
      return Set.of();
    }
  }

  private static boolean hasField(JsonNode schema, String path, String type, boolean required) {
    JsonNode field = schema;
    boolean stillRequired = false;
    for (String step : path.split("\\.", -1)) {
      String name = step.replace("[]", "");
      stillRequired = holds(field.path("required"), name);
      field = resolve(schema, field.path("properties").path(name));
      if (step.endsWith("[]")) {
        field = resolve(schema, field.path("items"));
      }
    }
    return !field.isMissingNode()
        && (stillRequired || !required)
        && (type.equals("any") || holds(field.path("type"), type));
  }

  private static JsonNode resolve(JsonNode schema, JsonNode field) {
    return field.has("$ref") ? schema.at(field.get("$ref").asText().substring(1)) : field;
  }

  /** Whether {@code words} is this word, or a list that has it. */
  private static boolean holds(JsonNode words, String word) {
    return words.toString().contains('"' + word + '"');
  }

  private void visit(URI page, String list) throws IOException, InterruptedException {
    HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    for (String line : Release.list(list)) {
      String[] sides = line.split(" -> ", 2);
      String[] asked = sides[0].split(" ", 4);
      List<String> answer = List.of(sides[1].split(" ", -1));
      var request = HttpRequest.newBuilder(page.resolve(asked[1])).timeout(Duration.ofSeconds(60));
      if (asked[0].equals("POST")) {
        request.header("Content-Type", asked[2]).POST(BodyPublishers.ofString(asked[3]));
      }
      HttpResponse<InputStream> response =
          client.send(request.build(), BodyHandlers.ofInputStream());
      try (InputStream body = response.body()) {
        String type = response.headers().firstValue("Content-Type").orElse("");
        if (response.statusCode() != 200 || !type.startsWith(answer.get(0))) {
          missing.add(sides[0] + ": " + response.statusCode() + " " + type);
        } else if (answer.size() > 1) {
          JsonNode fields = JSON.readTree(body);
          answer.stream()
              .skip(1)
              .filter(pointer -> fields.at(pointer).isMissingNode())
              .forEach(pointer -> missing.add(sides[0] + ": " + pointer));
        }
      }
    }
  }
}
