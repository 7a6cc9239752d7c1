package org.alidade.simulator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.alidade.InputException;
import org.alidade.simulator.crew.ShotPace;
import org.alidade.simulator.demo.Demo;
import org.alidade.simulator.demo.HeadlessDemo;
import org.alidade.threads.Shutdown;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code alidade demo}. */
@Command(
    name = "demo",
    description = "Watch a simulated crew survey a street, in the browser and with no set-up.")
final class DemoCommand implements Callable<Integer> {
  private static final double WATCHING_HERTZ = 2;

  @Spec private CommandSpec spec;
  @Mixin private ShotsOption shots;

  @Option(
      names = "--headless",
      description = "Serve no page, and print each point's message as the broker gave it.")
  private boolean headless;

  @Option(
      names = "--http",
      paramLabel = "PORT",
      description = "The port of the address that it prints (default: a free one).")
  private int port;

  @Option(names = "--no-browser", description = "Print the address without opening it.")
  private boolean noBrowser;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (headless) {
      printMessages(shots.count());
    } else {
      show(shots.count());
    }
    return 0;
  }

  private void printMessages(long count) throws IOException, InterruptedException {
    if (port != 0) {
      throw new InputException("--headless serves no page. Leave out either it or --http");
    }
    ShotPace pace = new ShotPace(shots.isGiven() ? Double.POSITIVE_INFINITY : WATCHING_HERTZ);
    try (HeadlessDemo demo = new HeadlessDemo()) {
      Shutdown.guard(
          demo::close, () -> demo.run(count, pace, message -> print(new String(message, UTF_8))));
    }
  }

  private void show(long count) throws IOException {
    try (Demo demo = new Demo(port, count, WATCHING_HERTZ)) {
      Shutdown.guard(
          demo::close,
          () -> {
            PrintWriter err = spec.commandLine().getErr();
            err.println("A simulated crew is surveying a street. Ctrl-C ends it. Watch them at:");
            err.flush();
            print(demo.address().toString());
            if (!noBrowser) {
              UsersBrowser.open(demo.address());
            }
            demo.awaitEnd();
          });
    }
  }

  private void print(String line) {
    PrintWriter out = spec.commandLine().getOut();
    out.println(line);
    if (out.checkError()) {
      throw new IllegalStateException("The output has been closed");
    }
  }
}
