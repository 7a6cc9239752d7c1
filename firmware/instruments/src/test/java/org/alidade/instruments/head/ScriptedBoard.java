package org.alidade.instruments.head;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Queue;
import org.alidade.instruments.OnePortBoard;

/** Plays a device from a list of what must be sent and what then comes back, in virtual time. */
final class ScriptedBoard extends OnePortBoard implements SpiLink {
  private record Exchange(String sent, String answer) {}

  private final Queue<Exchange> exchanges = new ArrayDeque<>();
  private final Queue<Byte> arrived = new ArrayDeque<>();

  static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }

  /** The frame with one bit inverted. */
  static String flipped(String hex, int bit) {
    byte[] frame = bytes(hex);
    frame[bit / 8] ^= (byte) (0x80 >> (bit % 8));
    return HexFormat.of().formatHex(frame);
  }

  ScriptedBoard expect(String sent, String answer) {
    exchanges.add(new Exchange(sent, answer));
    return this;
  }

  private byte[] answer(byte[] sent, int length) {
    Exchange next = exchanges.remove();
    HexFormat hex = HexFormat.of();
    assertEquals(hex.formatHex(bytes(next.sent())), hex.formatHex(Arrays.copyOf(sent, length)));
    return bytes(next.answer());
  }

  @Override
  public boolean transfer(byte[] out, byte[] in) {
    System.arraycopy(answer(out, out.length), 0, in, 0, in.length);
    return true;
  }

  @Override
  public void write(byte[] bytes, int length) {
    for (byte each : answer(bytes, length)) {
      arrived.add(each);
    }
  }

  @Override
  public int read(byte[] into, int offset, int length, int timeoutMillis) {
    if (arrived.isEmpty()) {
      pause(timeoutMillis * 1_000_000L);
      return 0;
    }
    into[offset] = arrived.remove();
    return 1;
  }
}
