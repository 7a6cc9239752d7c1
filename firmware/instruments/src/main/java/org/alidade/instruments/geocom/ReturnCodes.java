package org.alidade.instruments.geocom;

import static org.alidade.instruments.geocom.CallResult.Grade.ANGLES_ONLY;
import static org.alidade.instruments.geocom.CallResult.Grade.DECLINED;
import static org.alidade.instruments.geocom.CallResult.Grade.DONE;
import static org.alidade.instruments.geocom.CallResult.Grade.FAILED;
import static org.alidade.instruments.geocom.CallResult.Grade.UNSURE;

import org.alidade.instruments.Fault;
import org.alidade.instruments.geocom.CallResult.Grade;
import org.alidade.survey.correction.Doubt;
import org.jspecify.annotations.Nullable;

/** GeoCOM's return codes and link codes, in words. */
final class ReturnCodes {
  static final int RPC_UNKNOWN = 3081;

  private record Row(int code, CallResult answer) {}

  private static final String NO_DISTANCE = "it gave angles but no distance. Aim at the target";
  private static final String BUSY = "it is busy. End what is running on its keypad";
  private static final String INEXACT = "it did not quite reach the position. Check the tripod";
  private static final String CABLE = ". Check the cable and the baud rate";

  private static final Row[] ROWS = {
    row(0, DONE, "it is done"),
    row(2, DECLINED, "it does not accept a parameter. Check that the model can do this"),
    row(5, DECLINED, "this model does not implement the function. Use its keypad"),
    row(8, FAILED, "the function was aborted. Try again"),
    row(13, UNSURE, BUSY),
    row(27, DECLINED, "it has no GeoCOM licence key for this function. Have the licence loaded"),
    row(1283, DONE, "a correction is missing", Doubt.CORRECTION_MISSING),
    row(1284, DONE, "the accuracy is not assured", Doubt.ACCURACY_NOT_ASSURED),
    row(1285, ANGLES_ONLY, NO_DISTANCE),
    row(1288, ANGLES_ONLY, NO_DISTANCE + ", and check the level", Doubt.CORRECTION_MISSING),
    row(1289, ANGLES_ONLY, NO_DISTANCE + ", and steady the tripod", Doubt.ACCURACY_NOT_ASSURED),
    row(1290, FAILED, "it could not measure the angles or the tilt. Level it and let it settle"),
    row(1291, FAILED, "its distance meter has a wrong ppm or mm setting. Check both on the keypad"),
    row(1292, FAILED, "it found no target for a distance. Aim at the prism and clear the sight"),
    row(1293, UNSURE, BUSY),
    row(3077, UNSURE, "it timed out on the link" + CABLE),
    row(3080, DECLINED, "it cannot read the request. Set checksum = false, and check the cable"),
    row(RPC_UNKNOWN, DECLINED, "this model does not know the call (RPC). Use its keypad"),
    row(3093, UNSURE, "the transaction ids do not match. Let no other program use the port"),
    row(3101, UNSURE, "a request reached it with a bad checksum" + CABLE),
    row(3102, UNSURE, "a reply had a bad checksum" + CABLE),
    row(3108, UNSURE, "it is asleep. Wake it on its keypad"),
    row(8704, FAILED, "it did not reach the position in time. Check that it can turn freely"),
    row(8707, FAILED, "its motor has failed, or it has none. Turn it by hand"),
    row(8708, UNSURE, INEXACT),
    row(8710, FAILED, "it found no prism. Aim nearer to one, or clear the sight"),
    row(8711, FAILED, "it sees several prisms. Cover all but one"),
    row(8712, FAILED, "conditions are too bad to find a prism. Shade it from glare, or wait"),
    row(8714, FAILED, "its automatic aiming (ATR) is off. Choose the prism mode"),
    row(8716, UNSURE, INEXACT)
  };

  /** Kept, so that a code that comes with every sample is put into words once. */
  private Row stranger = ROWS[0];

  CallResult of(int code) {
    for (Row row : ROWS) {
      if (row.code() == code) {
        return row.answer();
      }
    }
    if (stranger.code() != code) {
      stranger = row(code, FAILED, "it reports an error. Look the code up in its GeoCOM manual");
    }
    return stranger.answer();
  }

  private static Row row(int code, Grade grade, String words) {
    return row(code, grade, words, null);
  }

  private static Row row(int code, Grade grade, String words, @Nullable Doubt doubt) {
    Fault reason = new Fault("instrument", Fault.Kind.SHOT, words + " (GeoCOM code " + code + ")");
    return new Row(code, new CallResult(grade, reason, doubt));
  }
}
