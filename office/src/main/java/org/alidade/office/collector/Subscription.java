package org.alidade.office.collector;

import java.util.Optional;
import java.util.UUID;
import org.alidade.protocol.link.Backoff;
import org.alidade.protocol.link.BrokerEndpoint;
import org.alidade.protocol.link.BrokerLink;
import org.alidade.protocol.link.BrokerMessage;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** The link to the broker, replaced whenever it fails. One thread tends it; any may publish. */
final class Subscription implements BrokerLink.Listener, AutoCloseable {
  private final BrokerEndpoint broker;
  private final Inbox inbox;
  private final Backoff backoff = new Backoff();

  /** Its own, or two offices on one broker would throw each other off. */
  private final String clientId = "office" + UUID.randomUUID().toString().substring(24);

  private volatile @Nullable BrokerLink link;
  private volatile @Nullable String problem;
  private long nextTry = System.nanoTime();
  private boolean wasOpen;

  Subscription(BrokerEndpoint broker, Inbox inbox) {
    this.broker = broker;
    this.inbox = inbox;
  }

  /** Returns whether the link has opened or failed since the last call. */
  boolean tend(long now) {
    BrokerLink present = link;
    if (present == null) {
      if (now - nextTry >= 0) {
        link = BrokerLink.open(broker, clientId, null, "alidade/#", this);
      }
      return false;
    }
    String failure = present.failure();
    if (failure != null) {
      boolean news = problem == null;
      problem = "No link to the broker at " + broker.url() + ": " + failure + ". Trying again";
      if (news) {
        Logger.warn(problem);
      }
      close();
      nextTry = now + backoff.nextNanos();
      return news;
    }
    if (wasOpen || !present.isOpen()) {
      return false;
    }
    wasOpen = true;
    problem = null;
    backoff.reset();
    Logger.info("Collecting from {}", broker.url());
    return true;
  }

  /** Whether there is a link at all, even one that has yet to confirm its subscription. */
  boolean exists() {
    return link != null;
  }

  boolean isOpen() {
    BrokerLink present = link;
    return present != null && present.isOpen();
  }

  Optional<String> problem() {
    return isOpen() ? Optional.empty() : Optional.ofNullable(problem);
  }

  /** Returns false if there is no link. Nothing is kept for later: a command must not come late. */
  boolean publish(BrokerMessage message) {
    BrokerLink present = link;
    if (present == null || !present.isOpen()) {
      return false;
    }
    present.publish(message, () -> {});
    return true;
  }

  @Override
  public void received(BrokerMessage message) {
    inbox.offer(message);
  }

  @Override
  public int maxPayloadBytes() {
    return MessageSorter.MAX_BYTES;
  }

  @Override
  public void changed() {
    // The next round sees it.
  }

  @Override
  public void close() {
    BrokerLink present = link;
    link = null;
    wasOpen = false;
    if (present != null) {
      present.close();
    }
  }
}
