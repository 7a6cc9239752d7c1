package org.alidade.protocol.link;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;

/**
 * Sits between Paho and its socket, plain or encrypted, reports what comes in, and keeps the
 * answers to our own pings from it.
 *
 * <p>It also holds back the first read until the first write. Paho 1.2.5 starts its threads one by
 * one and polls until it sees each running; if the other end hangs up meanwhile, it polls for ever,
 * and a thread is lost with every try. By the first write they have all been seen.
 */
final class ObservedSocket implements NetworkModule {
  private static final int PINGRESP = 0xD0;

  private final NetworkModule socket;
  private final LinkLiveness watch;
  private final Pings pings;
  private final CountDownLatch started = new CountDownLatch(1);

  ObservedSocket(NetworkModule socket, LinkLiveness watch, Pings pings) {
    this.socket = socket;
    this.watch = watch;
    this.pings = pings;
  }

  @Override
  public void start() throws IOException, MqttException {
    socket.start();
  }

  @Override
  public InputStream getInputStream() throws IOException {
    return new Incoming(socket.getInputStream());
  }

  @Override
  public OutputStream getOutputStream() throws IOException {
    OutputStream out = socket.getOutputStream();
    return new OutputStream() {
      @Override
      public void write(int octet) throws IOException {
        write(new byte[] {(byte) octet}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        started.countDown();
        out.write(bytes, offset, length);
      }

      @Override
      public void flush() throws IOException {
        out.flush();
      }
    };
  }

  @Override
  public void stop() throws IOException {
    started.countDown();
    socket.stop();
  }

  @Override
  public String getServerURI() {
    return socket.getServerURI();
  }

  /**
   * Follows the packets' bounds: a type, a length in groups of 7 bits, a body (MQTT 3.1.1, 2.2).
   */
  private final class Incoming extends InputStream {
    private final InputStream in;
    private final byte[] one = new byte[1];
    private int type;
    private int headerBytes;
    private int bodyLeft;

    Incoming(InputStream in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      awaitStart();
      int kept = 0;
      while (kept == 0 && length > 0) {
        int count = in.read(bytes, offset, length);
        if (count < 0) {
          return -1;
        }
        for (int i = offset; i < offset + count; i++) {
          follow(bytes[i] & 0xFF);
          // Paho files all pings under one key, and hangs up on the second answer of two.
          if (type != PINGRESP) {
            bytes[offset + kept++] = bytes[i];
          }
        }
      }
      watch.progressed(System.nanoTime());
      return kept;
    }

    private void follow(int octet) {
      if (headerBytes > 0) {
        bodyLeft |= (octet & 0x7F) << (7 * (headerBytes - 1));
        headerBytes = octet < 0x80 ? 0 : headerBytes + 1;
        if (type == PINGRESP) {
          watch.ponged(System.nanoTime());
          pings.answered();
        }
      } else if (bodyLeft > 0) {
        bodyLeft--;
      } else {
        type = octet;
        headerBytes = 1;
      }
    }

    private void awaitStart() throws InterruptedIOException {
      try {
        started.await();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
    }
  }
}
