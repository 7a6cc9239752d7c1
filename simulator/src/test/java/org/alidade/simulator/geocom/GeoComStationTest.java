package org.alidade.simulator.geocom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.alidade.config.GeoComSettings;
import org.alidade.instruments.SerialLine;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The emulator as any other client meets it. */
class GeoComStationTest {
  private static final String SHOT = "4.913837499905999,4.844871857781991,13.593880965615844";

  private Outing outing;
  private SerialLine port;

  @BeforeEach
  void aimAsInThePublishedShot(@TempDir Path folder) throws IOException {
    outing = new Outing(folder, "", "");
    outing.cable.pause(1_000_000_000); // The line feed of the last reply to the driver goes by.
    port = outing.cable.open(GeoComSettings.DEFAULT.port());
    outing.tripod.aimAt(1, 1.5, 13.593880965615844);
  }

  @Test
  void framesAreThePublishedOnes() throws IOException {
    assertEquals("%R1P,0,11,22896:0", ask("%R1Q,0,11,28925:"));
    assertEquals("%R1P,0,0:0", ask("junk\n%R1Q,0:"));
    assertTrue(ask("%R1Q,0,11,28926:").startsWith("%R1P,3101,11,"));
    assertEquals("%R1P,0,-25536:0", ask("%R1Q,0,40000:"));
    assertEquals("", ask("%R1Q,0,-1:"));
    assertEquals("%R1P,3081,1:0", ask("%R1Q,4711,1:"));
    assertEquals("%R1P,3080,2:0", ask("%R1Q,2008,2:x"));
    assertEquals("%R1P,0,3:2", ask("%R1Q,2008,3:99,1"));
    assertTrue(ask("%R1Q,5008:").matches("%R1P,0,0:0,2000(,'\\p{XDigit}{2}'){5}"));
    assertEquals("%R1P,0,12,45266:0," + SHOT + "\r\n", RpcText.reply(0, 12, true, "0," + SHOT));
  }

  @Test
  void keepsADistanceUntilItIsCleared() throws IOException {
    assertEquals("%R1P,0,0:1285,1,1.5,0", ask("%R1Q,107:6", "%R1Q,2108:0,1"));
    long start = outing.cable.nanoTime();
    assertEquals("%R1P,0,0:0,1,1.5,13.593881", ask("%R1Q,2008:1,1", "%R1Q,2108:15000,0"));
    assertEquals(1.55, (outing.cable.nanoTime() - start) / 1e9, 0.05);
    outing.tripod.aimAt(2, 1.5, 20);
    assertEquals("%R1P,0,0:0,2,1.5,13.593881", ask("%R1Q,2008:1,1", "%R1Q,2108:15000,0"));
    assertEquals("%R1P,0,0:1293", ask("%R1Q,2113:0"));
    assertEquals("%R1P,0,0:0,0.5,1.5,20,2", ask("%R1Q,2008:3,1", "%R1Q,2113:0.5", "%R1Q,17017:2"));
  }

  @Test
  void appliesWhatAClientSets() throws IOException {
    outing.tripod.aimAt(1, 1.5, 1000);
    ask("%R1Q,107:6", "%R1Q,17008:3", "%R1Q,2148:10", "%R1Q,2153:0,0.9996,0,0,0");
    assertEquals("%R1P,0,0:0,-390,0.0231", ask("%R1Q,2126:"));
    assertEquals("%R1P,0,0:0,1,1.5,999.6331", ask("%R1Q,2117:"));
    // Leica's reference air: 1013.25 hPa, 12 °C and 60 % humidity, or 8.3 °C on the wet bulb.
    String ppm = ask("%R1Q,2028:0.000000658,1013.25,12,8.3", "%R1Q,2151:");
    assertEquals(0, Double.parseDouble(ppm.substring("%R1P,0,0:0,".length())), 0.2);
  }

  @Test
  void answersEveryQuestionThatItsModelKnows() throws IOException {
    int[][] fields = {
      {108, 1}, {2003, 9}, {2007, 1}, {2014, 4}, {2021, 1}, {2023, 1}, {2026, 1}, {2029, 4},
      {2107, 2}, {2114, 1}, {2115, 1}, {2154, 5}, {5003, 1}, {5004, 1}, {5011, 1}, {5039, 3},
      {17009, 1}, {17022, 1}, {18006, 1}, {18008, 1}
    };
    for (int[] rpc : fields) {
      String reply = ask("%R1Q," + rpc[0] + ":");
      assertTrue(reply.matches("%R1P,0,0:0(,[^,]+){" + rpc[1] + "}"), rpc[0] + " " + reply);
    }
    assertEquals("%R1P,0,0:8714", ask("%R1Q,9037:0.1,0.1,0"));
  }

  /** Returns the reply to the last request. */
  private String ask(String... requests) throws IOException {
    StringBuilder reply = new StringBuilder();
    for (String request : requests) {
      byte[] bytes = (request + "\r\n").getBytes(ISO_8859_1);
      port.write(bytes, bytes.length);
      reply.setLength(0);
      while (port.read(bytes, 0, 1, 20_000) == 1 && bytes[0] != '\n') {
        reply.append((char) bytes[0]);
      }
    }
    return reply.toString().strip();
  }
}
