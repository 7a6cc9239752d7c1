package org.alidade.cli.doctor;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.alidade.cli.doctor.CheckResult.Verdict;
import org.alidade.config.Settings;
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

  @Override
  public Integer call() {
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
    return Doctor.examine(settings, new RaspberryPi(), print) ? ExitCode.OK : ExitCode.SOFTWARE;
  }
}
