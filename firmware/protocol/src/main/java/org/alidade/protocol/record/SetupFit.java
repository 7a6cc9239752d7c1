package org.alidade.protocol.record;

import java.util.List;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;

/**
 * How good a setup is.
 *
 * @param sigma of the instrument's place, along the grid's axes
 * @param misclosures of the backsights, then of the benchmarks
 * @param toCentre empty unless the station is eccentric
 */
public record SetupFit(
    Coordinates sigma,
    double sigmaOrientationArcsec,
    List<Misclosures> misclosures,
    List<Reduction> toCentre) {

  /** What turns the direction to a point into the one that the centre would have given. */
  public record Reduction(String point, double arcsec) {}

  /** Copies the lists. */
  public SetupFit {
    misclosures = List.copyOf(misclosures);
    toCentre = List.copyOf(toCentre);
  }

  static SetupFit read(JsonIn in) {
    List<JsonIn> reductions = in.has("to_centre") ? in.objects("to_centre") : List.of();
    return new SetupFit(
        Coordinates.readSigma(in),
        in.numberOrNaN("sigma_orientation_arcsec"),
        in.objects("misclosures").stream().map(Misclosures::read).toList(),
        reductions.stream()
            .map(one -> new Reduction(one.text("point"), one.numberOrNaN("arcsec")))
            .toList());
  }

  void write(JsonOut out) {
    out.object("sigma", sigma::write)
        .number("sigma_orientation_arcsec", sigmaOrientationArcsec, MessageFormat.SMALL)
        .objects("misclosures", misclosures, Misclosures::write);
    if (!toCentre.isEmpty()) {
      out.objects(
          "to_centre",
          toCentre,
          (one, to) ->
              to.text("point", one.point()).number("arcsec", one.arcsec(), MessageFormat.SMALL));
    }
  }
}
