package org.alidade.cli.device;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.alidade.config.JobSettings;
import org.alidade.config.Settings;
import org.alidade.geodesy.Decimals;
import org.alidade.instruments.driver.SettingsFile;
import org.alidade.protocol.link.BrokerEndpoint;
import org.alidade.survey.station.Frame;
import org.alidade.survey.station.GridFrame;
import org.alidade.survey.station.LocalFrame;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code alidade config}. */
@Command(name = "config", description = "Work with a device's configuration file.")
public final class ConfigCommand {
  @Spec private CommandSpec spec;

  @Command(
      name = "check",
      description = "List every problem in a configuration and its control file, each with a mend.")
  void check(@Parameters(paramLabel = "FILE", description = "The TOML file.") Path file) {
    Settings settings = SettingsFile.read(file, spec.commandLine().getErr()::println);
    JobSettings job = settings.job();
    boolean correctsForAir = settings.instrument().atmosphere() != null;
    PrintWriter out = spec.commandLine().getOut();
    out.println(file + " is valid");
    out.println("device      " + settings.device().id());
    out.println("data        " + settings.device().dataDir());
    out.println("job         " + job.name());
    out.println("crs         " + describe(job.frame()));
    out.println("unit        " + job.frame().unit());
    out.println("refraction  " + job.frame().refraction());
    out.println("control     " + job.control().marks().size() + " known");
    out.println("prism       " + describe(settings.instrument().prism()));
    out.println("atmosphere  " + (correctsForAir ? "corrected" : "left to the distance meter"));
    out.println("broker      " + settings.mqtt().url());
    BrokerEndpoint broker = settings.mqtt().broker();
    if (broker.tls() != null) {
      out.println("tls         " + broker.tls());
    }
    if (broker.login() != null) {
      out.println("login       " + broker.login());
    }
  }

  private static String describe(OptionalDouble prism) {
    return prism.isEmpty()
        ? "left to the instrument"
        : Decimals.of(prism.getAsDouble() * 1000, 1) + " mm, in place of the instrument's";
  }

  private static String describe(Frame frame) {
    if (frame instanceof LocalFrame plane) {
      return "local, scale " + plane.scale() + ", curvature " + (plane.curvature() ? "on" : "off");
    }
    GridFrame map = (GridFrame) frame;
    String name = map.grid().name().equals(map.crs()) ? "" : " (" + map.grid().name() + ")";
    return map.crs() + name + ", geoid " + map.geoid();
  }
}
