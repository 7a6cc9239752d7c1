package org.alidade.harness.crew;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.alidade.survey.station.Mark;

/** What the crew measure and compute. */
record Surveying(Day day) {
  /** The least by which a pole's height is mistyped, in metres. */
  static final double LEAST_SLIP = 0.2;

  private static final double POLE = Stationing.POLE;

  private Stationing stationing() {
    return new Stationing(day);
  }

  void detail() {
    stationing().ready().ifPresent(setup -> shoot(setup, fresh()));
  }

  void peg() {
    stationing()
        .ready()
        .ifPresent(setup -> inSight(day.ground.pegs()).ifPresent(peg -> shoot(setup, peg)));
  }

  void controlPoint() {
    stationing()
        .ready()
        .ifPresent(setup -> shoot(setup, stationing().anyControl(day.site.station())));
  }

  /** Measures a point again, often in the other face. */
  void repeat() {
    stationing()
        .ready()
        .ifPresent(setup -> inSight(shotPlaces()).ifPresent(place -> shoot(setup, place)));
  }

  void reuseName() {
    Booking setup = stationing().ready().orElse(null);
    // Most harm can be done where something rests on the name.
    List<Mark> used =
        shotPlaces().stream()
            .filter(shot -> day.book().named(shot.name()).stream().anyMatch(day.book()::isBuiltOn))
            .toList();
    Mark old =
        day.any(used.isEmpty() ? shotPlaces() : used)
            .filter(place -> !Ground.isControl(place.name()))
            .orElse(null);
    Mark place = fresh();
    if (setup != null && old != null && Ground.between(old, place) > 10) {
      Blunder blunder =
          day.blunder(Blunder.Kind.NAME, true, place.name(), "the name is given to another place");
      day.site.aim(place, POLE, false);
      List<Mark> before = day.places();
      measure(setup, Ground.named(old.name(), place), ",'target_height':" + POLE, List.of(blunder));
      day.demandUnmoved(before);
    }
  }

  void reuseId() {
    stationing()
        .ready()
        .ifPresent(
            setup -> {
              Mark place = fresh();
              day.site.aim(place, POLE, false);
              day.sendWithUsedId(
                  "'point':'" + place.name() + "','target_height':" + POLE,
                  booking(Booking.Kind.SHOT, setup, place, List.of()));
            });
  }

  void shoot(Booking setup, Mark place) {
    day.site.aim(place, POLE, day.chance(0.3));
    String height = ",'target_height':" + POLE;
    if (day.slips(0.12)) {
      Blunder blunder =
          day.blunder(Blunder.Kind.POLE_HEIGHT, false, height.substring(1), "it is really " + POLE);
      double typed = POLE + LEAST_SLIP + (day.chance(0.5) ? 0.3 : 0);
      measure(setup, place, ",'target_height':" + typed, List.of(blunder));
    } else if (day.slips(0.08)) {
      // A change shows only if the device has seen the old constant since it was given its own.
      boolean keyedIn = day.chance(0.5) && day.isPrismKnown();
      Blunder blunder =
          day.blunder(
              Blunder.Kind.PRISM,
              keyedIn,
              "'prism_constant_mm':" + 1000 * Site.OTHER_PRISM,
              "another prism is used for one shot"
                  + (keyedIn ? ", and chosen on the instrument" : ""));
      day.site.holdPrism(Site.OTHER_PRISM);
      day.site.keyInPrism(keyedIn ? Site.OTHER_PRISM : 0);
      measure(setup, place, height, List.of(blunder));
      day.site.holdPrism(0);
      day.site.keyInPrism(0);
    } else {
      measure(setup, place, height, List.of());
    }
  }

  /** Tells the device of another pole and prism once, and measures without saying so again. */
  void changeTarget() {
    Booking setup = stationing().ready().orElse(null);
    if (setup != null) {
      day.send("target", "'target_height':2.15,'prism':'360','prism_constant_mm':23.1");
      day.site.holdPrism(0.0231);
      Mark place = fresh();
      day.site.aim(place, 2.15, false);
      measure(setup, place, "", List.of());
      day.site.holdPrism(0);
      day.send("target", "'reset':true");
    }
  }

  /** A wall's corner between two shots to the pole; or the pole, with the mode left as it was. */
  void reflectorless() {
    Booking setup = stationing().ready().orElse(null);
    if (setup == null) {
      return;
    }
    day.send("target", "'target_height':" + POLE);
    day.send("target", "'mode':'reflectorless'");
    Mark wall = fresh();
    day.site.aim(wall, 0, false);
    measure(setup, wall, "", List.of());
    Mark place = fresh();
    day.site.aim(place, POLE, false);
    if (day.slips(0.4)) {
      measure(
          setup,
          place,
          "",
          List.of(day.blunder(Blunder.Kind.MODE, false, "", "it is a prism on the pole")));
      day.send("target", "'mode':'prism'");
    } else {
      day.send("target", "'mode':'prism'");
      measure(setup, place, "", List.of());
    }
  }

