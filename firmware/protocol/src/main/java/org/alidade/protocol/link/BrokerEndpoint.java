package org.alidade.protocol.link;

import java.net.URI;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Where a broker is, how long it may stay silent before the link counts as dead, and how the two
 * ends know each other.
 *
 * @param url {@code tcp://host:port}, or {@code ssl://host:port} if there is {@code tls}
 */
public record BrokerEndpoint(
    URI url, Duration keepAlive, @Nullable Tls tls, @Nullable Login login) {
  /** Refuses a URL that would carry a password into logs, or promises what is not there. */
  public BrokerEndpoint {
    if (url.toString().contains("@") || !(tls == null ? "tcp" : "ssl").equals(url.getScheme())) {
      throw new IllegalArgumentException("A broker is tcp://host:port, or ssl:// with TLS");
    }
  }

  /** A broker on plain TCP that admits anyone. */
  public BrokerEndpoint(URI url, Duration keepAlive) {
    this(url, keepAlive, null, null);
  }
}
