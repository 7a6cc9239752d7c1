package org.alidade.protocol.link;

import java.time.Duration;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;

/**
 * One connection with one subscription. Thread-safe; no call blocks.
 *
 * <p>A link is never mended: once it has a {@link #failure}, its owner closes it and opens another.
 * That avoids Paho's own reconnection, and the stuck states that its users report. The session is
 * clean, so the broker hands over nothing that was sent while the link was down.
 */
public final class BrokerLink implements AutoCloseable {
  /** The most messages that may await their acknowledgement. */
  public static final int MAX_IN_FLIGHT = 500;

  private static final Duration OPENING = Duration.ofSeconds(15);
  private static final int SUBSCRIPTION_REFUSED = 0x80;

  /** Told of a link's events on Paho's thread, which it must not keep long. */
  public interface Listener {
    /** A message has arrived. */
    void received(BrokerMessage message);

    /** The link has opened or failed. */
    void changed();

    /** A longer payload arrives shortened, though still longer than this. */
    default int maxPayloadBytes() {
      return 4 << 20;
    }

    /**
     * Whether a message that is retained while the link is open must arrive marked as such, at the
     * cost of a round trip. Only for a filter without wildcards.
     */
    default boolean checksRetained() {
      return false;
    }

    /**
     * A topic whose retained message is to be received before the link opens, or null. The link
     * opens all the same if the broker's access rules withhold it.
     */
    default @Nullable String readsFirst() {
      return null;
    }
  }

  private final LinkSocketFactory sockets;
  private final long started = System.nanoTime();
  private final Pings pings = new Pings();
  private final LinkLiveness watch;
  private final MqttAsyncClient client;
  private final Listener listener;
  private volatile boolean open;
  private volatile @Nullable String failure;

  private BrokerLink(BrokerEndpoint broker, String clientId, Listener listener)
      throws MqttException {
    this.listener = listener;
    sockets = new LinkSocketFactory(broker, listener.maxPayloadBytes());
    watch = new LinkLiveness(broker.keepAlive(), started);
    client =
        new MqttAsyncClient(
            LinkSocketFactory.plainUrl(broker), clientId, new MemoryPersistence(), pings) {
          @Override
          protected NetworkModule[] createNetworkModules(String url, MqttConnectOptions options)
              throws MqttException {
            NetworkModule socket = super.createNetworkModules(url, options)[0];
            return new NetworkModule[] {new ObservedSocket(socket, watch, pings)};
          }
        };
  }

  /** Starts to connect, and then to subscribe to {@code filter}. */
  public static BrokerLink open(
      BrokerEndpoint broker,
      String clientId,
      @Nullable BrokerMessage will,
      String filter,
      Listener listener) {
    BrokerLink link;
    try {
      link = new BrokerLink(broker, clientId, listener);
    } catch (MqttException e) {
      throw new IllegalStateException("No MQTT client for " + broker.url(), e);
    }
    link.connect(broker, will, filter);
    return link;
  }

  /** Whether the link is connected and subscribed. */
  public boolean isOpen() {
    return open && failure == null;
  }

  /** Why the link is of no more use, or null. Only asking finds a link that has fallen silent. */
  public @Nullable String failure() {
    long now = System.nanoTime();
    if (open) {
      String verdict = watch.verdict(now);
      if (verdict != null) {
        fail(verdict);
      }
    } else if (now - started > OPENING.toNanos()) {
      fail("no answer in " + OPENING.toSeconds() + " s");
    }
    return failure;
  }

  /** Sends a message, and runs {@code onDelivery} on Paho's thread when the broker has it. */
  public void publish(BrokerMessage message, Runnable onDelivery) {
    int bytes = message.topic().length() + message.payload().length;
    Runnable delivered =
        () -> {
          watch.delivered(bytes, System.nanoTime());
          onDelivery.run();
        };
    watch.sent(bytes, System.nanoTime());
    attempt(
        done ->
            client.publish(
                message.topic(), message.payload(), message.qos(), message.retained(), null, done),
        token -> {
          if (message.qos() == 0) {
            // It has only been written, perhaps into a long queue. A ping follows it through.
            pings.send(delivered);
          } else {
            delivered.run();
          }
        });
  }

