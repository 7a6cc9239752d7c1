package org.alidade.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.alidade.InputException;
import org.alidade.cli.bench.BenchCommand;
import org.alidade.cli.console.StandardStreams;
import org.alidade.cli.console.Subcommands;
import org.alidade.cli.design.DesignCommand;
import org.alidade.cli.device.ConfigCommand;
import org.alidade.cli.device.RunCommand;
import org.alidade.cli.doctor.DoctorCommand;
import org.alidade.cli.geodesic.GeodesicCommand;
import org.alidade.cli.grid.GridCommand;
import org.alidade.cli.survey.AdjustCommand;
import org.alidade.cli.survey.ExportCommand;
import org.alidade.cli.survey.ReduceCommand;
import org.alidade.cli.survey.ReportCommand;
import org.alidade.cli.triangulation.TriangulationCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code alidade} command: results on stdout, all else on stderr; exit 0, 1 or 2. */
@Command(
    name = "alidade",
    description = "Total station firmware and survey computations.",
    mixinStandardHelpOptions = true,
    version = "Alidade 0.2.0",
    scope = ScopeType.INHERIT)
public final class Alidade implements StandardStreams {
  private static final List<Class<?>> COMMANDS =
      List.of(
          // One command a line, in the order of the help.
          RunCommand.class,
          ConfigCommand.class,
          DoctorCommand.class,
          BenchCommand.class,
          ReduceCommand.class,
          AdjustCommand.class,
          ExportCommand.class,
          ReportCommand.class,
          DesignCommand.class,
          GridCommand.class,
          GeodesicCommand.class,
          TriangulationCommand.class);

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of an error.")
  private boolean verbose;

  private final InputStream in;
  private final OutputStream out;

  private Alidade(InputStream in, OutputStream out) {
    this.out = out;
    this.in = in;
  }

  /** Runs the firmware's commands. */
  public static void main(String[] arguments) {
    System.exit(run(List.of(), arguments));
  }

  /** Runs the firmware's commands and {@code more} on this process's streams. */
  public static int run(List<Class<?>> more, String... arguments) {
    // System.out would hide a full disk or a closed pipe from checkError.
    return run(more, System.in, new FileOutputStream(FileDescriptor.out), System.err, arguments);
  }

  /** Runs the firmware's commands and {@code more}, and returns the exit code. */
  public static int run(
      List<Class<?>> more,
      InputStream in,
      OutputStream out,
      OutputStream err,
      String... arguments) {
    PrintWriter errors = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    return new Alidade(in, out).execute(more, errors, arguments);
  }

  private int execute(List<Class<?>> more, PrintWriter errors, String[] arguments) {
    CommandLine line = new CommandLine(this);
    List<Class<?>> commands = new ArrayList<>(more);
    commands.addAll(COMMANDS);
    addNamed(line, commands, List.of(arguments));
    line.setOut(new PrintWriter(new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16)))
        .setErr(errors)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, given) -> badUsage(e))
        .setExecutionExceptionHandler((e, command, parsed) -> failed(e, command));
    int code = line.execute(arguments);
    if (line.getOut().checkError() && code == ExitCode.OK) {
      line.getErr().println("The output could not be written: the disk is full or the pipe closed");
      return ExitCode.SOFTWARE;
    }
    return code;
  }

  /**
   * Adds the command that the first word names, or all where it names none, for the help and for
   * suggestions. Picocli takes longer to build them all than most take to run.
   */
  private static void addNamed(CommandLine parent, List<Class<?>> commands, List<String> words) {
    for (Class<?> command : commands) {
      if (!words.isEmpty() && command.getAnnotation(Command.class).name().equals(words.get(0))) {
        parent.addSubcommand(build(command, words.subList(1, words.size())));
        return;
      }
    }
    for (Class<?> command : commands) {
      parent.addSubcommand(build(command, List.of()));
    }
  }

  private static CommandLine build(Class<?> command, List<String> words) {
    CommandLine line = new CommandLine(command);
    Subcommands group = command.getAnnotation(Subcommands.class);
    if (group != null) {
      addNamed(line, List.of(group.value()), words);
    }
    return line;
  }

  @Override
  public InputStream input() {
    return in;
  }

  @Override
  public OutputStream output() {
    return out;
  }

  private static int badUsage(ParameterException e) {
    CommandLine command = e.getCommandLine();
    command.getErr().println(e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, command.getErr());
    command.getErr().println("See: " + command.getCommandSpec().qualifiedName() + " --help");
    return ExitCode.USAGE;
  }

  private int failed(Exception e, CommandLine command) {
    command.getOut().flush();
    PrintWriter errors = command.getErr();
    errors.println(e.getMessage() == null ? e.toString() : e.getMessage());
    if (verbose) {
      e.printStackTrace(errors);
    }
    return e instanceof InputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
  }
}
