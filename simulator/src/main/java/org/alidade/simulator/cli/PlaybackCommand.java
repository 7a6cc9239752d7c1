package org.alidade.simulator.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.alidade.config.Settings;
import org.alidade.fieldbook.csv.PointCsv;
import org.alidade.geodesy.Decimals;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.simulator.playback.Playback;
import org.alidade.survey.correction.Reading;
import org.tinylog.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code alidade playback}. */
@Command(
    name = "playback",
    description = "Play a wire log back to the driver. Prints each reading and fault, as CSV.")
final class PlaybackCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--config",
      required = true,
      paramLabel = "FILE",
      description = "The configuration of the device that made the log.")
  private Path config = Path.of("");

  @Parameters(paramLabel = "LOG", description = "A file from --wire-log.")
  private Path log = Path.of("");

  @Override
  public Integer call() throws IOException {
    Settings settings = SettingsFile.read(config, Logger::warn);
    spec.commandLine().getOut().println("seconds,call,point,hz_deg,v_deg,slope_m,fault");
    Playback.play(log, settings.instrument().driver(), this::print);
    return 0;
  }

  private void print(Playback.Outcome outcome) {
    Reading reading = outcome.reading();
    StringBuilder row = new StringBuilder(Decimals.of(outcome.seconds(), 3));
    PointCsv.appendText(row.append(',').append(outcome.call().word()).append(','), outcome.point());
    row.append(cell(Math.toDegrees(reading.horizontal()), 7))
        .append(cell(Math.toDegrees(reading.vertical()), 7))
        .append(cell(reading.slope(), 5));
    spec.commandLine().getOut().println(PointCsv.appendText(row.append(','), outcome.fault()));
  }

  private static String cell(double value, int decimals) {
    return Double.isNaN(value) ? "," : "," + Decimals.of(value, decimals);
  }
}
