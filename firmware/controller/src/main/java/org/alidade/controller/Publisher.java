package org.alidade.controller;

import java.util.concurrent.atomic.AtomicLong;
import org.alidade.controller.job.OpenJob;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.uplink.Outbox;
import org.alidade.instruments.Controls;
import org.alidade.protocol.command.Reply;
import org.tinylog.Logger;

/** Tells the broker, the operator and the light what has been committed. For the command thread. */
final class Publisher {
  private final JobStore store;
  private final OpenJob job;
  private final Outbox outbox;
  private final Controls controls;
  private final AtomicLong answered = new AtomicLong();

  Publisher(JobStore store, OpenJob job, Outbox outbox, Controls controls) {
    this.store = store;
    this.job = job;
    this.outbox = outbox;
    this.controls = controls;
  }

  /** Sends the records of a command, and then its reply. */
  void reply(CommandQueue.Waiting command, Reply reply) {
    // A page that only looks sends no id, and must not make other pages look.
    if (command.isRemote() || command.request().id() != null) {
      answered.incrementAndGet();
    }
    changed();
    switch (command.sender()) {
      case BROKER -> outbox.add(reply);
      case OPERATOR -> command.reply().complete(reply);
      case TRIGGER -> {
        if (reply.fields().has("error")) {
          Logger.warn("Shot refused: {}", reply.fields().text("error"));
          controls.show(Controls.Light.REFUSED);
        }
      }
    }
  }

  /** Sends the records and the status as they now are. */
  void changed() {
    outbox.announce();
    if (store.trouble().isPresent()) {
      controls.show(Controls.Light.REFUSED);
    } else {
      controls.show(
          job.setups().inForce() == null ? Controls.Light.NOT_READY : Controls.Light.READY);
    }
  }

  /** How many commands have been answered. For any thread. */
  long answered() {
    return answered.get();
  }
}
