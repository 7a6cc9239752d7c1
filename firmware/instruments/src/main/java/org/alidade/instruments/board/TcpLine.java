package org.alidade.instruments.board;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import org.alidade.config.PortSettings;
import org.alidade.instruments.SerialLine;

/**
 * An instrument or a serial server on the network. Used by one thread.
 *
 * <p>It waits on a selector: a socket's own timeout makes an exception each time, and a write to a
 * peer that has stopped reading has no timeout at all.
 */
final class TcpLine implements SerialLine {
  private static final int CONNECT_MILLIS = 3000;

  private final SocketChannel channel;
  private final Selector arrivals;
  private final String name;
  private final ByteBuffer buffer = ByteBuffer.allocateDirect(1024);

  private TcpLine(SocketChannel channel, String name) throws IOException {
    this.channel = channel;
    arrivals = Selector.open();
    channel.register(arrivals, SelectionKey.OP_READ);
    this.name = name;
  }

  static SerialLine open(PortSettings port) throws IOException {
    var address = new InetSocketAddress(port.address().getHost(), port.address().getPort());
    if (address.isUnresolved()) {
      throw new IOException(port.name() + " names no known host. Check the name and the network");
    }
    SocketChannel channel = SocketChannel.open();
    try {
      channel.socket().connect(address, CONNECT_MILLIS);
      channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
      channel.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
      channel.configureBlocking(false);
      return new TcpLine(channel, port.name());
    } catch (IOException e) {
      channel.close();
      throw new IOException(
          port.name()
              + " cannot be reached ("
              + e.getMessage()
              + "). Check that the instrument is on, and its address and port",
          e);
    }
  }

  @Override
  public void write(byte[] bytes, int length) throws IOException {
    for (int sent = 0; sent < length; sent += buffer.limit()) {
      buffer.clear().put(bytes, sent, Math.min(length - sent, buffer.capacity())).flip();
      try {
        channel.write(buffer);
      } catch (IOException e) {
        throw gone(e);
      }
      if (buffer.hasRemaining()) {
        throw gone(new IOException("it has stopped reading"));
      }
    }
  }

  @Override
  public int read(byte[] into, int offset, int length, int timeoutMillis) throws IOException {
    long end = System.nanoTime() + timeoutMillis * 1_000_000L;
    buffer.clear().limit(Math.min(length, buffer.capacity()));
    try {
      int count;
      while ((count = channel.read(buffer)) == 0 && System.nanoTime() - end < 0) {
        // With an action no set of keys is filled, which would allocate. 0 would mean for ever.
        arrivals.select(key -> {}, Math.max(1, (end - System.nanoTime()) / 1_000_000));
      }
      if (count < 0) {
        throw new IOException("it closed the connection");
      }
      buffer.get(0, into, offset, count);
      return count;
    } catch (IOException e) {
      throw gone(e);
    }
  }

  private IOException gone(IOException cause) {
    return new IOException(
        name + " is gone (" + cause.getMessage() + "). Check its power and the network", cause);
  }

  @Override
  public void close() {
    try (channel) {
      arrivals.close();
    } catch (IOException ignored) {
      // The descriptor is released all the same, and nothing was left to send.
    }
  }
}
