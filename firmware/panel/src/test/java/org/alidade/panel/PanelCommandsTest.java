package org.alidade.panel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.alidade.protocol.command.Reply;
import org.alidade.web.Refusal;
import org.junit.jupiter.api.Test;

class PanelCommandsTest {
  private static final byte[] MEASURE = "{\"id\":\"t1\",\"op\":\"measure_next\"}".getBytes(UTF_8);

  @Test
  void aSlowCommandIsQueuedOnceHoweverOftenItIsAskedAfter() {
    List<CompletableFuture<Reply>> queued = new ArrayList<>();
    PanelCommands commands =
        new PanelCommands(
            request -> {
              queued.add(new CompletableFuture<>());
              return queued.get(queued.size() - 1);
            },
            Duration.ofMillis(1));
    for (int i = 0; i < 3; i++) {
      assertTrue(commands.command(MEASURE).fields().bool("pending", false));
    }
    assertEquals(1, queued.size());
    queued.get(0).complete(Reply.done("t1", out -> {}));
    commands.command(MEASURE);
    assertEquals(2, queued.size(), "once answered, it is forgotten here and left to the store");
  }

  @Test
  void onlyWhatChangesNothingGoesWithoutAnId() {
    PanelCommands commands =
        new PanelCommands(
            request -> CompletableFuture.completedFuture(Reply.done(request.id(), out -> {})),
            Duration.ofMillis(1));
    assertFalse(
        commands.query("{\"id\":\"q\",\"op\":\"points\"}".getBytes(UTF_8)).fields().has("id"));
    assertThrows(Refusal.class, () -> commands.query(MEASURE));
    assertThrows(Refusal.class, () -> commands.query("[".getBytes(UTF_8)));
  }
}
