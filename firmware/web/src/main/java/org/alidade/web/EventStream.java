package org.alidade.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Server-sent events for every browser that has the page open. Any thread may send, and never waits
 * for the network: a client that falls behind is dropped, and starts afresh when it connects again.
 */
public final class EventStream {
  static final int MAX_CLIENTS = 16;

  /** A page takes silence of more than two beats for a lost connection. */
  private static final long BEAT_MILLIS = 1500;

  private static final byte[] BEAT = frame("beat", "{}".getBytes(UTF_8));

  private final Consumer<BiConsumer<String, byte[]>> greeting;
  private final List<EventBacklog> clients = new CopyOnWriteArrayList<>();
  private final Semaphore places = new Semaphore(MAX_CLIENTS);

  /** A stream whose pages fetch the present state themselves each time that it opens. */
  public EventStream() {
    this(client -> {});
  }

  /**
   * A stream that starts with what {@code greeting} hands to the new client, as names and JSON. It
   * runs on that client's thread, and whatever is sent meanwhile follows, so nothing is missed.
   */
  public EventStream(Consumer<BiConsumer<String, byte[]>> greeting) {
    this.greeting = greeting;
  }

  /** Whether anyone listens, and so whether an event is worth making. */
  public boolean hasClients() {
    return !clients.isEmpty();
  }

  /** Sends an event that no connected client may miss. */
  public void send(String name, byte[] json) {
    if (hasClients()) {
      byte[] frame = frame(name, json);
      clients.forEach(client -> client.add(frame));
    }
  }

  /** Sends a live value, in place of any of the same name that still waits. */
  public void sendNewest(String name, byte[] json) {
    if (hasClients()) {
      byte[] frame = frame(name, json);
      clients.forEach(client -> client.replace(name, frame));
    }
  }

  /** Writes to one client until it leaves, falls behind or the server closes. */
  void serve(OutputStream out) throws IOException {
    if (!places.tryAcquire()) {
      throw new Refusal(503, "This page is open " + MAX_CLIENTS + " times already. Close one");
    }
    EventBacklog backlog = new EventBacklog();
    clients.add(backlog);
    try {
      greet(out);
      while (true) {
        out.flush();
        List<byte[]> frames = backlog.take(BEAT_MILLIS);
        for (byte[] frame : frames.isEmpty() ? List.of(BEAT) : frames) {
          out.write(frame);
        }
      }
    } catch (InterruptedException e) {
      throw new InterruptedIOException("The server is closing");
    } finally {
      clients.remove(backlog);
      places.release();
    }
  }

  private void greet(OutputStream out) throws IOException {
    List<byte[]> frames = new ArrayList<>();
    greeting.accept((name, json) -> frames.add(frame(name, json)));
    frames.add(BEAT);
    for (byte[] frame : frames) {
      out.write(frame);
    }
  }

  private static byte[] frame(String name, byte[] json) {
    // A line break would end the field. In JSON it can only be white space.
    String event =
        "event: " + oneLine(name) + "\ndata: " + oneLine(new String(json, UTF_8)) + "\n\n";
    return event.getBytes(UTF_8);
  }

  private static String oneLine(String text) {
    return text.replace('\n', ' ').replace('\r', ' ');
  }
}
