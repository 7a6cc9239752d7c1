package org.alidade.protocol.link;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.SocketException;
import java.util.Objects;
import javax.net.SocketFactory;
import org.jspecify.annotations.Nullable;

/**
 * Makes the socket of one link and keeps hold of it, so that a stuck client can be cut loose. Paho
 * takes it for plain TCP; TLS and the limit on a packet are inside.
 */
final class LinkSocketFactory extends SocketFactory {
  private static final int BUFFER_BYTES = 8192;

  private final BrokerEndpoint broker;
  private final int maxPayloadBytes;
  private volatile @Nullable PacketLimiter packets;
  private volatile @Nullable String refusal;
  private @Nullable Socket socket;
  private boolean cut;

  LinkSocketFactory(BrokerEndpoint broker, int maxPayloadBytes) {
    this.broker = broker;
    this.maxPayloadBytes = maxPayloadBytes;
  }

  /** The address to give to Paho. */
  static String plainUrl(BrokerEndpoint broker) {
    return "tcp://" + broker.url().getRawAuthority();
  }

  @Override
  public synchronized Socket createSocket() throws IOException {
    if (cut) {
      throw new IOException("the link is closed");
    }
    Socket made = new Socket();
    socket = made;
    // Paho writes a packet in pieces, which Nagle's algorithm would hold back for 40 ms.
    made.setTcpNoDelay(true);
    return new Guarded(made);
  }

  /** How many messages have begun to arrive. */
  long messages() {
    PacketLimiter stream = packets;
    return stream == null ? 0 : stream.messages();
  }

  /** Why a failed link failed, if TLS is to blame. */
  @Nullable String refusal() {
    PacketLimiter stream = packets;
    if (broker.tls() != null && stream != null && !stream.heard()) {
      // In TLS 1.3 the client's handshake is over before the broker has judged its certificate.
      return "the broker hung up after the TLS handshake. It may want a client certificate,"
          + " signed by an authority that it trusts";
    }
    return refusal;
  }

  /** Ends whatever is blocked on the socket. */
  synchronized void cut() {
    cut = true;
    if (socket != null) {
      try {
        socket.close();
      } catch (IOException alreadyGone) {
        // Closed is what was wanted.
      }
    }
  }

  @Override
  public Socket createSocket(String host, int port) {
    throw connected();
  }

  @Override
  public Socket createSocket(String host, int port, InetAddress localHost, int localPort) {
    throw connected();
  }

  @Override
  public Socket createSocket(InetAddress host, int port) {
    throw connected();
  }

  @Override
  public Socket createSocket(InetAddress host, int port, InetAddress localHost, int localPort) {
    throw connected();
  }

  private static UnsupportedOperationException connected() {
    return new UnsupportedOperationException("Paho connects its own socket");
  }

  /** As much of a socket as Paho uses. */
  private final class Guarded extends Socket {
    private final Socket plain;
    private Socket outer;

    Guarded(Socket plain) {
      this.plain = plain;
      outer = plain;
    }

    @Override
    public void connect(SocketAddress address, int timeoutMillis) throws IOException {
      plain.connect(address, timeoutMillis);
      Tls tls = broker.tls();
      if (tls != null) {
        plain.setSoTimeout(timeoutMillis);
        try {
          outer = tls.secure(plain, broker.url().getHost());
        } catch (IOException e) {
          refusal = e.getMessage();
          throw e;
        }
      }
      InputStream buffered = new BufferedInputStream(outer.getInputStream(), BUFFER_BYTES);
      packets = new PacketLimiter(buffered, maxPayloadBytes);
    }

    @Override
    public synchronized void setSoTimeout(int millis) throws SocketException {
      plain.setSoTimeout(millis);
    }

    @Override
    public InputStream getInputStream() {
      return Objects.requireNonNull(packets);
    }

    @Override
    public OutputStream getOutputStream() throws IOException {
      return outer.getOutputStream();
    }

    /** Beneath TLS, whose own farewell can block on a dead link. */
    @Override
    public synchronized void close() throws IOException {
      plain.close();
    }
  }
}
