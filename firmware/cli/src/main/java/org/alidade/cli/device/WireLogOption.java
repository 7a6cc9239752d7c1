package org.alidade.cli.device;

import java.nio.file.Path;
import org.alidade.instruments.Board;
import org.alidade.instruments.wirelog.WireLog;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --wire-log FILE}. */
public final class WireLogOption {
  @Option(
      names = "--wire-log",
      paramLabel = "FILE",
      description = "Record every byte to and from the instrument.")
  private @Nullable Path file;

  /** No log, unless the option is then given. */
  public WireLogOption() {}

  /** The board, logged if the user asked for that. */
  Board around(Board board) {
    return WireLog.around(board, file);
  }

  /** The same for an emulated board. */
  public Board aroundEmulated(Board board) {
    return WireLog.aroundEmulated(board, file);
  }
}
