package org.alidade.instruments.head;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DebouncerTest {
  @ParameterizedTest
  @CsvSource({
    "a clean press,     ....xxxx....,                1",
    "a bouncing press,  ....x.xx.xxxxx.xxxxx.x..x...., 1",
    "two presses,       ....xxxx....xxxx,            2",
    "interference,      ....x...xxx....xx....,       0",
    "stuck from the start, xxxxxxxxxxxx,             0"
  })
  void countsPresses(String what, String contact, int expected) {
    Debouncer debouncer = new Debouncer();
    int presses = 0;
    for (int i = 0; i < contact.length(); i++) {
      presses += debouncer.pressed(contact.charAt(i) == 'x') ? 1 : 0;
    }
    assertEquals(expected, presses, what);
  }
}
