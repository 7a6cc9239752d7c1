package org.alidade.fieldbook.gsi;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.alidade.InputException;

/**
 * What a firm's code blocks mean.
 *
 * @param named whether the user gave them; otherwise each block is judged by what it holds
 * @param setups the codes of blocks with a station in word 42 and an instrument height in 43
 * @param targets the codes of blocks with a target height in word 42
 */
public record GsiCodes(boolean named, Set<String> setups, Set<String> targets) {
  /** The conventions that are widespread. */
  public static final GsiCodes USUAL =
      new GsiCodes(
          false, Set.of("1", "2", "10", "20", "21", "ST", "STN", "STAT", "STATION"), Set.of("3"));

  /** Keeps its own copies. */
  public GsiCodes {
    setups = Set.copyOf(setups);
    targets = Set.copyOf(targets);
  }

  /** Reads {@code setup=1,target=3}, in which either may be repeated, or {@code none}. */
  public static GsiCodes parse(String text) {
    Set<String> setups = new HashSet<>();
    Set<String> targets = new HashSet<>();
    if (!text.strip().equalsIgnoreCase("none")) {
      for (String part : text.toUpperCase(Locale.ROOT).split(",", -1)) {
        String[] pair = part.strip().split(" *= *", -1);
        if (pair.length != 2 || pair[1].isEmpty() || !pair[0].matches("SETUP|TARGET")) {
          throw new InputException("'" + text + "' is not like setup=1,target=3, or none");
        }
        (pair[0].equals("SETUP") ? setups : targets).add(pair[1].replaceFirst("^0+(?=.)", ""));
      }
    }
    return new GsiCodes(true, setups, targets);
  }
}