  void offset() {
    Booking setup = stationing().ready().orElse(null);
    if (setup != null) {
      Mark pole = fresh();
      double bearing = Math.toRadians(Ground.bearing(day.site.station(), pole));
      Mark place = Ground.moved(pole, 0.8 * Math.cos(bearing), -0.8 * Math.sin(bearing), 0.3);
      day.site.aim(pole, POLE, false);
      day.send(
          "measure_offset",
          "'point':'%s','target_height':%s,'right':0.8,'up':0.3".formatted(place.name(), POLE),
          booking(Booking.Kind.DERIVED, setup, place, List.of()));
    }
  }

  void remoteHeight() {
    Booking setup = stationing().ready().orElse(null);
    if (setup == null) {
      return;
    }
    Mark base = fresh();
    shoot(setup, base);
    for (Booking shot : day.book().named(base.name())) {
      Mark wire = Ground.named(day.newName("R"), Ground.moved(base, 0, 0, 6));
      day.site.aim(wire, 0, false);
      day.send(
          "remote_height",
          "'base':'%s','point':'%s'".formatted(base.name(), wire.name()),
          day.booking(
              Booking.Kind.DERIVED,
              wire,
              setup.seq(),
              List.of(setup.seq(), shot.seq()),
              List.of(),
              new Spread(2 * shot.spread().place(), 0)));
    }
  }

  void intersect() {
    Stationing.Known a = stationing().anyKnown(day.site.station());
    Stationing.Known b = stationing().anyKnown(a.place());
    Mark place = Ground.anywhere(day.newName("X"), a.place(), day.random());
    double fromA = Ground.bearing(a.place(), place);
    double fromB = Ground.bearing(b.place(), place);
    double cut = Math.abs(Math.sin(Math.toRadians(fromA - fromB)));
    if (cut > 0.5) {
      day.send(
          "intersect",
          "'a':'%s','a_bearing_deg':%s,'b':'%s','b_bearing_deg':%s,'point':'%s'"
              .formatted(a.name(), fromA, b.name(), fromB, place.name()),
          day.booking(
              Booking.Kind.DERIVED,
              place.withHeight(Double.NaN),
              0,
              Stream.concat(a.bookings().stream(), b.bookings().stream()).toList(),
              List.of(),
              new Spread(1e-5 + (a.spread().place() + b.spread().place()) / cut, 0)));
    }
  }

  void stakeOut() {
    Booking setup = stationing().ready().orElse(null);
    if (setup != null) {
      Mark peg = Ground.anywhere(day.newName("D"), day.site.station(), day.random());
      day.send("control", "'kind':'design','point':'" + peg.name() + "'," + Ground.typed(peg));
      day.send("stake", "'point':'%s','target_height':%s,'turn':false".formatted(peg.name(), POLE));
      day.site.aim(peg, POLE, false);
      day.send(
          "stake_store",
          "'point':'%s','target_height':%s".formatted(peg.name(), POLE),
          booking(Booking.Kind.DERIVED, setup, peg, List.of()));
      day.send("stake_end", "");
    }
  }

  /** The designer has used the name of a measured detail for somewhere else. */
  void designUnderUsedName() {
    day.any(shotPlaces().stream().filter(place -> place.name().startsWith("P")).toList())
        .ifPresent(
            place -> {
              List<Mark> before = day.places();
              day.designs.add(place.name());
              day.send(
                  "control",
                  "'kind':'design','point':'%s',%s"
                      .formatted(place.name(), Ground.typed(Ground.moved(place, 40, 20, 1))));
              day.demandUnmoved(before);
            });
  }

  /** The office sends a peg's final coordinates. */
  void newControl() {
    Mark peg = day.any(day.ground.pegs()).orElseThrow();
    if (day.book().named(peg.name()).stream()
        .anyMatch(one -> one.kind() == Booking.Kind.CONTROL || one.has(Blunder.Kind.NAME))) {
      return;
    }
    String point = "'replace':true,'point':'" + peg.name() + "',";
    boolean wrong = day.slips(0.4);
    List<Blunder> blunders =
        wrong
            ? List.of(
                day.blunder(
                    Blunder.Kind.SENT_CONTROL,
                    false,
                    point + Ground.typed(peg),
                    "the northing is wrong"))
            : List.of();
    Booking sent = day.booking(Booking.Kind.CONTROL, peg, 0, List.of(), blunders, Spread.EXACT);
    day.send("control", point + Ground.typed(wrong ? Ground.moved(peg, 0, 0.36, 0) : peg), sent);
  }

