package org.alidade.cli.console;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.alidade.InputException;
import org.alidade.fieldbook.text.TextLines;
import org.alidade.fieldbook.text.TextStream;
import org.alidade.geodesy.Decimals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Runs a calculation on one case from the arguments, or on a case a line from stdin. It stops at
 * the first bad line, so that no answer ever stands in another's place.
 */
public final class CaseReader {
  /** Appends the answer to one case, without a line end. */
  public interface Calculation {
    void answer(double[] numbers, AnswerWriter answer);
  }

  /** Appends a listed point's two coordinates, with {@code separator} between them. */
  public interface Position {
    void answer(double[] numbers, char separator, AnswerWriter answer);
  }

  /** A letter first, unless it is the hemisphere of an angle. */
  private static final Pattern NAMED = Pattern.compile("\\s*(?![NSEWnsew]\\d+[.°d:])\\p{L}");

  private @Nullable Position position;
  private boolean allNamed;
  private final InputStream in;
  private final OutputStream out;
  private final String[] names;
  private final double[] numbers;
  private final Calculation calculation;
  private final AnswerWriter answers = new AnswerWriter();

  /** For cases of as many numbers as there are {@code names}. */
  public CaseReader(CommandSpec command, Calculation calculation, String... names) {
    in = StandardStreams.of(command).input();
    out = StandardStreams.of(command).output();
    this.calculation = calculation;
    this.names = names;
    numbers = new double[names.length];
  }

  /** Also takes a name, two coordinates and perhaps a height; on every line if {@code allNamed}. */
  public CaseReader withPoints(Position position, boolean allNamed) {
    this.position = position;
    this.allNamed = allNamed;
    return this;
  }

  /** Answers the case in {@code arguments} or, if there are none, each line of stdin. */
  public void run(List<String> arguments) throws IOException {
    try {
      if (arguments.isEmpty()) {
        answerLines(TextStream.lines("stdin", answeringBeforeEachRead()));
      } else if (!answer(String.join(" ", arguments))) {
        throw wrongCount(0, "");
      }
    } finally {
      answers.moveTo(out);
    }
  }

  private void answerLines(TextLines lines) {
    for (String line = lines.next(); line != null; line = lines.next()) {
      try {
        answer(line);
      } catch (InputException e) {
        throw e.at("stdin, line " + lines.number());
      }
    }
  }

  /** Returns false for a line that is empty or only a comment. */
  private boolean answer(String line) {
    if (position != null && mayBeNamed(line) && answerPoint(line, position)) {
      return true;
    }
    int count = read(line);
    if (count == 0) {
      return false;
    }
    if (count != numbers.length) {
      throw wrongCount(count, line);
    }
    calculation.answer(numbers, answers);
    answers.endLine();
    return true;
  }

  private boolean mayBeNamed(String line) {
    boolean digitFirst = line.isEmpty() || Character.isDigit(line.charAt(0));
    return allNamed || (!digitFirst && NAMED.matcher(line).lookingAt());
  }

  /** A point has one kind of separator, so that a decimal comma cannot move its columns. */
  private boolean answerPoint(String line, Position position) {
    String text = line.split("#", 2)[0].strip();
    char separator =
        text.contains(";") ? ';' : text.contains("\t") ? '\t' : text.contains(",") ? ',' : ' ';
    String[] fields = text.split(separator == ' ' ? " +" : String.valueOf(separator), -1);
    if (text.isEmpty() || (fields.length < 3 && !allNamed)) {
      return false;
    }
    if (fields.length < 3 || fields.length > 4) {
      throw new InputException(
          "Expected a name, %s, %s and perhaps a height, but found %d fields"
              .formatted(names[0], names[1], fields.length));
    }
    for (int i = 0; i < 2; i++) {
      String field = fields[i + 1].strip();
      numbers[i] = number(field, 0, field.length(), names[i]);
    }
    answers.append(fields[0].strip()).append(separator);
    position.answer(numbers, separator, answers);
    if (fields.length == 4) {
      String height = fields[3].strip();
      if (!height.isEmpty()) {
        number(height, 0, height.length(), "height");
      }
      answers.append(separator).append(height);
    }
    answers.endLine();
    return true;
  }

  /** Reads the numbers that a case has room for, and returns how many words the line holds. */
  private int read(String line) {
    int comment = line.indexOf('#');
    int end = comment < 0 ? line.length() : comment;
    int count = 0;
    int start = 0;
    while (start < end) {
      int wordEnd = wordEnd(line, start, end);
      if (wordEnd > start) {
        if (count < numbers.length) {
          numbers[count] = number(line, start, wordEnd, names[count]);
        }
        count++;
      }
      start = wordEnd + 1;
    }
    return count;
  }

  private static int wordEnd(String line, int start, int end) {
    int at = start;
    while (at < end && !separates(line.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean separates(char c) {
    boolean numeric = c >= '-' && c <= '9';
    return !numeric && (c == ' ' || c == '\t' || c == ',' || c == ';' || c == '\u00A0');
  }

  private static double number(String line, int start, int end, String name) {
    try {
      return Decimals.parse(line, start, end);
    } catch (InputException e) {
      if (name.equals("lat") || name.equals("lon")) {
        String sides = name.equals("lat") ? "NS" : "EW";
        return MarkedDegrees.parse(line.substring(start, end), sides, e.at(name));
      }
      throw e.at(name);
    }
  }

  private InputException wrongCount(int count, String line) {
    return new InputException(
        "Expected "
            + names.length
            + " numbers ("
            + String.join(" ", names)
            + ") but found "
            + count
            + (line.contains(",") ? ". A comma separates numbers: write decimals with a point" : "")
            + (position != null && count > 2 ? ". If the first is a name, give --names" : ""));
  }

  /**
   * A file is answered in large blocks, and a person or program that waits for each answer gets it
   * before we wait in turn.
   */
  private InputStream answeringBeforeEachRead() {
    return new FilterInputStream(in) {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        answers.moveTo(out);
        return super.read(into, offset, length);
      }
    };
  }
}
