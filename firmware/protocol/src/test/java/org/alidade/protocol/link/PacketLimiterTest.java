package org.alidade.protocol.link;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.util.Arrays;
import java.util.Random;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.internal.wire.MqttPublish;
import org.eclipse.paho.client.mqttv3.internal.wire.MqttWireMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PacketLimiterTest {
  private static final int LIMIT = 1000;
  private static final byte[] PING_RESPONSE = {(byte) 0xD0, 0};

  /** Gives a few bytes at a time, and times out in between. */
  private static final class Halting extends InputStream {
    private final Random random = new Random(1);
    private final InputStream in;

    Halting(byte[] bytes) {
      in = new ByteArrayInputStream(bytes);
    }

    @Override
    public int read() throws IOException {
      halt();
      return in.read();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      halt();
      return in.read(into, offset, Math.min(length, 1 + random.nextInt(99)));
    }

    @Override
    public long skip(long count) throws IOException {
      halt();
      return in.skip(Math.min(count, 99));
    }

    private void halt() throws IOException {
      if (random.nextInt(3) == 0) {
        throw new SocketTimeoutException();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 122, 123, LIMIT, 66_535, 66_536, 66_600, 300_000})
  void keepsItsPlaceThroughTimeoutsAndShortensOnlyWhatIsOverlong(int length)
      throws IOException, MqttException {
    byte[] payload = new byte[length];
    new Random(2).nextBytes(payload);
    MqttPublish publish = new MqttPublish("t", new MqttMessage(payload));
    publish.setMessageId(7);
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    sent.writeBytes(publish.getHeader());
    sent.writeBytes(payload);
    sent.writeBytes(PING_RESPONSE);
    byte[] got = drain(new PacketLimiter(new Halting(sent.toByteArray()), LIMIT));
    MqttPublish read = (MqttPublish) MqttWireMessage.createWireMessage(got);
    byte[] kept = read.getMessage().getPayload();
    int same = length <= 66_535 ? length : LIMIT;
    assertEquals(7, read.getMessageId());
    assertEquals(Math.min(length, 66_535), kept.length);
    assertArrayEquals(Arrays.copyOf(payload, same), Arrays.copyOf(kept, same));
    assertEquals(read.getHeader().length + kept.length + 2, got.length);
    assertArrayEquals(PING_RESPONSE, Arrays.copyOfRange(got, got.length - 2, got.length));
  }

  private static byte[] drain(PacketLimiter packets) throws IOException {
    ByteArrayOutputStream got = new ByteArrayOutputStream();
    byte[] piece = new byte[500];
    for (int count = 0; count >= 0; ) {
      got.write(piece, 0, count);
      try {
        count = packets.read(piece);
      } catch (SocketTimeoutException e) {
        count = 0;
      }
    }
    return got.toByteArray();
  }

  @Test
  void refusesAnyOtherPacketThatClaimsToBeHuge() {
    for (byte[] bytes : new byte[][] {{0x20, -1, -1, -1, 0x7F}, {0x30, -1, -1, -1, -1, 1}}) {
      assertThrows(
          IOException.class, new PacketLimiter(new ByteArrayInputStream(bytes), LIMIT)::read);
    }
  }
}
