package org.alidade.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** What one run of the command line gave. */
public record Run(int exit, String out, String err) {
  public static Run of(String... arguments) {
    return withInput("", arguments);
  }

  public static Run withInput(String input, String... arguments) {
    var in = new ByteArrayInputStream(input.getBytes(UTF_8));
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int exit = Alidade.run(List.of(), in, out, err, arguments);
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }
}
