package org.alidade.controller.program.head;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.alidade.geodesy.angle.Angles;
import org.alidade.protocol.record.HeadSolution;
import org.alidade.survey.head.HeadFit;
import org.alidade.survey.head.HeadMounting;
import org.alidade.survey.head.HeadTerm;

/** Between what is known of a head as the kernels have it and as a record holds it. */
final class HeadUnits {
  private HeadUnits() {}

  static HeadSolution solution(HeadMounting mounting, List<HeadSolution.Term> terms) {
    return new HeadSolution(
        mounting.horizontalReversed(),
        mounting.verticalReversed(),
        Math.toDegrees(mounting.verticalZero()),
        mounting.tiltSwapped(),
        mounting.alongReversed(),
        mounting.acrossReversed(),
        Angles.toArcseconds(mounting.alongZero()),
        Angles.toArcseconds(mounting.acrossZero()),
        mounting.celsius(),
        terms);
  }

  static HeadMounting mounting(HeadSolution head) {
    return new HeadMounting(
        head.horizontalReversed(),
        head.verticalReversed(),
        Math.toRadians(head.verticalZeroDeg()),
        head.tiltSwapped(),
        head.alongReversed(),
        head.acrossReversed(),
        Angles.ofArcseconds(head.alongZeroArcsec()),
        Angles.ofArcseconds(head.acrossZeroArcsec()),
        head.celsius());
  }

  static List<HeadSolution.Term> terms(HeadFit fit) {
    return Stream.of(HeadTerm.values())
        .map(
            term ->
                new HeadSolution.Term(
                    term.key(),
                    term.words(),
                    term.isLength() ? "mm" : "arcsec",
                    Objects.requireNonNull(fit.values().get(term)) / unit(term),
                    Objects.requireNonNull(fit.sigmas().get(term)) / unit(term)))
        .toList();
  }

  /** The value or sigma of a term in radians or metres; 0 if it is not among {@code terms}. */
  static double of(
      HeadTerm term, List<HeadSolution.Term> terms, ToDoubleFunction<HeadSolution.Term> figure) {
    return terms.stream().filter(each -> each.name().equals(term.key())).mapToDouble(figure).sum()
        * unit(term);
  }

  private static double unit(HeadTerm term) {
    return term.isLength() ? 0.001 : Angles.ofArcseconds(1);
  }
}
