package org.alidade.fieldbook.gama;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.alidade.InputException;
import org.alidade.geodesy.Decimals;
import org.alidade.survey.adjustment.Covariance;
import org.alidade.survey.adjustment.Observation;

/** Observations that may share a covariance matrix, which comes after them. */
final class GamaCluster {
  /**
   * An observation that waits for its standard deviation.
   *
   * @param unit what turns the file's deviation into radians or metres; negative if the value's
   *     sign was changed, as that of its covariances must then be
   * @param deviation in the file's unit, or NaN
   */
  private record Member(GamaTag tag, Observation observation, double unit, double deviation) {}

  private final List<Member> members = new ArrayList<>();
  private final List<Covariance> between = new ArrayList<>();
  private final int first;
  private boolean closed;

  /** {@code first} is the number of observations before this cluster. */
  GamaCluster(int first) {
    this.first = first;
  }

  int size() {
    return members.size();
  }

  boolean hasMatrix() {
    return closed;
  }

  void add(GamaTag tag, Observation observation, double unit, double deviation) {
    members.add(new Member(tag, observation, unit, deviation));
  }

  /** Takes the upper band of a symmetric matrix, row by row. It overrules every stdev. */
  void weigh(GamaTag tag, String text) {
    int size = members.size();
    if (tag.number("dim") != size) {
      throw tag.refusal("dim must be " + size + ", the number of values observed before it");
    }
    double band = tag.number("band");
    if (band < 0 || band >= size || band != Math.rint(band)) {
      throw tag.refusal("band must be a whole number from 0 to dim - 1");
    }
    StringTokenizer numbers = new StringTokenizer(text);
    long needed = (long) (size * (band + 1) - band * (band + 1) / 2);
    if (numbers.countTokens() != needed) {
      throw tag.refusal(
          "dim and band call for %s numbers, not %s".formatted(needed, numbers.countTokens()));
    }
    for (int row = 0; row < size; row++) {
      Member member = members.get(row);
      double variance = tag.parse("a variance", numbers.nextToken(), Decimals::parse);
      if (variance <= 0) {
        throw tag.refusal("the variance in row " + (row + 1) + " must be above 0");
      }
      members.set(
          row, new Member(member.tag, member.observation, member.unit, Math.sqrt(variance)));
      for (int column = row + 1; column < size && column <= row + band; column++) {
        double value = tag.parse("a covariance", numbers.nextToken(), Decimals::parse);
        if (value != 0) {
          double units = member.unit * members.get(column).unit;
          between.add(new Covariance(first + row, first + column, value * units));
        }
      }
    }
    closed = true;
  }

  void addTo(List<Observation> observations, List<Integer> lines, List<Covariance> covariances) {
    for (Member member : members) {
      if (!(member.deviation > 0)) {
        throw member.tag.refusal(
            "it needs a standard deviation above 0: from its stdev, from a default in"
                + " <points-observations>, or from a <cov-mat>");
      }
      Observation o = member.observation;
      double sigma = member.deviation * Math.abs(member.unit);
      try {
        observations.add(
            new Observation(
                o.kind(),
                o.from(),
                o.to(),
                o.back(),
                o.set(),
                o.value(),
                sigma,
                o.instrumentHeight(),
                o.targetHeight()));
      } catch (InputException e) {
        throw e.at(member.tag.place());
      }
      lines.add(member.tag.line());
    }
    covariances.addAll(between);
  }
}
