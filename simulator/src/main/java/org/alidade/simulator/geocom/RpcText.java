package org.alidade.simulator.geocom;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text of requests and replies. */
final class RpcText {
  private static final Pattern REQUEST =
      Pattern.compile("(%R1Q,(\\d{1,5})(?:,(\\d{1,5})(?=[,:]))?)(?:,(\\d{1,5}))?(:(.*))");

  /**
   * One request.
   *
   * @param id 0 if it had none
   * @param intact false if it fails its checksum
   */
  record Request(int rpc, int id, boolean summed, boolean intact, List<String> arguments) {}

  private RpcText() {}

  /** Empty for a line that is no request, and so gets no reply. */
  static Optional<Request> request(String line) {
    Matcher parts = REQUEST.matcher(line);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String sum = parts.group(4);
    return Optional.of(
        new Request(
            Integer.parseInt(parts.group(2)),
            parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)),
            sum != null,
            sum == null || Integer.parseInt(sum) == checksum(parts.group(1) + parts.group(5)),
            List.of(parts.group(6).split(",", -1))));
  }

  /** A reply with its terminator. An id past 32767 comes back negative, as from a real one. */
  static String reply(int linkCode, @Nullable Integer id, boolean summed, String body) {
    String head = "%R1P," + linkCode + (id == null ? "" : "," + id.shortValue());
    String sum = summed && id != null ? "," + checksum(head + ":" + body) : "";
    return head + sum + ":" + body + "\r\n";
  }

  static String body(RpcCall.Result result, int decimals) {
    StringBuilder body = new StringBuilder().append(result.code());
    for (Object field : result.fields()) {
      body.append(',');
      if (field instanceof Double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
        body.append(rounded.stripTrailingZeros().toPlainString());
      } else if (field instanceof Boolean on) {
        body.append(on ? 1 : 0);
      } else {
        body.append(field);
      }
    }
    return body.toString();
  }

  /** CRC-16/ARC, a bit of the message at a time. */
  private static int checksum(String text) {
    int register = 0;
    for (int bit = 0; bit < 8 * text.length(); bit++) {
      boolean carry = ((register ^ (text.charAt(bit / 8) >> (bit % 8))) & 1) == 1;
      register = carry ? (register >> 1) ^ 0xA001 : register >> 1;
    }
    return register;
  }
}
