package org.alidade.harness.crew;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.alidade.survey.station.Mark;

/** How the crew set up and check, and what befalls the tripod. */
record Stationing(Day day) {
  static final double POLE = 1.5;

  /** Nobody would stand on or sight a point that is less certain, in metres. */
  private static final double WEAKEST = 0.006;

  /** A mark that the job knows, with all that may give it its position. */
  record Known(Mark place, List<Long> bookings, Spread spread) {
    String name() {
      return place.name();
    }
  }

  Optional<Known> known(Mark place) {
    if (Ground.isControl(place.name())) {
      return Optional.of(new Known(place, List.of(), Spread.EXACT));
    }
    List<Booking> all = day.book().named(place.name());
    double sigma = all.stream().mapToDouble(one -> one.spread().place()).max().orElse(0);
    boolean usable =
        all.stream().anyMatch(one -> one.kind() != Booking.Kind.SETUP)
            && all.stream().noneMatch(one -> one.has(Blunder.Kind.NAME) || day.book().isOrphan(one))
            && sigma < WEAKEST;
    return usable
        ? Optional.of(
            new Known(place, all.stream().map(Booking::seq).toList(), new Spread(sigma, 0)))
        : Optional.empty();
  }

  /** One that is well away from {@code from}; a peg more often than not, if there is any. */
  Known anyKnown(Mark from) {
    List<Known> pegs = among(day.ground.pegs(), from);
    return day.any(day.chance(0.6) && !pegs.isEmpty() ? pegs : among(day.ground.control(), from))
        .orElseThrow();
  }

  Mark anyControl(Mark from) {
    return day.any(among(day.ground.control(), from)).orElseThrow().place();
  }

  private List<Known> among(List<Mark> marks, Mark from) {
    return marks.stream()
        .filter(mark -> Ground.between(mark, from) > 30)
        .flatMap(mark -> known(mark).stream())
        .toList();
  }

  /** The setup in force; if there is none, the crew make one. */
  Optional<Booking> ready() {
    if (day.setup().isEmpty()) {
      onBacksight();
    }
    return day.setup();
  }

  void onBacksight() {
    Known station = anyKnown(day.site.station());
    onBacksight(station, anyKnown(station.place()));
  }

  boolean onBacksight(Known station, Known backsight) {
    List<Blunder> blunders = new ArrayList<>();
    boolean onControl = Ground.isControl(station.name()) && Ground.isControl(backsight.name());
    String fields = stand(station.place(), onControl, blunders);
    day.site.aim(backsight.place(), POLE, day.chance(0.2));
    return accept(
        "setup",
        fields + ",'backsight':'" + backsight.name() + "','target_height':" + POLE,
        oriented(station, List.of(backsight), blunders));
  }

  /** Where the tripod stands, without touching it. */
  void again() {
    Optional<Known> station = known(day.site.station());
    if (station.isPresent()) {
      Known backsight = known(anyControl(day.site.station())).orElseThrow();
      day.site.aim(backsight.place(), POLE, false);
      accept(
          "setup",
          "'station':'%s','instrument_height':%s,'backsight':'%s','target_height':%s"
              .formatted(station.get().name(), day.site.instrumentHeight(), backsight.name(), POLE),
          oriented(station.get(), List.of(backsight), List.of()));
    }
  }

  void onBearing() {
    Known station = anyKnown(day.site.station());
    List<Blunder> blunders = new ArrayList<>();
    String fields = stand(station.place(), false, blunders);
    Mark far = anyControl(station.place());
    day.site.aim(far, POLE, false);
    Spread spread = station.spread().onBearing(Ground.between(station.place(), far));
    accept(
        "setup",
        fields + ",'bearing_deg':" + Ground.bearing(station.place(), far),
        day.booking(Booking.Kind.SETUP, station.place(), 0, station.bookings(), blunders, spread));
  }

