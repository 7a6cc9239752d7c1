package org.alidade.cli.console;

import java.io.InputStream;
import java.io.OutputStream;
import picocli.CommandLine.Model.CommandSpec;

/** The bytes into and out of one run, which the top command holds for those below it. */
public interface StandardStreams {
  /** Those of the run that {@code command} belongs to. */
  static StandardStreams of(CommandSpec command) {
    return (StandardStreams) command.root().userObject();
  }

  /** The standard input. */
  InputStream input();

  /** The standard output, for results that are bytes already. */
  OutputStream output();
}
