package org.alidade.simulator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.alidade.cli.Alidade;

/** Runs the desktop's command line in this process. */
final class Run {
  private Run() {}

  /** The lines that a successful run prints. */
  static List<String> lines(Object... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int exit = Alidade.run(Desktop.COMMANDS, InputStream.nullInputStream(), out, err, words);
    assertEquals(0, exit, () -> err.toString(UTF_8));
    return out.toString(UTF_8).lines().toList();
  }

  /** The cells of each CSV row after the header. */
  static List<String[]> rows(Object... arguments) {
    return lines(arguments).stream().skip(1).map(line -> line.split(",", -1)).toList();
  }
}
