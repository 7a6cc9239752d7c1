package org.alidade.protocol.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.alidade.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one JSON object, for one thread. A null counts as absent. Whatever is missing or of
 * the wrong type is an {@link InputException} that names the field.
 */
public final class JsonIn {
  private static final int MAX_DEPTH = 8;
  private static final int MAX_DIGITS = 64;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          // A stranger's field names must not pile up in the parser's shared table.
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_DEPTH)
                  .maxNumberLength(MAX_DIGITS)
                  .build())
          .build();

  private final Map<String, Object> fields = new LinkedHashMap<>();
  private final Set<String> asked = new HashSet<>();

  private JsonIn() {}

  /** Reads one object. */
  public static JsonIn parse(byte[] json) {
    try (JsonParser parser = FACTORY.createParser(json)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new InputException("the message is not a JSON object");
      }
      JsonIn object = readObject(parser);
      if (parser.nextToken() != null) {
        throw new InputException("the message goes on after its JSON object");
      }
      return object;
    } catch (StreamConstraintsException e) {
      throw new InputException(
          "the message is over a limit: %d levels of nesting, %d digits in a number"
              .formatted(MAX_DEPTH, MAX_DIGITS),
          e);
    } catch (JsonProcessingException e) {
      throw new InputException("the message is not valid JSON: " + e.getOriginalMessage(), e);
    } catch (IOException e) {
      throw new InputException("the message is not UTF-8 text", e);
    }
  }

  /** Whether the field is there and not null. */
  public boolean has(String name) {
    asked.add(name);
    return fields.containsKey(name);
  }

  /** A string. */
  public String text(String name) {
    return get(name, String.class, "text in quotes");
  }

  /** A string, or {@code fallback} if it is absent. */
  public String text(String name, String fallback) {
    return has(name) ? text(name) : fallback;
  }

  /** True or false, or {@code fallback} if it is absent. */
  public boolean bool(String name, boolean fallback) {
    return has(name) ? get(name, Boolean.class, "true or false") : fallback;
  }

  /** A finite number. */
  public double number(String name) {
    double value = get(name, Double.class, "a number");
    if (!Double.isFinite(value)) {
      throw new InputException(name + ": the number is too large");
    }
    return value;
  }

  /** A finite number, or NaN if it is absent. */
  public double numberOrNaN(String name) {
    return has(name) ? number(name) : Double.NaN;
  }

  /** A whole number that a double holds exactly. */
  public long integer(String name) {
    double value = number(name);
    if (value != Math.rint(value) || Math.abs(value) > 0x1p53) {
      throw new InputException(name + ": must be a whole number, at most 2^53");
    }
    return (long) value;
  }

  /** A nested object. */
  public JsonIn object(String name) {
    return get(name, JsonIn.class, "an object");
  }

  /** An array of objects; empty if it is absent. */
  public List<JsonIn> objects(String name) {
    return list(name, JsonIn.class, "a list of objects");
  }

  /** An array of strings; empty if it is absent. */
  public List<String> texts(String name) {
    return list(name, String.class, "a list of texts");
  }

  /**
   * A number that differs for objects with other fields or values, whatever their order; {@code
   * ignored} fields do not count.
   */
  public long fingerprint(Set<String> ignored) {
    long sum = 0;
    for (Map.Entry<String, Object> field : fields.entrySet()) {
      sum +=
          ignored.contains(field.getKey())
              ? 0
              : mix(fingerprintOf(field.getKey()), fingerprintOf(field.getValue()));
    }
    return sum;
  }

  /** Refuses the first field that nobody has asked for, which is most likely misspelt. */
  public void refuseOthers() {
    for (String name : fields.keySet()) {
      if (!asked.contains(name)) {
        throw new InputException(
            name
                + ": unknown field. Known here: "
                + String.join(", ", asked.stream().sorted().toList()));
      }
    }
  }

  private static long fingerprintOf(@Nullable Object value) {
    if (value instanceof JsonIn object) {
      return object.fingerprint(Set.of());
    }
    if (value instanceof Double number) {
      return Double.doubleToLongBits(number);
    }
    LongStream parts =
        value instanceof List<?> items
            ? items.stream().mapToLong(JsonIn::fingerprintOf)
            : String.valueOf(value).chars().asLongStream();
    return parts.reduce(1, JsonIn::mix);
  }

  /** Multiplies by 2⁶⁴ over the golden ratio, and folds the high bits back in. */
  private static long mix(long so, long more) {
    long product = (so * 31 + more) * 0x9e3779b97f4a7c15L;
    return product ^ (product >>> 32);
  }

  private <T> List<T> list(String name, Class<T> type, String expected) {
    if (!has(name)) {
      return List.of();
    }
    List<?> items = get(name, List.class, expected);
    if (!items.stream().allMatch(type::isInstance)) {
      throw new InputException(name + ": must be " + expected);
    }
    return items.stream().map(type::cast).toList();
  }

  private <T> T get(String name, Class<T> type, String expected) {
    asked.add(name);
    Object value = fields.get(name);
    if (!type.isInstance(value)) {
      throw new InputException(
          name + (value == null ? ": missing; give " : ": must be ") + expected);
    }
    return type.cast(value);
  }

  private static JsonIn readObject(JsonParser parser) throws IOException {
    JsonIn object = new JsonIn();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      parser.nextToken();
      Object value = readValue(parser);
      if (value != null) {
        object.fields.put(name, value);
      }
    }
    return object;
  }

  private static @Nullable Object readValue(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> readObject(parser);
      case START_ARRAY -> readArray(parser);
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> null;
    };
  }

  private static List<@Nullable Object> readArray(JsonParser parser) throws IOException {
    List<@Nullable Object> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(readValue(parser));
    }
    return items;
  }
}
