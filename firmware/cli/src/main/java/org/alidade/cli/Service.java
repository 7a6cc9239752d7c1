package org.alidade.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Objects;
import org.alidade.InputException;
import org.alidade.cli.device.RunCommand;
import org.alidade.cli.device.WireLogOption;
import picocli.CommandLine.ExitCode;

/**
 * The package's entry. The service's own {@code run --config FILE} needs no parser, and starts
 * sooner without one; every other line is {@link Alidade}'s.
 */
final class Service {
  private Service() {}

  public static void main(String[] words) {
    if (words.length == 3
        && words[0].equals("run")
        && words[1].equals("--config")
        && !words[2].startsWith("-")) {
      System.exit(run(words[2]));
    }
    Alidade.main(words);
  }

  private static int run(String config) {
    try {
      RunCommand.run(Path.of(config), new WireLogOption());
      return ExitCode.OK;
    } catch (IOException | RuntimeException e) {
      new PrintStream(System.err, true, UTF_8)
          .println(Objects.requireNonNullElse(e.getMessage(), e.toString()));
      return e instanceof InputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }
  }
}
