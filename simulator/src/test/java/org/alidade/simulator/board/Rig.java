package org.alidade.simulator.board;

import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import org.alidade.config.SensorHeadSettings;
import org.alidade.instruments.head.SensorHead;
import org.alidade.survey.correction.Reading;

/** The production head, open on an emulated board in virtual time. */
final class Rig implements AutoCloseable {
  static final double ARCSECOND = Math.toRadians(1 / 3600.0);

  final Bench scene = new Bench();
  final Reading reading = new Reading();
  final EmulatedBoard board;
  final SensorHead head;

  Rig() throws IOException {
    this(SensorHeadSettings.DEFAULT);
  }

  Rig(SensorHeadSettings settings) throws IOException {
    board = new EmulatedBoard(settings, scene, 1, false);
    head = new SensorHead(settings, board);
    head.open();
  }

  /** Takes a shot that must succeed. */
  Reading measure() {
    assertNull(head.measure(reading));
    return reading;
  }

  @Override
  public void close() {
    head.close();
    board.close();
  }
}
