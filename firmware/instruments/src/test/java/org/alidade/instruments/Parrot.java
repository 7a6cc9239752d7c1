package org.alidade.instruments;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An instrument that gives fixed answers to the commands it knows and ignores the rest, in virtual
 * time. It allocates nothing while a driver talks to it.
 */
public final class Parrot extends OnePortBoard {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Phrase(byte[] command, byte[] answer, Runnable then) {}

  private final List<Phrase> phrases = new ArrayList<>();
  private final byte[] waiting = new byte[1 << 16];
  private int taken;
  private int given;
  private int commands;

  /** From now on it answers {@code command} so. */
  public Parrot on(String command, String answer) {
    phrases.add(0, new Phrase(command.getBytes(ISO_8859_1), answer.getBytes(ISO_8859_1), () -> {}));
    return this;
  }

  /** Runs {@code then} each time that it has answered {@code command}, which it knows. */
  public void after(String command, Runnable then) {
    byte[] known = command.getBytes(ISO_8859_1);
    phrases.replaceAll(
        each ->
            Arrays.equals(each.command(), known) ? new Phrase(known, each.answer(), then) : each);
  }

  /** Sends something unasked. */
  public void say(String text) {
    give(text.getBytes(ISO_8859_1));
  }

  /** How often it was written to. */
  public int commands() {
    return commands;
  }

  private void give(byte[] bytes) {
    for (byte each : bytes) {
      waiting[given++ & 0xFFFF] = each;
    }
  }

  @Override
  public void write(byte[] bytes, int length) {
    commands++;
    for (int i = 0; i < phrases.size(); i++) {
      byte[] known = phrases.get(i).command();
      if (Arrays.equals(known, 0, known.length, bytes, 0, length)) {
        give(phrases.get(i).answer());
        phrases.get(i).then().run();
        return;
      }
    }
  }

  @Override
  public int read(byte[] into, int offset, int length, int timeoutMillis) {
    int count = Math.min(length, given - taken);
    for (int i = 0; i < count; i++) {
      into[offset + i] = waiting[taken++ & 0xFFFF];
    }
    pause(count == 0 ? timeoutMillis * 1_000_000L : 0);
    return count;
  }
}
