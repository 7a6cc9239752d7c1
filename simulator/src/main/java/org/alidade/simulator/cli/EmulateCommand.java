package org.alidade.simulator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.alidade.InputException;
import org.alidade.cli.console.StandardStreams;
import org.alidade.config.Settings;
import org.alidade.fieldbook.csv.PointCsv;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonOut;
import org.alidade.simulator.crew.Emulation;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.survey.station.Mark;
import org.alidade.threads.Shutdown;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code alidade emulate}. */
@Command(
    name = "emulate",
    sortOptions = false,
    description = {
      "Serve an emulated instrument on a TCP port or a pseudo-terminal, until it is stopped.",
      "Orders on stdin aim it, and each gets a line of JSON: " + Emulation.ORDERS + "."
    })
final class EmulateCommand implements Callable<Integer> {
  private static final int LONGEST_ORDER = 1000;

  @Spec private CommandSpec spec;
  @Mixin private SiteOptions options;

  @Option(
      names = "--port",
      paramLabel = "tcp://127.0.0.1:N|PATH",
      description = "Where to serve it (default: the configuration's port).")
  private @Nullable String port;

  @Option(
      names = "--write-control",
      paramLabel = "CSV",
      description = "Write the site's control marks to this new file, for the device's job.")
  private @Nullable Path controlFile;

  private final CompletableFuture<Void> ended = new CompletableFuture<>();

  @Override
  public Integer call() throws IOException {
    Settings settings = options.settings();
    SimulatedSite site = options.site(settings);
    try (Emulation emulation =
        new Emulation(settings, site, options.seed(), port, ended::completeExceptionally)) {
      if (controlFile != null) {
        writeControl(controlFile, site, settings);
      }
      print(JsonOut.bytes(out -> out.bool("ok", true).text("port", emulation.port())));
      Thread orders = new Thread(() -> takeOrders(emulation), "alidade-orders");
      orders.setDaemon(true);
      orders.start();
      Shutdown.guard(emulation::close, ended::join);
    } catch (CompletionException e) {
      throw new IOException("The emulator has failed: " + e.getCause(), e);
    }
    return 0;
  }

  private static void writeControl(Path file, SimulatedSite site, Settings settings)
      throws IOException {
    PointCsv csv = new PointCsv(settings.job().frame().unit(), MessageFormat.LENGTH);
    StringBuilder text = new StringBuilder(PointCsv.HEADER);
    for (Mark mark : site.controlWith(settings.job().control()).marks()) {
      text.append(csv.row(mark.name(), mark.easting(), mark.northing(), mark.height(), "", ""));
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    if (Files.exists(file)
        && (Files.size(file) != bytes.length || !Arrays.equals(bytes, Files.readAllBytes(file)))) {
      throw new InputException(file + " exists, and holds something else. Name a new file");
    }
    try {
      Files.write(file, bytes);
    } catch (IOException e) {
      throw new InputException(file + " cannot be written. Check its folder", e);
    }
  }

  /** The end of the input ends nothing, so that the emulator can run as a service. */
  private void takeOrders(Emulation emulation) {
    var in = new BufferedReader(new InputStreamReader(StandardStreams.of(spec).input(), UTF_8));
    StringBuilder line = new StringBuilder();
    try {
      for (int c = 0; c >= 0 && !ended.isDone(); ) {
        c = in.read();
        if (c < 0 || c == '\n' || c == '\r') {
          answer(emulation, line.toString());
          line.setLength(0);
        } else if (line.length() <= LONGEST_ORDER) {
          line.append((char) c);
        }
      }
    } catch (IOException | RuntimeException e) {
      ended.completeExceptionally(e);
    }
  }

  private void answer(Emulation emulation, String order) throws IOException {
    try {
      if (order.length() > LONGEST_ORDER) {
        throw new InputException("An order has at most " + LONGEST_ORDER + " characters");
      } else if (order.strip().equalsIgnoreCase("quit")) {
        ended.complete(null);
      } else if (!order.isBlank()) {
        print(emulation.obey(order));
      }
    } catch (InputException e) {
      print(JsonOut.bytes(out -> out.bool("ok", false).text("error", e.getMessage())));
    }
  }

  private void print(byte[] json) {
    PrintWriter out = spec.commandLine().getOut();
    out.println(new String(json, UTF_8));
    out.flush();
  }
}
