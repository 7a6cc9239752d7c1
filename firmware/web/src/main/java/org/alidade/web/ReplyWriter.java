package org.alidade.web;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;

/**
 * Carries one reply to its client, on the request's thread. The headers wait for the first full
 * buffer, so that an early failure can still be answered as one.
 *
 * <p>The JDK's server has no time limit for a single write. Its sockets close when the writing
 * thread is interrupted, so a watchdog does that to a write that is stuck.
 */
final class ReplyWriter extends OutputStream {
  private static final int BUFFER_BYTES = 16 * 1024;

  private interface Write {
    void run() throws IOException;
  }

  private final HttpExchange exchange;
  private final WebReply reply;
  private final ScheduledExecutorService watchdog;
  private final Duration patience;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private int filled;
  private boolean started;
  private boolean writing;

  ReplyWriter(
      HttpExchange exchange, WebReply reply, ScheduledExecutorService watchdog, Duration patience) {
    this.exchange = exchange;
    this.reply = reply;
    this.watchdog = watchdog;
    this.patience = patience;
  }

  /** Whether the client has been told a status. */
  boolean started() {
    return started;
  }

  /** Sends the whole reply. If this throws, the client is not told that the body has ended. */
  void send() throws IOException {
    if (exchange.getRequestMethod().equals("HEAD")) {
      watched(() -> start(0));
      return;
    }
    reply.body.writeTo(this);
    if (!started) {
      watched(() -> start(filled));
    }
    if (filled > 0) {
      flush();
    }
    watched(exchange.getResponseBody()::close);
  }

  @Override
  public void write(int b) throws IOException {
    if (filled == buffer.length) {
      flush();
    }
    buffer[filled++] = (byte) b;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      if (filled == buffer.length) {
        flush();
      }
      int count = Math.min(length - done, buffer.length - filled);
      System.arraycopy(bytes, offset + done, buffer, filled, count);
      filled += count;
      done += count;
    }
  }

  @Override
  public void flush() throws IOException {
    // A writer that is closed because of an early failure flushes nothing, and must start nothing.
    if (filled == 0) {
      return;
    }
    watched(
        () -> {
          if (!started) {
            start(reply.length);
          }
          exchange.getResponseBody().write(buffer, 0, filled);
          exchange.getResponseBody().flush();
        });
    filled = 0;
  }

  private void start(long length) throws IOException {
    started = true;
    reply.headers.forEach(exchange.getResponseHeaders()::set);
    // To the JDK, 0 means an unknown length and -1 no body.
    exchange.sendResponseHeaders(reply.status, length == 0 ? -1 : Math.max(length, 0));
  }

  private void watched(Write write) throws IOException {
    Thread writer = Thread.currentThread();
    setWriting(true);
    ScheduledFuture<?> alarm =
        watchdog.schedule(
            () -> interruptIfWriting(writer), patience.toMillis(), TimeUnit.MILLISECONDS);
    try {
      write.run();
    } finally {
      setWriting(false);
      alarm.cancel(false);
    }
  }

  private synchronized void setWriting(boolean now) {
    writing = now;
  }

  private synchronized void interruptIfWriting(Thread writer) {
    if (writing) {
      writer.interrupt();
    }
  }
}
