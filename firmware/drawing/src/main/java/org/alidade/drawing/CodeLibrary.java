package org.alidade.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.alidade.InputException;
import org.alidade.drawing.FeatureCode.SurfaceRole;
import org.alidade.drawing.FeatureCode.Symbol;
import org.jspecify.annotations.Nullable;

/** A firm's feature codes and control words. Immutable; letter case does not matter. */
public final class CodeLibrary {
  /** The libraries that need no file. They have the same features, and differ in their words. */
  public static final List<String> PRESETS = List.of("standard", "civil3d", "carlson");

  private static final int MAX_ROWS = 10_000;
  private static final List<String> COLOURS =
      List.of("RED", "YELLOW", "GREEN", "CYAN", "BLUE", "MAGENTA", "BLACK", "GREY");
  private static final String STANDARD =
      """
      KERB,line,Kerb,KERB,black,,breakline
      CL,line,Centre line,CENTRELINE,red,,breakline
      EP,line,Edge of pavement,PAVEMENT,grey,,breakline
      PATH,line,Path,PATH,grey,,breakline
      TOP,line,Top of bank,BANK,34,,breakline
      TOE,line,Toe of bank,BANK,34,,breakline
      DITCH,line,Ditch,WATER,blue,,breakline
      WALL,line,Wall,WALL,14,,breakline
      FENCE,line,Fence,FENCE,32,,ground
      HEDGE,line,Hedge,HEDGE,94,,ground
      BLDG,line,Building,BUILDING,blue,,exclude
      BDY,line,Boundary,BOUNDARY,magenta,,exclude
      SPOT,point,Spot height,SPOT,grey,cross,ground
      TREE,point,Tree,TREE,94,tree,exclude
      MH,point,Manhole,DRAINAGE,144,manhole,ground
      GULLY,point,Gully,DRAINAGE,144,square,ground
      LAMP,point,Lamp post,LIGHTING,30,lamp,exclude
      POLE,point,Utility pole,UTILITY,30,circle,exclude
      SIGN,point,Sign,SIGN,30,square,exclude
      HYD,point,Hydrant,UTILITY,30,circle,exclude
      VALVE,point,Valve,UTILITY,30,square,exclude
      PEG,point,Peg,PEG,magenta,square,exclude
      CP,point,Control point,CONTROL,magenta,triangle,exclude
      """;

  /** One row of a library's table, as typed. Only the first two may not be empty. */
  public record Row(
      String code,
      String kind,
      String description,
      String layer,
      String colour,
      String symbol,
      String surface) {}

  /** Takes a library's rows one by one, and refuses a bad one at once. */
  public static final class Builder {
    private final Map<String, FeatureCode> features = new LinkedHashMap<>();
    private final Map<String, ControlWord> words = new LinkedHashMap<>();
    private Function<ControlWord, String> usual = word -> word.civil3d;

    /** Adds a feature, a control word, or with the kind {@code words} the choice of a preset's. */
    public void add(Row row) {
      String code = capitals(row.code());
      String kind = capitals(row.kind()).replaceAll("[ -]", "_");
      if (features.size() + words.size() >= MAX_ROWS) {
        throw new InputException("a library may have at most " + MAX_ROWS + " codes");
      }
      if (!code.matches("(?U)\\S{1,64}")) {
        throw new InputException(
            "the code \"" + row.code() + "\" must be one word of at most 64 letters");
      }
      if (kind.equals("WORDS")) {
        if (!PRESETS.contains(code.toLowerCase(Locale.ROOT))) {
          throw new InputException(
              "words: \"" + row.code() + "\" is none of " + String.join(", ", PRESETS));
        }
        usual = word -> code.equals("CARLSON") ? word.carlson : word.civil3d;
      } else if (features.containsKey(code) || words.containsKey(code)) {
        throw new InputException("the code " + code + " is there twice");
      } else if (kind.equals("POINT") || kind.equals("LINE")) {
        features.put(code, feature(code, kind.equals("LINE"), row));
      } else {
        words.put(code, choice("kind", "point, line, words, ", kind, ControlWord.values()));
      }
    }

