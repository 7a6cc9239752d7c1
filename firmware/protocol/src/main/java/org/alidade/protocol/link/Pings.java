package org.alidade.protocol.link;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttPingSender;
import org.eclipse.paho.client.mqttv3.MqttToken;
import org.eclipse.paho.client.mqttv3.internal.ClientComms;
import org.eclipse.paho.client.mqttv3.internal.wire.MqttPingReq;
import org.jspecify.annotations.Nullable;

/**
 * The pings of one link, twice in each keep-alive time. Thread-safe.
 *
 * <p>Paho's own pinger hangs up when a ping is held up behind a long message, and follows the wall
 * clock. This one leaves the judgement to {@link LinkLiveness}, and has no thread of its own.
 */
final class Pings implements MqttPingSender {
  private final Queue<Runnable> unanswered = new ConcurrentLinkedQueue<>();
  private volatile @Nullable ClientComms comms;

  /** Runs {@code onAnswer} once the broker has read everything written before this call. */
  synchronized void send(Runnable onAnswer) {
    ClientComms present = comms;
    if (present == null) {
      return;
    }
    unanswered.add(onAnswer);
    try {
      present.sendNoWait(new MqttPingReq(), new MqttToken("ping"));
    } catch (MqttException linkIsDown) {
      stop();
    }
  }

  /** The oldest ping has been answered. */
  void answered() {
    Runnable onAnswer = unanswered.poll();
    if (onAnswer != null) {
      onAnswer.run();
    }
  }

  @Override
  public void init(ClientComms comms) {
    this.comms = comms;
  }

  @Override
  public void start() {
    ClientComms present = comms;
    if (present != null) {
      schedule(present.getKeepAlive() / 2);
    }
  }

  @Override
  public void schedule(long millis) {
    CompletableFuture.delayedExecutor(millis, MILLISECONDS, Runnable::run)
        .execute(
            () -> {
              send(() -> {});
              start();
            });
  }

  @Override
  public void stop() {
    comms = null;
    unanswered.clear();
  }
}
