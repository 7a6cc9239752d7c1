package org.alidade.simulator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.alidade.protocol.Topic;
import org.alidade.protocol.command.Request;
import org.alidade.protocol.link.BrokerMessage;
import org.junit.jupiter.api.Test;

class MessageSchemasTest extends Traffic {
  @Test
  void namesEveryFieldOfEveryTopicAndCommand() throws IOException {
    commandARobot();
    sendFromAKeypad();
    runTheExamples();

    Schemas published = new Schemas(false);
    Schemas closed = new Schemas(true);
    Set<String> errors = new TreeSet<>();
    Set<String> unheard = new TreeSet<>(operations());
    Arrays.stream(Topic.values()).map(Topic::level).forEach(unheard::add);
    for (BrokerMessage message : office.all()) {
      String name = message.topic().substring(message.topic().lastIndexOf('/') + 1);
      JsonNode body = Schemas.parse(new String(message.payload(), UTF_8));
      unheard.remove(name);
      errors.addAll(published.errors(name, body));
      if (name.equals("command")) {
        name = "commands/" + body.get("op").asText();
        unheard.remove(name);
      }
      errors.addAll(closed.errors(name, body));
    }
    assertEquals(Set.of(), errors, "Bring docs/schemas up to date");
    assertEquals(Set.of(), unheard, "Bring these about in Traffic");
  }

  /** As the device lists them to whoever sends an unknown one. */
  private static List<String> operations() {
    Request unknown = Request.parse("{\"id\":\"1\",\"op\":\"?\"}".getBytes(UTF_8));
    String list = ((Request.Invalid) unknown).error().replaceFirst(".*one of: ", "");
    return Arrays.stream(list.split(", ", -1)).map(op -> "commands/" + op).toList();
  }
}
