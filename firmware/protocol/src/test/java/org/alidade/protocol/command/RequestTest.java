package org.alidade.protocol.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestTest {
  private static final String MEASURE =
      "{'id':'c1','op':'measure','point':'007','code':'KERB','target_height':1.5,"
          + "'time':'2026-05-04T12:15:30+02:00'}";

  private static byte[] bytes(String json) {
    return json.replace('\'', '"').getBytes(UTF_8);
  }

  private static String error(String json) {
    return assertInstanceOf(Request.Invalid.class, Request.parse(bytes(json))).error();
  }

  @Test
  void readsAMeasurement() {
    Request.Valid request = (Request.Valid) Request.parse(bytes(MEASURE));
    assertEquals("c1", request.id());
    assertEquals(Instant.parse("2026-05-04T10:15:30Z"), request.time());
    assertEquals(new Command.Measure("007", "KERB", 1.5), request.command());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [1]                                                       | not a JSON object
          {'id':'a','op':'stop'} {}                                 | goes on after
          {'id':'a','id':'b'}                                       | Duplicate field
          {'op':'stop'}                                             | id: missing
          {'id':'a','op':'dance'}                                   | Use one of: setup,
          {'id':'a','op':'stop','v':2}                              | version 1 only
          {'id':'a','op':'stop','time':'noon'}                      | time: must be like
          {'id':'a','op':'target','prism':'360'}                    | prism_constant_mm: missing
          {'id':'a','op':'measure','point':1,'target_height':0}     | point: must be text
          {'id':'a','op':'measure','point':' ','target_height':0}   | point: must not be empty
          {'id':'a','op':'measure','point':'\\n1','target_height':0} | control characters
          {'id':'a','op':'track','target_height':1500}              | from -500 to 500
          {'id':'a','op':'track','target_height':1e999}             | too large
          {'id':'a','op':'track','target_height':0,'cod':'x'}       | cod: unknown field
          {'id':'a','op':'turn','hz_deg':400,'v_deg':100}           | from 0 to 360
          {'id':'a','op':'turn','point':'B'}                        | target_height: missing
          {'id':'a','op':'target_mode','mode':'tape'}               | "prism" or
          {'id':'a','op':'check_backsight','bearing_deg':1,'backsight':'B'} | backsight: unknown
          {'id':'a','op':'resend','from':3,'to':2}                  | not above to
          {'id':'a','op':'resend','from':1.5,'to':2}                | whole number
          {'id':'a','x':[[[[[[[[[[1]]]]]]]]]]}                      | levels of nesting
          """)
  void namesWhatIsWrong(String json, String cause) {
    assertTrue(error(json).contains(cause), error(json));
  }

  @Test
  void refusesAnOversizedMessageUnread() {
    assertTrue(error(" ".repeat(Request.MAX_BYTES) + MEASURE).contains("longer than"));
  }

  @Property(seed = "1912", tries = 2000)
  void damagedBytesGiveACommandOrAReplyThatCanBeSent(
      @ForAll @IntRange(max = 100) int place, @ForAll byte value) {
    byte[] message = bytes(MEASURE);
    message[place] = value;
    Request request = Request.parse(message);
    if (request instanceof Request.Invalid invalid) {
      assertFalse(Reply.refused(invalid.id(), invalid.error()).fields().bool("ok", true));
    } else {
      assertInstanceOf(Command.Measure.class, ((Request.Valid) request).command());
    }
  }
}
