package org.alidade.cli.doctor;

/** The outcome of one check: what was seen, or else the cause and the mend. */
public record CheckResult(Verdict verdict, String check, String words) {
  /** How a check came out. */
  public enum Verdict {
    /** It passed. */
    OK,
    /** Worth knowing, but no failure. */
    NOTE,
    /** It must be mended, or could not be checked. */
    FAIL
  }

  /** One line, whatever an instrument or a broker has put into the words. */
  @Override
  public String toString() {
    String mark =
        switch (verdict) {
          case OK -> "ok";
          case NOTE -> "note";
          case FAIL -> "FAIL";
        };
    return "%-4s  %-17s  %s".formatted(mark, check, words.replaceAll("\\p{Cc}+", " "));
  }
}