  void onTypedStation() {
    boolean onControl = day.chance(0.5);
    Mark place =
        onControl ? anyControl(day.site.station()) : day.any(day.ground.pegs()).orElseThrow();
    List<Blunder> blunders = new ArrayList<>();
    String fields = stand(place, false, blunders);
    Mark typed = place;
    if (day.slips(0.4)) {
      typed = Ground.moved(place, 0.27, 0, 0);
      blunders.add(
          day.blunder(
              Blunder.Kind.TYPED_STATION,
              onControl,
              Ground.typed(place),
              "the easting is mistyped"));
    }
    Mark backsight = anyControl(place);
    day.site.aim(backsight, POLE, false);
    Spread spread = Spread.EXACT.onBacksight(Spread.EXACT, Ground.between(place, backsight));
    accept(
        "setup",
        "%s,%s,'backsight':'%s','target_height':%s"
            .formatted(fields, Ground.typed(typed), backsight.name(), POLE),
        day.booking(Booking.Kind.NEW_STATION, place, 0, List.of(), blunders, spread));
  }

  void onTwoBacksights() {
    Known station = anyKnown(day.site.station());
    List<Blunder> blunders = new ArrayList<>();
    day.send("setup_begin", "'method':'known'," + stand(station.place(), false, blunders));
    List<Known> sights =
        Stream.generate(() -> anyKnown(station.place())).limit(2).distinct().toList();
    sights.forEach(sight -> sight(sight.place(), ""));
    accept("setup_accept", "", oriented(station, sights, blunders));
  }

  void free() {
    Mark place = day.any(day.ground.pegs()).orElseThrow();
    if (!day.book().named(place.name()).isEmpty()) {
      place = Ground.named(day.newName("F"), Ground.moved(place, 4, 4, 0));
    }
    day.send("setup_begin", "'method':'free'," + stand(place));
    int first = day.random().nextInt(5);
    for (int step : List.of(0, 2, 3)) {
      sight(day.ground.control().get((first + step) % 5), "");
    }
    solved(place, Spread.solved(280, 250));
  }

  void eccentric() {
    Mark centre = anyControl(day.site.station());
    Mark place = Ground.named(day.newName("E"), Ground.moved(centre, 9, 8, 0.2));
    day.send(
        "setup_begin", "'method':'eccentric','centre':'" + centre.name() + "'," + stand(place));
    sight(centre, "");
    sight(anyControl(place), "");
    solved(place, Spread.solved(340, 150));
  }

  void transferHeight() {
    Booking old = ready().orElse(null);
    if (old != null && day.send("setup_begin", "'method':'height'")) {
      sight(anyControl(day.site.station()), ",'use':'height'");
      Spread spread =
          new Spread(
              Math.max(old.spread().place(), Spread.EXACT.shot(340).place()),
              old.spread().orientation());
      Booking part =
          day.booking(
              Booking.Kind.SETUP, old.place(), old.seq(), List.of(old.seq()), List.of(), spread);
      if (day.send("setup_accept", "", part)) {
        day.workFrom(part.seq());
      } else {
        day.send("setup_cancel", "");
      }
    }
  }

  void check() {
    day.setup().ifPresent(this::check);
  }

  /** Begins a setup, thinks better of it, and takes the old one up again. */
  void beginAndCancel() {
    Booking old = day.setup().filter(one -> one.kind() == Booking.Kind.SETUP).orElse(null);
    if (old != null) {
      day.send(
          "setup_begin",
          "'method':'known','station':'%s','instrument_height':1.5".formatted(old.name()));
      day.send("setup_cancel", "");
      check(old);
    }
  }

  private void check(Booking setup) {
    Mark target = anyControl(day.site.station());
    if (target.name().equals(setup.name())) {
      day.workFrom(0);
      return;
    }
    day.site.aim(target, POLE, false);
    Booking check =
        day.booking(
                Booking.Kind.CHECK,
                Ground.named("", target),
                setup.seq(),
                List.of(setup.seq()),
                List.of(),
                Spread.EXACT)
            .without(blunder -> blunder.kind() == Blunder.Kind.UNCHECKED);
    if (day.send(
        "check_backsight", "'backsight':'" + target.name() + "','target_height':" + POLE, check)) {
      day.mishaps.removeIf(blunder -> blunder.kind() == Blunder.Kind.UNCHECKED);
    }
  }

