package org.alidade.cli.doctor;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.alidade.cli.console.StandardStreams;
import org.alidade.cli.doctor.CheckResult.Verdict;
import org.alidade.config.Settings;
import org.alidade.controller.Firmware;
import org.alidade.instruments.Board;
import org.alidade.instruments.board.RaspberryPi;
import org.alidade.instruments.driver.SettingsFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code alidade doctor}. */
@Command(
    name = "doctor",
    description = "Check ports, sensors, clock, disk and broker, and say how to mend what fails.")
public final class DoctorCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--config",
      required = true,
      paramLabel = "FILE",
      description = "The configuration of the device to check.")
  private Path config = Path.of("");

  @Option(
      names = "--commission",
      description =
          "Instead, find the senses and zeros of a sensor head step by step, and store them.")
  private boolean commission;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    Consumer<CheckResult> print =
        finding -> {
          out.println(finding);
          out.flush();
        };
    List<String> warnings = new ArrayList<>();
    Settings settings = SettingsFile.read(config, warnings::add);
    print.accept(new CheckResult(Verdict.OK, "configuration", config + " is valid"));
    warnings.forEach(words -> print.accept(new CheckResult(Verdict.NOTE, "configuration", words)));
    if (commission) {
      try (Board board = new RaspberryPi();
          Firmware firmware = Firmware.start(settings, board, command -> {})) {
        BufferedReader in =
            new BufferedReader(
                new InputStreamReader(StandardStreams.of(spec).input(), StandardCharsets.UTF_8));
        return GuidedCommissioning.run(firmware, in, out) ? ExitCode.OK : ExitCode.SOFTWARE;
      } finally {
        out.flush();
      }
    }
    return Doctor.examine(settings, new RaspberryPi(), print) ? ExitCode.OK : ExitCode.SOFTWARE;
  }
}
