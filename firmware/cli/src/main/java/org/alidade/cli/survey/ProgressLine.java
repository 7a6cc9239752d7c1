package org.alidade.cli.survey;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongSupplier;
import org.alidade.fieldbook.reduction.Progress;

/** One line of a terminal that is rewritten while a long job runs. A short job never shows it. */
final class ProgressLine implements Progress, AutoCloseable {
  private static final long EVERY_NANOS = 400_000_000;

  private final PrintWriter err;
  private final boolean whileChecking;
  private final boolean whileReducing;
  private final LongSupplier nanos;
  private long drawnAt;
  private int width;

  ProgressLine(PrintWriter err, boolean whileChecking, boolean whileReducing, LongSupplier nanos) {
    this.err = err;
    this.whileChecking = whileChecking;
    this.whileReducing = whileReducing;
    this.nanos = nanos;
    drawnAt = nanos.getAsLong();
  }

  /** Silent unless stderr is a terminal, and gives way to rows that are printed on one. */
  static ProgressLine onTerminal(PrintWriter err, boolean printsRows) {
    boolean shown = isTerminal(2);
    return new ProgressLine(err, shown, shown && !(printsRows && isTerminal(1)), System::nanoTime);
  }

  @Override
  public void checking(int line) {
    if (whileChecking) {
      draw("Checking line " + line);
    }
  }

  @Override
  public void reducing(double share) {
    if (whileReducing) {
      draw("Reducing: " + (int) (100 * share) + "%");
    }
  }

  /** Leaves the line empty for a message. */
  void clear() {
    if (width > 0) {
      err.print("\r" + " ".repeat(width) + "\r");
      err.flush();
      width = 0;
    }
  }

  @Override
  public void close() {
    clear();
  }

  private void draw(String text) {
    long now = nanos.getAsLong();
    if (now - drawnAt >= EVERY_NANOS) {
      drawnAt = now;
      width = Math.max(width, text.length());
      err.print("\r" + text + " ".repeat(width - text.length()));
      err.flush();
    }
  }

  /** The JDK tells only whether stdin and stdout both are one, and stdout is usually a file. */
  private static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return false;
    }
  }
}
