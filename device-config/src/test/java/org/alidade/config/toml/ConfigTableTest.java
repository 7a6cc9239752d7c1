package org.alidade.config.toml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.alidade.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigTableTest {
  private static List<String> problems(String text) {
    try {
      ConfigTable top = ConfigTable.parse(Path.of("f.toml"), text);
      ConfigTable pole = top.table("pole");
      pole.text("name", "");
      pole.measure("length", KeyUnit.MILLIMETRE, 0, -5, 5000);
      pole.integer("sections", 1, 1, 9);
      pole.flag("bipod", false);
      top.tables("mark").forEach(mark -> mark.require("height", "1.0").number("height", 0, 0, 9));
      top.finish();
      return List.of();
    } catch (InputException e) {
      return e.getMessage().lines().toList();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          name = “red”        | name: has typographic quotes
          name = red pole     | name: put the text in quotes
          name = EPSG:25832   | name: put the text in quotes
          name = "red         | name: the quotes are not closed
          name: "red"         | name: write = between
          name =              | name: has no value
          name = "C:\\data"   | name: text with a backslash goes in 'single quotes'
          name = "data\\new"  | pole.name: holds a control character
          name = " "          | pole.name: is empty
          name = 17           | pole.name: must be text
          name = "a" ; red    | name: a comment begins with #
          // red              | a comment begins with #
          My pole             | is neither key = value nor a [table]
          length mm = 2       | length: a key has no blanks
          length_mm = 1,5     | length_mm: has a comma in a number
          length_mm = .5      | length_mm: put a digit on both sides
          length_mm = −2      | length_mm: has a typographic minus
          length_mm = 2 mm    | length_mm: write the number alone
          length_mm\u00a0= 2  | length_mm: has a no-break or invisible space
          length_mm = "2"     | pole.length_mm: must be a number
          length_mm = nan     | pole.length_mm: NaN is out of range. Give a value from -5 to 5000
          length_mm = 5001    | pole.length_mm: 5001 is out of range
          sections = 07       | sections: drop the leading zero
          sections = 2.5      | pole.sections: must be a whole number
          bipod = True        | bipod: write true or false
          bipod = 1           | pole.bipod: must be true or false
          lenght_mm = 2       | pole.lenght_mm: unknown key. Did you mean length_mm?
          length = 2          | pole.length: unknown key. Did you mean length_mm?
          length_inches = 2   | pole.length_inches: unknown key. Did you mean length_mm?
          NAME = "red"        | pole.NAME: unknown key. Did you mean name?
          colour = "red"      | pole.colour: unknown key. Remove it, or use one of: name, length_mm,
          [Pole]              | Pole: unknown table. Did you mean pole?
          [mark]              | mark: must be a list of tables: write [[mark]]
          [mark               | the heading is not closed
          [pole]              | pole previously defined
          """)
  void namesOneSlipOnceWithItsLineAndMend(String line, String message) {
    List<String> problems = problems("[pole]\n" + line + "\n");
    assertEquals(1, problems.size(), problems::toString);
    assertTrue(problems.get(0).startsWith("f.toml:2: " + message), problems.get(0));
  }

  @Test
  void saysWhereAStrayKeyBelongs() {
    assertEquals(
        List.of("f.toml:1: bipod: unknown key. It belongs under [pole]"), problems("bipod = true"));
  }

  @Test
  void placesAMissingKeyAtItsOwnHeading() {
    assertEquals(
        List.of(
            "f.toml:3: mark.height: is missing. Add a line such as height = 1.0 under [[mark]]"),
        problems("[[mark]]\nheight = 1\n[[mark]]\n"));
  }

  @Test
  void doesNotCallAnUnreadableKeyMissing() {
    assertEquals(1, problems("[[mark]]\nheight = 1,5\n").size());
  }

  @Test
  void cutsALongListShortAndCountsTheRest() {
    List<String> problems =
        problems(
            IntStream.range(0, 150).mapToObj(i -> "k" + i + "=1\n").collect(Collectors.joining()));
    assertEquals(101, problems.size());
    assertEquals("f.toml: and 50 more problems", problems.get(100));
  }

  @Test
  void refusesEndlessNesting() {
    assertTrue(problems("a = " + "[".repeat(100_000)).get(0).startsWith("f.toml:1: "));
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "[",
            "]",
            "pole",
            "mark",
            "name",
            "height",
            "=",
            "\"",
            "'",
            "\n",
            "\r",
            ".",
            ",",
            "{",
            "}",
            "1",
            "1e999",
            "\\",
            "#",
            " ",
            "\"\"\"",
            "2026-13-01",
            "\0",
            "é")
        .list()
        .ofMaxSize(30)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 500, seed = "1")
  void givesEveryProblemOfAnyTextALine(@ForAll("scraps") String text) {
    for (String problem : problems(text)) {
      assertTrue(problem.matches("f\\.toml:[1-9]\\d*: .+"), problem);
    }
  }
}
