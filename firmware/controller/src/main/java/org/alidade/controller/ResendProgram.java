package org.alidade.controller;

import org.alidade.InputException;
import org.alidade.controller.program.Outcome;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.uplink.Outbox;
import org.alidade.protocol.command.Command;

/** Publishes stored records again. */
record ResendProgram(JobStore store, Outbox outbox) {
  Outcome resend(Command.Resend command) {
    long to = Math.min(command.to(), store.newest());
    if (command.from() > to) {
      throw new InputException("from: the newest record is " + store.newest());
    }
    if (!outbox.resend(command.from(), to)) {
      throw new InputException("too many resends are waiting. Ask again later, with a new id");
    }
    return Outcome.done(
        out -> out.text("store", store.id()).integer("from", command.from()).integer("to", to));
  }
}
