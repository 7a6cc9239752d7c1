package org.alidade.protocol.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.alidade.testkit.Authority;
import org.alidade.testkit.Await;

/** A link that has opened or failed, and what it has heard as "topic text". */
final class Client implements BrokerLink.Listener, AutoCloseable {
  final List<String> heard = new CopyOnWriteArrayList<>();
  final BrokerLink link;

  Client(int port, Tls tls, String id, String filter) {
    URI url = URI.create("ssl://127.0.0.1:" + port);
    link =
        BrokerLink.open(
            new BrokerEndpoint(url, Duration.ofSeconds(60), tls, null), id, null, filter, this);
    Await.until("the link opens or fails", () -> link.isOpen() || link.failure() != null);
  }

  static Tls tls(Authority trusted, Authority issuer, String name) throws IOException {
    var chain = Pem.certificates(Files.readString(issuer.file(name + ".crt")));
    return new Tls(
        Pem.certificates(Files.readString(trusted.file("ca.crt"))),
        chain,
        Pem.key(Files.readString(issuer.file(name + ".key")), chain.get(0)));
  }

  void publish(String topic, String text) {
    AtomicBoolean sent = new AtomicBoolean();
    link.publish(BrokerMessage.assured(topic, text.getBytes(UTF_8)), () -> sent.set(true));
    Await.until("the broker has it", sent::get);
  }

  @Override
  public void received(BrokerMessage message) {
    heard.add(message.topic() + " " + new String(message.payload(), UTF_8));
  }

  @Override
  public void changed() {}

  @Override
  public void close() {
    link.close();
  }
}
