package org.alidade.controller.job;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Counts point names up, as a field book does. */
public final class PointNames {
  private static final Pattern NUMBERED = Pattern.compile("(.*?)([0-9]+)", Pattern.DOTALL);

  private PointNames() {}

  /** 1001 gives 1002, K009 gives K010, and PEG gives PEG1. */
  public static String after(String name) {
    Matcher parts = NUMBERED.matcher(name);
    if (!parts.matches()) {
      return name + "1";
    }
    String next = new BigInteger(parts.group(2)).add(BigInteger.ONE).toString();
    return parts.group(1) + "0".repeat(Math.max(0, parts.group(2).length() - next.length())) + next;
  }
}
