package org.alidade.harness;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/** Stands in the line to an instrument, and notes when it last handed the firmware a reply. */
final class ReplyTimer implements AutoCloseable {
  private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private volatile long replied;

  ReplyTimer(int instrumentPort) throws IOException {
    inBackground(() -> serve(instrumentPort));
  }

  int port() {
    return server.getLocalPort();
  }

  /** By {@link System#nanoTime}. */
  long lastReply() {
    return replied;
  }

  @Override
  public void close() throws IOException {
    server.close();
  }

  private void serve(int instrumentPort) {
    while (!server.isClosed()) {
      try (Socket firmware = server.accept();
          Socket instrument = new Socket(server.getInetAddress(), instrumentPort)) {
        inBackground(() -> copy(instrument, firmware, () -> replied = System.nanoTime()));
        copy(firmware, instrument, () -> {});
      } catch (IOException closed) {
        return;
      }
    }
  }

  private static void copy(Socket from, Socket to, Runnable beforeEach) {
    byte[] bytes = new byte[1024];
    try {
      to.setTcpNoDelay(true);
      InputStream in = from.getInputStream();
      for (int count = in.read(bytes); count > 0; count = in.read(bytes)) {
        beforeEach.run();
        to.getOutputStream().write(bytes, 0, count);
      }
    } catch (IOException ignored) {
      // That life of the firmware is over.
    }
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "stopwatch");
    thread.setDaemon(true);
    thread.start();
  }
}
