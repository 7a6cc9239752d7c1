package org.alidade.protocol.command;

import org.alidade.protocol.json.JsonIn;
import org.jspecify.annotations.Nullable;

/** The run and the job store that a command is meant for; each null unless its sender says. */
public record Addressee(@Nullable String run, @Nullable String store) {
  /** Whichever device gets it. */
  public static final Addressee ANY = new Addressee(null, null);

  static Addressee read(JsonIn in) {
    return new Addressee(
        in.has("for_run") ? in.text("for_run") : null,
        in.has("for_store") ? in.text("for_store") : null);
  }
}
