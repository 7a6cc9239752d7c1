package org.alidade.instruments.geocom;

/**
 * The calls that the driver makes. In a call's parameters {@code #} stands for an argument; an
 * incline mode is always 1, which leaves it to the instrument when to read its compensator.
 */
enum Rpc {
  NULL(0, "", 0, Pace.POLL),
  SERIAL_NUMBER(5003, "", 1, Pace.POLL),
  MODEL(5004, "", 1, Pace.POLL),
  POWER(5039, "", 3, Pace.POLL),
  ANGLES_AND_TILT(2003, "1", 9, Pace.POLL),
  ANGLES(2107, "1", 2, Pace.POLL),
  /** The angles and whatever distance is stored, without waiting for one. */
  PEEK(2108, "0,1", 3, Pace.POLL),

  CLEAR(2008, "3,1", 0, Pace.PROMPT),
  START_DISTANCE(2008, "1,1", 0, Pace.DISTANCE),
  START_TRACKING(2008, "#,1", 0, Pace.DISTANCE),
  FULL_RESULT(2167, "#,1", 8, Pace.DISTANCE),
  SIMPLE_RESULT(2108, "#,1", 3, Pace.DISTANCE),
  MEASURE_AND_READ(17017, "2", 4, Pace.DISTANCE),

  DISTANCE_CORRECTIONS(2126, "", 2, Pace.PROMPT),
  PRISM_CONSTANT(2023, "", 1, Pace.PROMPT),
  ATMOSPHERIC_PPM(2151, "", 1, Pace.PROMPT),
  GEOMETRIC_PPM(2154, "", 5, Pace.PROMPT),
  COMPENSATOR(2007, "", 1, Pace.PROMPT),
  ANGLE_SWITCHES(2014, "", 4, Pace.PROMPT),
  TARGET_TYPE(17022, "", 1, Pace.PROMPT),
  SET_TARGET_TYPE(17021, "#", 0, Pace.PROMPT),
  EDM_MODE(2021, "", 1, Pace.PROMPT),
  SET_EDM_MODE(2020, "#", 0, Pace.PROMPT),

  /** Precisely, and to the angles rather than onto a prism. */
  TURN(9027, "#,#,1,0,0", 0, Pace.MOTION),
  CHANGE_FACE(9028, "1,0,0", 0, Pace.MOTION),
  SEARCH(9029, "#,#,0", 0, Pace.MOTION),
  FINE_ADJUST(9037, "#,#,0", 0, Pace.MOTION),
  SET_ATR(18005, "#", 0, Pace.PROMPT),
  SET_ATR_BEFORE_TPS1200(9018, "#", 0, Pace.PROMPT),
  SET_LOCK(18007, "#", 0, Pace.PROMPT),
  SET_LOCK_BEFORE_TPS1200(9020, "#", 0, Pace.PROMPT),
  LOCK_IN(9013, "", 0, Pace.DISTANCE);

  /** What a reply has to wait for. */
  enum Pace {
    /** Nothing, and the call is made all day, so its silence is the first sign of a dead link. */
    POLL,
    /** Nothing. */
    PROMPT,
    DISTANCE,
    MOTION
  }

  final int number;
  final String parameters;

  /** How many fields follow the return code. */
  final int fields;

  final Pace pace;

  Rpc(int number, String parameters, int fields, Pace pace) {
    this.number = number;
    this.parameters = parameters;
    this.fields = fields;
    this.pace = pace;
  }
}