  void sets() {
    Booking setup = stationing().ready().orElse(null);
    if (setup == null) {
      return;
    }
    Stationing.Known one = stationing().anyKnown(day.site.station());
    Stationing.Known two = stationing().anyKnown(day.site.station());
    if (one.equals(two)) {
      return;
    }
    List<Blunder> blunders = new ArrayList<>();
    if (day.slips(0.25)) {
      String remedy = "'point':'" + two.name() + "','target_height':" + POLE;
      blunders.add(day.blunder(Blunder.Kind.POLE_HEIGHT, false, remedy, "it is really " + POLE));
    }
    int sets = day.random().nextInt(1, 3);
    // The pole is held afresh for each pointing, which the usual tolerances do not allow for.
    day.send(
        "sets_start",
        "'sets':%d,'tolerance_arcsec':30,'face_tolerance_arcsec':60,'distance_tolerance':0.01,'targets':[{'point':'%s','target_height':%s},{'point':'%s','target_height':%s}]"
            .formatted(
                sets, one.name(), POLE, two.name(), blunders.isEmpty() ? POLE : POLE + LEAST_SLIP));
    List<Long> restsOn = new ArrayList<>(List.of(setup.seq()));
    restsOn.addAll(one.bookings());
    restsOn.addAll(two.bookings());
    if (!day.book().isSound()) {
      day.mishaps.add(
          day.blunder(
              Blunder.Kind.UNCHECKED, true, "", "sets to a wrong point look like a turned circle"));
    }
    for (int i = 0; i < 4 * sets; i++) {
      if (i == 4 && day.slips(0.5)) {
        day.site.knock(90, 0);
        stationing().disturb(true, "the circle is turned between the sets");
      }
      Mark target = (i % 4 == 0 || i % 4 == 3 ? one : two).place();
      day.site.aim(target, POLE, i % 4 > 1);
      Booking made =
          day.booking(
              Booking.Kind.SETS,
              Ground.named("", target),
              setup.seq(),
              restsOn,
              blunders,
              Spread.EXACT);
      boolean last = i == 4 * sets - 1;
      day.send(
          "sets_sight", "'point':'" + target.name() + "'", book -> last ? book.with(made) : book);
    }
  }

  /** From control over two pegs to control, with a detail from each station. */
  void traverse() {
    List<Mark> route = new ArrayList<>(List.of(stationing().anyControl(day.site.station())));
    int peg = day.random().nextInt(9);
    route.add(day.ground.pegs().get(peg));
    route.add(day.ground.pegs().get((peg + day.random().nextInt(1, 9)) % 9));
    route.add(stationing().anyControl(route.get(0)));
    for (int i = 0; i < route.size(); i++) {
      Optional<Stationing.Known> station = stationing().known(route.get(i));
      Optional<Stationing.Known> back =
          stationing().known(i == 0 ? stationing().anyControl(route.get(0)) : route.get(i - 1));
      if (station.isEmpty()
          || back.isEmpty()
          || !stationing().onBacksight(station.get(), back.get())) {
        return;
      }
      Booking setup = day.setup().orElseThrow();
      shoot(setup, i + 1 < route.size() ? route.get(i + 1) : stationing().anyControl(route.get(i)));
      if (day.chance(0.4)) {
        shoot(setup, fresh());
      }
    }
    String names =
        route.stream().map(mark -> "'" + mark.name() + "'").collect(Collectors.joining(","));
    String method = day.chance(0.5) ? "compass" : "least_squares";
    if (day.book()
        .where(one -> one.kind() == Booking.Kind.CONTROL && route.contains(one.place()))
        .isEmpty()) {
      apply("traverse", "'stations':[%s],'method':'%s','store':true".formatted(names, method));
    }
  }

  void adjust() {
    if (!day.book()
        .where(one -> one.kind() == Booking.Kind.SHOT && !Ground.isControl(one.name()))
        .isEmpty()) {
      apply("adjust", "'apply':true");
    }
  }

  private void apply(String op, String fields) {
    List<Long> all = day.book().all().stream().map(Booking::seq).toList();
    boolean force = !day.book().isSound() && day.chance(0.5);
    Booking applied =
        day.booking(
            Booking.Kind.ADJUSTMENT,
            Ground.named("", day.site.station()),
            0,
            all,
            List.of(),
            Spread.EXACT);
    day.send(op, fields + (force ? ",'force':true" : ""), applied);
  }

  private void measure(Booking setup, Mark place, String fields, List<Blunder> blunders) {
    day.send(
        "measure",
        "'point':'" + place.name() + "'" + fields,
        booking(Booking.Kind.SHOT, setup, place, blunders));
  }

  private Booking booking(Booking.Kind kind, Booking setup, Mark place, List<Blunder> blunders) {
    Spread spread = setup.spread().shot(Ground.between(day.site.station(), place));
    return day.booking(kind, place, setup.seq(), List.of(setup.seq()), blunders, spread);
  }

  private Mark fresh() {
    return Ground.anywhere(day.newName("P"), day.site.station(), day.random());
  }

  private List<Mark> shotPlaces() {
    return day
        .book()
        .where(one -> one.kind() == Booking.Kind.SHOT && !one.has(Blunder.Kind.NAME))
        .stream()
        .map(Booking::place)
        .filter(place -> !day.designs.contains(place.name()))
        .toList();
  }

  private Optional<Mark> inSight(List<Mark> places) {
    return day.any(
        places.stream().filter(place -> Ground.between(place, day.site.station()) > 30).toList());
  }
}