    /** An action that was given no word of its own keeps the preset's. */
    public CodeLibrary build() {
      if (features.isEmpty()) {
        throw new InputException("the library has no code of the kind point or line");
      }
      Map<String, ControlWord> all = new LinkedHashMap<>(words);
      for (ControlWord action : ControlWord.values()) {
        if (!words.containsValue(action)) {
          Arrays.stream(usual.apply(action).split(" "))
              .forEach(word -> all.putIfAbsent(word, action));
        }
      }
      return new CodeLibrary(new LinkedHashMap<>(features), all);
    }
  }

  private final Map<String, FeatureCode> features;
  private final Map<String, ControlWord> words;

  private CodeLibrary(Map<String, FeatureCode> features, Map<String, ControlWord> words) {
    this.features = features;
    this.words = Collections.unmodifiableMap(words);
  }

  /** The library that Alidade ships. */
  public static CodeLibrary standard() {
    return preset("standard").orElseThrow();
  }

  /** One of {@link #PRESETS}. */
  public static Optional<CodeLibrary> preset(String name) {
    if (!PRESETS.contains(name.toLowerCase(Locale.ROOT))) {
      return Optional.empty();
    }
    Builder library = new Builder();
    library.add(new Row(name, "words", "", "", "", "", ""));
    STANDARD
        .lines()
        .map(line -> line.split(",", -1))
        .forEach(c -> library.add(new Row(c[0], c[1], c[2], c[3], c[4], c[5], c[6])));
    return Optional.of(library.build());
  }

  /** The features, in the order given. */
  public List<FeatureCode> features() {
    return new ArrayList<>(features.values());
  }

  Map<String, ControlWord> words() {
    return words;
  }

  @Nullable FeatureCode exactly(String word) {
    return features.get(word);
  }

  /** The feature of a word that ends in a string number. The longest code wins. */
  @Nullable FeatureCode numbered(String word) {
    for (int end = word.length() - 1;
        end > 0 && word.length() - end < 10 && Character.isDigit(word.charAt(end));
        end--) {
      FeatureCode feature = features.get(word.substring(0, end));
      if (feature != null) {
        return feature;
      }
    }
    return null;
  }

  static String capitals(String text) {
    return text.strip().toUpperCase(Locale.ROOT);
  }

  private static FeatureCode feature(String code, boolean line, Row row) {
    Symbol plain = line ? Symbol.NONE : Symbol.CROSS;
    return new FeatureCode(
        code,
        row.description().strip(),
        line,
        row.layer().isBlank() ? code : row.layer().strip(),
        colour(capitals(row.colour())),
        row.symbol().isBlank() ? plain : choice("symbol", "", row.symbol(), Symbol.values()),
        row.surface().isBlank()
            ? SurfaceRole.GROUND
            : choice("surface", "", row.surface(), SurfaceRole.values()));
  }

  private static int colour(String text) {
    // CAD shows colour 7 black on paper and white on a dark screen.
    String name = text.isEmpty() || text.equals("WHITE") ? "BLACK" : text.replace("GRAY", "GREY");
    int index = name.matches("[0-9]{1,3}") ? Integer.parseInt(name) : COLOURS.indexOf(name) + 1;
    if (index < 1 || index > 255) {
      throw new InputException(
          "colour: \""
              + text
              + "\" is not from 1 to 255, nor one of "
              + String.join(", ", COLOURS).toLowerCase(Locale.ROOT));
    }
    return index;
  }

  private static <T extends Enum<T>> T choice(
      String column, String others, String text, T[] choices) {
    List<String> names =
        Arrays.stream(choices).map(one -> one.name().toLowerCase(Locale.ROOT)).toList();
    String typed = text.strip().toLowerCase(Locale.ROOT);
    if (!names.contains(typed)) {
      throw new InputException(
          column + ": \"" + typed + "\" is none of " + others + String.join(", ", names));
    }
    return choices[names.indexOf(typed)];
  }
}
