package org.alidade.simulator.cli;

import java.util.List;
import org.alidade.cli.Alidade;

/** The {@code alidade} command on a desktop. */
public final class Desktop {
  static final List<Class<?>> COMMANDS =
      List.of(
          DemoCommand.class,
          OfficeCommand.class,
          SimulateCommand.class,
          EmulateCommand.class,
          PlaybackCommand.class);

  private Desktop() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] arguments) {
    System.exit(Alidade.run(COMMANDS, arguments));
  }
}
