package org.alidade.instruments.gsi;

import org.alidade.instruments.Fault;
import org.alidade.instruments.Fault.Kind;

/** What can go wrong, in the operator's words. Codes from Leica's "GSI Online for TPS and DNA". */
final class GsiFaults {
  static final Fault GONE = fault(Kind.LINK, "its port is gone. Check the cable");
  static final Fault SILENT =
      fault(
          Kind.SENSOR,
          "no answer. Check that it is on and measuring, its baud rate and parity, and the cable;"
              + " if it takes no commands, set poll = false");
  static final Fault NO_ANGLES = fault(Kind.SHOT, "it gives no angles when asked");
  static final Fault OVERDUE =
      fault(Kind.SENSOR, "no distance came in time. Measure again, or raise timeout_s");
  static final Fault DAMAGED =
      fault(
          Kind.SENSOR,
          "a reply was damaged or cut short. Measure again; check the cable, baud rate and parity");
  static final Fault TWICE =
      fault(Kind.SENSOR, "two answers came to one command, so neither is trusted. Measure again");
  static final Fault NO_DISTANCE =
      fault(Kind.SHOT, "it measured no distance. Aim at the prism and measure again");
  static final Fault WHICH_FOOT =
      fault(
          Kind.SHOT,
          "it sends feet, and GSI does not say which. Set it to metres, or add foot = \"ft\" or foot = \"us-ft\" to [instrument]");
  static final Fault ANTICLOCKWISE =
      fault(
          Kind.SHOT,
          "its horizontal circle is set to anticlockwise. Set it to clockwise, or say with circle in [instrument] which way it sends");
  static final Fault NOT_ON_CIRCLE =
      fault(
          Kind.SHOT,
          "an angle is negative or beyond a full circle. Set V to count from the zenith and Hz clockwise");
  static final Fault RECORD_DAMAGED =
      fault(
          Kind.SENSOR,
          "a record was damaged or cut short, and is not stored. Send it again; check the cable, baud rate and parity");
  static final Fault RECORD_UNNAMED =
      fault(
          Kind.SHOT,
          "a line came unasked and without a point number, and is not stored. Put word 11 in the recording mask");
  static final Fault RECORD_WITHOUT_ANGLES =
      fault(
          Kind.SHOT,
          "a record lacks Hz or V, and is not stored. Put words 21, 22 and 31 in the recording mask");
  static final Fault RECORDS_OVERFLOW =
      fault(Kind.SENSOR, "records come faster than they can be taken, and some are not stored");
  static final Fault BUSY = fault(Kind.SHOT, "it is busy (100). Leave its menus and measure again");

  private static final Fault REFUSED =
      fault(
          Kind.SENSOR,
          "it does not know the command (114 or 127). Set its port to GSI, or set poll = false");
  private static final Fault VALUE =
      fault(Kind.SENSOR, "it reports a value out of range or invalid (101 or 103)");
  private static final Fault BATTERY = fault(Kind.SENSOR, "its battery is low (112). Change it");
  private static final Fault EDM =
      fault(Kind.SHOT, "it could not measure a distance (139). Aim at the prism and measure again");
  private static final Fault COLLIMATION =
      fault(Kind.SENSOR, "it reports a collimation error (144). Calibrate it");
  private static final Fault WEAK =
      fault(Kind.SHOT, "the signal is too weak (155). Aim again, and clear the line of sight");
  private static final Fault LEVEL =
      fault(Kind.SHOT, "it is out of level or unsteady (158). Level it, and check the backsight");

  private GsiFaults() {}

  /** The meaning of the number in a reply such as {@code @E139} or {@code @W139}. */
  static Fault explain(int code) {
    return switch (code) {
      case 100 -> BUSY;
      case 101, 103 -> VALUE;
      case 112 -> BATTERY;
      case 114, 127 -> REFUSED;
      case 139 -> EDM;
      case 144 -> COLLIMATION;
      case 155 -> WEAK;
      case 158 -> LEVEL;
      default -> fault(Kind.SENSOR, "it reports error " + code + ". Look that up in its manual");
    };
  }

  /** Whether {@code code} says that the command was not even begun. */
  static boolean turnsAway(int code) {
    return code == 100 || code == 114 || code == 127;
  }

  private static Fault fault(Kind kind, String words) {
    return new Fault("instrument", kind, words);
  }
}
