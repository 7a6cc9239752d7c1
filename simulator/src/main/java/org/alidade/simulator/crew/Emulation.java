package org.alidade.simulator.crew;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Consumer;
import org.alidade.InputException;
import org.alidade.config.PortSettings;
import org.alidade.config.SerialSettings;
import org.alidade.config.Settings;
import org.alidade.fieldbook.control.ControlPoints;
import org.alidade.job.record.JobUnits;
import org.alidade.protocol.MessageFormat;
import org.alidade.protocol.json.JsonOut;
import org.alidade.simulator.serial.Cable;
import org.alidade.simulator.serial.CableServer;
import org.alidade.simulator.site.FaultScript;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.simulator.site.SiteStation;
import org.alidade.simulator.site.SiteTarget;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/**
 * An emulated instrument on a port of this machine, and an operator who takes orders from one
 * thread. Whoever is at the other end of the port does the measuring.
 */
public final class Emulation implements AutoCloseable {
  /** The orders, as the help and a refusal list them. */
  public static final String ORDERS =
      "setup, next, stand MARK HEIGHT, aim MARK HEIGHT, truth, record, fault NAME, mend, quit";

  /** A control file rounds its marks, but by far less than this many metres. */
  private static final double SAME_PLACE = 0.001;

  private final SimulatedSite site;
  private final ControlPoints known;
  private final ControlPoints control;
  private final JobUnits units;
  private final EmulatedRig rig;
  private final FaultScript script;
  private final PortSettings port;
  private final CableServer server;
  private long shot;
  private @Nullable SiteTarget sighted;

  /**
   * Serves the instrument that {@code settings} name. It stands on the first station, aimed at the
   * backsight.
   *
   * @param elsewhere null for the configuration's own port
   * @param onDeath is told if the port fails later
   */
  public Emulation(
      Settings settings,
      SimulatedSite site,
      long seed,
      @Nullable String elsewhere,
      Consumer<Throwable> onDeath)
      throws IOException {
    if (!(settings.instrument().driver() instanceof SerialSettings serial)) {
      throw new InputException(
          "A sensor head is on SPI and I²C, which no port can carry. Use alidade simulate");
    }
    this.site = site;
    known = settings.job().control();
    control = site.controlWith(known);
    units = new JobUnits(settings.job().frame().unit().metres());
    rig = new EmulatedRig(settings, site, seed, true);
    script = site.faults(rig.faults());
    PortSettings configured = serial.port();
    port = elsewhere == null ? configured : configured.at(elsewhere);
    setUp();
    script.at(0).forEach(rig::inject);
    server = new CableServer((Cable<?>) rig.board(), port, onDeath);
  }

  /** Where it is served. */
  public String port() {
    return port.name();
  }

  /**
   * Carries out an order, and answers in JSON. Where the firmware has something to do next, the
   * answer is that command.
   *
   * @throws InputException if the order cannot be carried out
   */
  public byte[] obey(String order) throws IOException {
    List<String> words = List.of(order.strip().split("\\s+", -1));
    byte[] answer =
        switch (words.get(0).toLowerCase(Locale.ROOT) + "/" + (words.size() - 1)) {
          case "setup/0" -> setUp();
          case "next/0" -> next();
          case "stand/2" -> stand(mark(words.get(1)), height(words.get(2)));
          case "aim/2" -> aim(new SiteTarget(mark(words.get(1)), "", height(words.get(2)), false));
          case "truth/0" -> truth();
          case "record/0" -> done(this::record);
          case "fault/1" -> done(() -> rig.inject(fault(words.get(1))));
          case "mend/0" -> done(rig::mend);
          default -> throw new InputException("That is no order. Give one of: " + ORDERS);
        };
    server.follow();
    return answer;
  }

  @Override
  public void close() {
    server.close();
    rig.board().close();
  }

  private byte[] setUp() {
    SiteStation stand = site.stand(shot);
    stand(stand.station(), stand.instrumentHeight());
    Mark backsight = asKnown(stand.backsight());
    aim(new SiteTarget(backsight, "", stand.targetHeight(), false));
    return JsonOut.bytes(
        out ->
            command(out, "setup")
                .text("station", asKnown(stand.station()).name())
                .number(
                    "instrument_height",
                    units.length(stand.instrumentHeight()),
                    MessageFormat.LENGTH)
                .text("backsight", backsight.name())
                .number("target_height", units.length(stand.targetHeight()), MessageFormat.LENGTH));
  }

  private byte[] next() {
    rig.mend();
    SiteTarget target = site.target(shot++);
    byte[] answer = aim(target);
    script.at(shot).forEach(rig::inject);
    return answer;
  }

  private byte[] stand(Mark station, double instrumentHeight) {
    sighted = null;
    return done(() -> site.tripod().setUp(station, instrumentHeight));
  }

  private byte[] aim(SiteTarget target) {
    site.tripod().aim(target.mark(), target.targetHeight(), target.faceTwo());
    sighted = target;
    return JsonOut.bytes(
        out ->
            command(out, "measure")
                .text("point", target.name())
                .text("code", target.code())
                .number(
                    "target_height", units.length(target.targetHeight()), MessageFormat.LENGTH));
  }

  private static JsonOut command(JsonOut out, String op) {
    return out.text("id", UUID.randomUUID().toString()).text("op", op);
  }

  private byte[] truth() {
    Mark mark = sighted().mark();
    return JsonOut.bytes(out -> units.coordinates(mark).write(out.text("point", mark.name())));
  }

  private void record() {
    if (!rig.isWorkedFromKeypad()) {
      throw new InputException("This instrument is polled. Send the device a measure command");
    }
    SiteTarget target = sighted();
    rig.record(target.name(), target.code(), target.targetHeight());
  }

  private SiteTarget sighted() {
    if (sighted == null) {
      throw new InputException("It is aimed at nothing. First order setup, next or aim");
    }
    return sighted;
  }

  private static byte[] done(Runnable action) {
    action.run();
    return JsonOut.bytes(out -> out.bool("ok", true));
  }

  /** The street's marks get new names once the job's control holds them; the job knows the old. */
  private Mark asKnown(Mark mark) {
    return known.marks().stream()
        .filter(
            own ->
                Math.hypot(own.easting() - mark.easting(), own.northing() - mark.northing())
                        < SAME_PLACE
                    && Math.abs(own.height() - mark.height()) < SAME_PLACE)
        .findFirst()
        .orElse(mark);
  }

  private Mark mark(String name) {
    return control
        .find(name)
        .filter(Mark::hasHeight)
        .orElseThrow(
            () -> new InputException(name + " is no control mark with a height, of job or site"));
  }

  private double height(String word) {
    if (!word.matches("-?\\d{1,2}(\\.\\d+)?")) {
      throw new InputException(word + " is no height. Give one in the job's unit, such as 1.55");
    }
    return units.metres(Double.parseDouble(word));
  }

  private String fault(String name) {
    if (!rig.faults().contains(name)) {
      throw new InputException(
          name + " is no fault. Give one of: " + String.join(", ", rig.faults()));
    }
    return name;
  }
}
