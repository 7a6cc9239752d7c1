package org.alidade.simulator.geocom;

import java.time.Duration;
import java.util.List;

/**
 * A request as a procedure sees it.
 *
 * @param time when the instrument gets to it, in nanoseconds since it was switched on
 */
record RpcCall(List<String> arguments, long time) {
  private static final String DECIMAL = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?";

  /** Ends a procedure early with a code. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int code;

    Refusal(int code) {
      super(null, null, false, false);
      this.code = code;
    }
  }

  /**
   * What a procedure returns: each field a Number, a Boolean, or a String that is sent as it is.
   */
  record Result(int code, List<Object> fields, Duration takes) {
    static Result of(Object... fields) {
      return new Result(EmulatedCode.OK, List.of(fields), Duration.ZERO);
    }

    Result coded(int other) {
      return new Result(other, fields, takes);
    }

    Result after(Duration time) {
      return new Result(code, fields, time);
    }
  }

  double number(int index) {
    String text = index < arguments.size() ? arguments.get(index) : "";
    if (text.matches("0[xX]\\p{XDigit}{1,8}")) {
      return (double) Long.parseLong(text.substring(2), 16);
    }
    if (!text.matches(DECIMAL)) {
      throw new Refusal(EmulatedCode.UNREADABLE);
    }
    return Double.parseDouble(text);
  }

  double number(int index, double least, double most) {
    double value = number(index);
    if (value < least || value > most) {
      throw new Refusal(EmulatedCode.BAD_PARAMETER);
    }
    return value;
  }

  /** An enumeration's value, from 0 to {@code last}. */
  int choice(int index, int last) {
    double value = number(index, 0, last);
    if (value != Math.rint(value)) {
      throw new Refusal(EmulatedCode.UNREADABLE);
    }
    return (int) value;
  }

  boolean flag(int index) {
    return choice(index, 1) == 1;
  }

  long millis() {
    return time / 1_000_000;
  }
}
