package org.alidade.protocol.record;

import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;

/**
 * The mark beside which an eccentric station stands.
 *
 * @param taped the horizontal distance to it in the job's unit; NaN if the instrument measured it
 */
public record Centre(String point, double taped) {
  static Centre read(JsonIn in) {
    return new Centre(in.text("point"), in.numberOrNaN("taped"));
  }

  void write(JsonOut out) {
    out.text("point", point).numberIfKnown("taped", taped, MessageFormat.LENGTH);
  }
}