  void knock() {
    boolean tips = day.chance(0.5);
    day.site.knock(day.random().nextDouble(0.25, 0.6), tips ? 0.04 : 0);
    disturb(
        tips,
        tips ? "the tripod is knocked out of level" : "the tripod is turned, and stays level");
  }

  void loseZero() {
    day.site.changeBattery();
    disturb(true, "the instrument's battery is changed, and it loses its zero");
  }

  /** Moves on, and either forgets to set up or overlooks that the setup was refused. */
  void forgetSetup() {
    Booking old = day.setup().orElse(null);
    Mark next = anyKnown(day.site.station()).place();
    if (old == null || next.name().equals(old.name())) {
      return;
    }
    boolean refused = day.chance(0.3);
    day.site.stand(next, 1.5);
    disturb(refused, "the crew move to " + next.name() + " and have no setup there");
    if (refused) {
      day.send(
          "setup",
          "'station':'%s','instrument_height':1.5,'backsight':'c9','target_height':1.5"
              .formatted(next.name()));
      new Surveying(day).shoot(old, Ground.anywhere(day.newName("P"), next, day.random()));
    }
  }

  void disturb(boolean plain, String words) {
    day.mishaps.add(day.blunder(Blunder.Kind.DISTURBED, plain, "", words));
  }

  /** Puts the tripod up, and gives the fields that say so. */
  private String stand(Mark place) {
    double height = day.random().nextInt(140, 175) / 100.0;
    day.site.stand(place, height);
    day.workFrom(0);
    return "'station':'" + place.name() + "','instrument_height':" + height;
  }

  /** The same, with a chance that the height is misread. */
  private String stand(Mark place, boolean checked, List<Blunder> blunders) {
    String fields = stand(place);
    if (!day.slips(0.15)) {
      return fields;
    }
    double height = day.site.instrumentHeight();
    blunders.add(
        day.blunder(
            Blunder.Kind.INSTRUMENT_HEIGHT,
            checked,
            "'instrument_height':" + height,
            "it is really " + height));
    return String.format(
        Locale.ROOT, "'station':'%s','instrument_height':%.2f", place.name(), height - 0.45);
  }

  private void sight(Mark target, String more) {
    day.site.aim(target, POLE, false);
    day.send("setup_sight", "'point':'" + target.name() + "','target_height':" + POLE + more);
  }

  private Booking oriented(Known station, List<Known> sights, List<Blunder> blunders) {
    List<Long> restsOn = new ArrayList<>(station.bookings());
    sights.forEach(sight -> restsOn.addAll(sight.bookings()));
    Spread weakest =
        sights.stream()
            .map(
                sight ->
                    station
                        .spread()
                        .onBacksight(
                            sight.spread(), Ground.between(station.place(), sight.place())))
            .max(Comparator.comparingDouble(Spread::orientation))
            .orElseThrow();
    return day.booking(Booking.Kind.SETUP, station.place(), 0, restsOn, blunders, weakest);
  }

  private void solved(Mark place, Spread spread) {
    accept(
        "setup_accept",
        "",
        day.booking(Booking.Kind.NEW_STATION, place, 0, List.of(), List.of(), spread));
  }

  /** A crew whose blunder has the setup refused are likely to force it. */
  private boolean accept(String op, String fields, Booking setup) {
    day.mishaps.clear();
    boolean ok =
        day.send(op, fields, setup)
            || (!day.book().with(setup).spoiling(setup).isEmpty()
                && day.chance(0.8)
                && day.send(op, fields + (fields.isEmpty() ? "" : ",") + "'force':true", setup));
    if (!ok && op.equals("setup_accept")) {
      day.send("setup_cancel", "");
    }
    day.workFrom(ok ? setup.seq() : 0);
    return ok;
  }
}
