package org.alidade.protocol.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RetainCheckTest {
  private final List<String> passed = new ArrayList<>();
  private int questions;
  private final RetainCheck check =
      new RetainCheck(
          () -> questions++,
          message -> passed.add(new String(message.payload(), UTF_8) + " " + message.retained()),
          100);

  private void arrive(String text, boolean retained) {
    check.arrived(new BrokerMessage("t", text.getBytes(UTF_8), 1, retained));
  }

  @Test
  void waitsForARetainedCopyThatTheAcknowledgementOvertook() {
    arrive("a", false);
    check.answered(2);
    assertEquals(List.of(), passed);
    arrive("a", true);
    assertEquals(List.of("a true"), passed);
  }

  @Test
  void asksOnceForABatchAndTellsOfAnOldRetainedMessageOnce() {
    arrive("old", true);
    arrive("a", false);
    arrive("b", false);
    arrive("c", false);
    arrive("old", true);
    check.answered(5);
    assertEquals(List.of("old true", "a false"), passed);
    arrive("old", true);
    check.answered(6);
    assertEquals(List.of("old true", "a false", "b false", "c false"), passed);
    assertEquals(2, questions);
  }

  @Test
  void passesTheSameBytesOnceTheyAreNoLongerRetained() {
    arrive("a", true);
    arrive("a", false);
    check.answered(2);
    assertEquals(List.of("a true", "a false"), passed);
  }
}
