package org.alidade.simulator.board;

import org.alidade.config.SensorHeadSettings.Encoder;

/** The scale of an emulated encoder. */
final class EncoderDisc {
  private EncoderDisc() {}

  /** The count that is nearest to a circle reading. */
  static long count(Encoder mounting, double reading) {
    double shaft = mounting.zero() + (mounting.reversed() ? -reading : reading);
    long turn = 1L << mounting.bits();
    return Math.floorMod(Math.round(shaft / (2 * Math.PI) * turn), turn);
  }
}
