package org.alidade.protocol.command;

import org.alidade.protocol.json.JsonIn;

/**
 * Adjusts all the sights of the current job as one network.
 *
 * @param apply also store the adjusted points, so that their names mean the new coordinates
 * @param force apply them although an observation is suspect
 */
public record Adjust(boolean apply, boolean force) implements Command.Storing, Command.Previewable {
  static Adjust read(JsonIn in) {
    return new Adjust(in.bool("apply", false), in.bool("force", false));
  }
}
