package org.alidade.simulator.geocom;

/** The return codes and link codes that the emulated instrument gives. */
final class EmulatedCode {
  static final int OK = 0;
  static final int BAD_PARAMETER = 2;
  static final int NO_LICENCE = 27;
  static final int CORRECTION_MISSING = 1283;
  static final int ACCURACY_NOT_ASSURED = 1284;
  static final int ANGLES_ONLY = 1285;
  static final int NO_ANGLES = 1290;
  static final int NO_TARGET = 1292;
  static final int BUSY = 1293;
  static final int UNREADABLE = 3080;
  static final int UNKNOWN_RPC = 3081;
  static final int BAD_CHECKSUM = 3101;
  static final int MOTOR_FAILURE = 8707;
  static final int NO_PRISM = 8710;
  static final int SEVERAL_PRISMS = 8711;
  static final int ATR_OFF = 8714;

  private EmulatedCode() {}
}
