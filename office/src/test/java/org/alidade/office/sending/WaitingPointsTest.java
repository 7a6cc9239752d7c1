package org.alidade.office.sending;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.ControlEntry;
import org.alidade.protocol.record.Coordinates;
import org.alidade.protocol.record.JobHeader;
import org.alidade.testkit.Outside;
import org.junit.jupiter.api.Test;

class WaitingPointsTest {
  @Test
  void opensTheFirstFormat() throws IOException {
    Path folder = Outside.root().resolve("office/src/test/resources/waiting-1");
    JobHeader job = new JobHeader("bridge", "EPSG:25832", "m");
    ControlEntry.Kind kind = ControlEntry.Kind.DESIGN;
    try (var waiting =
        new WaitingPoints(folder, List::of, (device, fields) -> new CompletableFuture<>())) {
      assertEquals(
          List.of(new WaitingPoints.Waiting(1, "ts-01", job, kind, 1, "The job store is full")),
          waiting.all());
    }
    var point = new ControlEntry.Point("C1", "IRON PIN", new Coordinates(691_010, 5_334_020, 520));
    assertEquals(
        new PointDelivery("ts-01", job, new ControlEntry(kind, List.of(point)), true),
        PointDelivery.read(JsonIn.parse(Files.readAllBytes(folder.resolve("1.json")))));
  }
}