  /** Takes leave of the broker, which then drops the will. The link fails once that is sent. */
  public void disconnect() {
    attempt(done -> client.disconnect(0, null, done), token -> fail("disconnected"));
  }

  /** Cuts the connection. Without a {@link #disconnect} before it, the broker sends the will. */
  @Override
  public void close() {
    open = false;
    failure = "closed";
    // Paho ends its threads when its socket fails. Its forcible disconnection would race with
    // their start, and leave some behind.
    sockets.cut();
  }

  private void connect(BrokerEndpoint broker, @Nullable BrokerMessage will, String filter) {
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setCleanSession(true);
    options.setKeepAliveInterval(Math.toIntExact(broker.keepAlive().toSeconds()));
    options.setConnectionTimeout(Math.toIntExact(OPENING.toSeconds()));
    // Paho counts a message out only after it has told us, so leave it room.
    options.setMaxInflight(2 * MAX_IN_FLIGHT);
    options.setSocketFactory(sockets);
    if (will != null) {
      options.setWill(will.topic(), will.payload(), will.qos(), will.retained());
    }
    Login login = broker.login();
    if (login != null) {
      login.addTo(options);
    }
    client.setCallback(new Events(filter));
    attempt(connected -> client.connect(options, null, connected), token -> subscribe(filter));
  }

  private void subscribe(String filter) {
    String first = listener.readsFirst();
    if (first != null) {
      attempt(done -> client.subscribe(first, 0, null, done), token -> {});
      attempt(done -> client.unsubscribe(first, null, done), token -> {});
    }
    attempt(done -> client.subscribe(filter, 1, null, done), this::subscribed);
  }

  private void subscribed(IMqttToken token) {
    if (token.getGrantedQos()[0] == SUBSCRIPTION_REFUSED) {
      fail("the broker's access rules refuse the subscription");
    } else {
      open = true;
      listener.changed();
    }
  }

  private void attempt(Action action, Consumer<IMqttToken> then) {
    try {
      action.start(
          new IMqttActionListener() {
            @Override
            public void onSuccess(IMqttToken token) {
              then.accept(token);
            }

            @Override
            public void onFailure(IMqttToken token, Throwable cause) {
              fail(cause);
            }
          });
    } catch (MqttException e) {
      fail(e);
    }
  }

  private void fail(Throwable thrown) {
    String refusal = sockets.refusal();
    if (refusal != null) {
      fail(refusal);
      return;
    }
    if (thrown instanceof MqttException e
        && (e.getReasonCode() == MqttException.REASON_CODE_FAILED_AUTHENTICATION
            || e.getReasonCode() == MqttException.REASON_CODE_NOT_AUTHORIZED)) {
      fail("the broker does not admit this client. Check the user name and the password");
      return;
    }
    Throwable cause = thrown.getCause();
    String detail = cause == null || cause.getMessage() == null ? "" : ": " + cause.getMessage();
    fail(thrown.getMessage() + detail);
  }

  private void fail(String reason) {
    if (failure == null) {
      failure = reason;
      listener.changed();
    }
  }

  private interface Action {
    void start(IMqttActionListener done) throws MqttException;
  }

  private final class Events implements MqttCallback {
    private final String filter;
    private final RetainCheck check =
        new RetainCheck(this::askForRetained, listener::received, listener.maxPayloadBytes());

    Events(String filter) {
      this.filter = filter;
    }

    /** What is retained may follow its acknowledgement, so a second request marks the end. */
    private void askForRetained() {
      attempt(done -> client.subscribe(filter, 1, null, done), token -> {});
      attempt(
          done -> client.unsubscribe(filter + "/none", null, done),
          token -> check.answered(sockets.messages()));
    }

    @Override
    public void connectionLost(Throwable cause) {
      fail(cause);
    }

    @Override
    public void messageArrived(String topic, MqttMessage message) {
      BrokerMessage arrived =
          new BrokerMessage(topic, message.getPayload(), message.getQos(), message.isRetained());
      if (!listener.checksRetained()) {
        listener.received(arrived);
      } else if (topic.equals(filter)) {
        check.arrived(arrived);
      } else {
        check.passed(arrived);
      }
    }

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {}
  }
}
