package org.alidade.instruments.board;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import org.alidade.config.PortSettings;
import org.alidade.instruments.SerialLine;
import org.alidade.testkit.Allocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class TcpLineTest {
  private final byte[] bytes = new byte[3000];

  private static void assertFails(Executable use, String words) {
    String message = assertThrows(IOException.class, use).getMessage();
    assertTrue(message.contains(words), message);
  }

  private static ServerSocket listen() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  }

  private static SerialLine open(ServerSocket server) throws IOException {
    return TcpLine.open(PortSettings.of("tcp://127.0.0.1:" + server.getLocalPort(), 9600));
  }

  @Test
  void carriesBytesAndNoticesTheLossOfItsPeer() throws IOException {
    ServerSocket server = listen();
    try (server;
        SerialLine line = open(server)) {
      try (Socket peer = server.accept()) {
        bytes[2999] = -1;
        line.write(bytes, bytes.length);
        assertArrayEquals(bytes, peer.getInputStream().readNBytes(bytes.length));
        assertEquals(0, line.read(bytes, 0, 9, 5));
        peer.getOutputStream().write(7);
        assertEquals(1, line.read(bytes, 4, 9, 30_000));
        assertEquals(7, bytes[4]);
      }
      assertFails(() -> line.read(bytes, 0, 9, 30_000), "is gone (it closed the connection)");
    }
    assertFails(() -> open(server), "cannot be reached");
  }

  @Test
  void allocatesNothingAndNeverBlocksOnAPeerThatDoesNotRead() throws IOException {
    try (ServerSocket server = listen();
        SerialLine line = open(server)) {
      Allocation.assertNone(
          i -> {
            try {
              line.write(bytes, 1);
              line.read(bytes, 0, 9, 0);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
      assertFails(
          () -> {
            for (int i = 0; i < 100_000; i++) {
              line.write(bytes, bytes.length);
            }
          },
          "stopped reading");
    }
  }
}
