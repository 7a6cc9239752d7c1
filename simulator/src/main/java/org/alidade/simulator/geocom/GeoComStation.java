package org.alidade.simulator.geocom;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.alidade.simulator.geocom.RpcCall.Refusal;
import org.alidade.simulator.geocom.RpcCall.Result;
import org.alidade.simulator.geocom.RpcText.Request;
import org.alidade.simulator.scene.MotorisedScene;
import org.alidade.simulator.serial.EmulatedInstrument;
import org.alidade.simulator.serial.Transmitter;

/** The instrument as its port shows it. It works through requests in order, each in its time. */
public final class GeoComStation implements EmulatedInstrument<GeoComFault> {
  private static final int LONGEST_LINE = 512;
  private static final Duration TURNAROUND = Duration.ofMillis(10);
  private static final Duration LATENESS = Duration.ofSeconds(20);
  private static final Duration BATTERY_LIFE = Duration.ofHours(8);
  private static final String SIGN_ON = "%N1,0,255,,0%T0,0,0,:%R1P,0,0:0\r\n";
  private static final Set<Integer> DISTANCE_CALLS = Set.of(2108, 2117, 2167, 17017);
  private static final Set<Integer> MOVEMENTS = Set.of(9027, 9028, 9029, 9037);

  /** Where the circle's zero goes if it is not kept: far enough to show in any point. */
  private static final double ORIENTATION_SLIP = 1;

  private final StationBuild build;
  private final Transmitter out;
  private final Set<GeoComFault> faults = EnumSet.noneOf(GeoComFault.class);
  private final RpcProcedures rpcs = new RpcProcedures();
  private final StringBuilder line = new StringBuilder();
  private final EmulatedAxes axes;
  private final EmulatedEdm edm;
  private final EmulatedMotors robot;
  private int decimals = 15;
  private long switchedOn;
  private long busyUntil;

  /** Stands the instrument in a scene. It was switched on a minute ago. */
  public GeoComStation(StationBuild build, MotorisedScene scene, Transmitter out) {
    this.build = build;
    this.out = out;
    busyUntil = out.now();
    switchedOn = out.now() - Duration.ofMinutes(1).toNanos();
    axes = new EmulatedAxes(scene, build.orientation(), rpcs);
    edm = new EmulatedEdm(scene, axes, new DistanceSettings(build, rpcs), faults, rpcs);
    robot = new EmulatedMotors(scene, axes, faults, rpcs);
    rpcs.obey(0, call -> {});
    rpcs.obey(107, call -> decimals = call.choice(0, 15));
    rpcs.answer(108, call -> Result.of(decimals));
    rpcs.obey(111, call -> {});
    rpcs.answer(5003, call -> Result.of(100_001));
    rpcs.answer(5004, call -> Result.of("\"Emulated " + build.model() + "\""));
    rpcs.answer(5008, GeoComStation::dateAndTime);
    rpcs.answer(5011, call -> Result.of(Math.round(scene.weather().celsius()) + 6));
    rpcs.answer(
        5039, call -> Result.of(Math.max(5, 95 - 90 * call.time() / BATTERY_LIFE.toNanos()), 2, 2));
  }

  @Override
  public void receive(int octet) {
    if (octet == '\n') {
      // Only after a carriage return does it end a request; alone it empties the buffer.
      String text = line.toString();
      line.setLength(0);
      if (text.endsWith("\r")) {
        RpcText.request(text.substring(0, text.length() - 1)).ifPresent(this::serve);
      }
    } else if (octet == 'c' && line.isEmpty()) {
      out.send(TURNAROUND, "?\r\n");
    } else if (line.length() < LONGEST_LINE) {
      line.append((char) octet);
    }
  }

  @Override
  public void powerCycle() {
    line.setLength(0);
    edm.clear();
    robot.switchOff();
    decimals = 15;
    switchedOn = out.now();
    busyUntil = switchedOn;
    axes.shiftOrientation(build.keepsOrientation() ? 0 : ORIENTATION_SLIP);
    out.send(Duration.ZERO, SIGN_ON);
  }

  @Override
  public Class<GeoComFault> faults() {
    return GeoComFault.class;
  }

  @Override
  public void inject(GeoComFault fault) {
    faults.add(fault);
  }

  @Override
  public void mend() {
    faults.clear();
  }

  private void serve(Request request) {
    if (isLostOnTheWay(request)) {
      return;
    }
    long start = Math.max(out.now(), busyUntil);
    int linkCode = EmulatedCode.OK;
    Result result;
    try {
      result = run(request, new RpcCall(request.arguments(), start - switchedOn));
    } catch (Refusal refusal) {
      boolean ofTheLink =
          refusal.code == EmulatedCode.UNKNOWN_RPC
              ? !build.unknownAsReturnCode()
              : refusal.code == EmulatedCode.UNREADABLE
                  || refusal.code == EmulatedCode.BAD_CHECKSUM;
      linkCode = ofTheLink ? refusal.code : EmulatedCode.OK;
      result = Result.of().coded(ofTheLink ? EmulatedCode.OK : refusal.code);
    }
    busyUntil = start + TURNAROUND.plus(result.takes()).toNanos();
    String reply = frame(request, linkCode, RpcText.body(result, decimals));
    if (DISTANCE_CALLS.contains(request.rpc()) && !result.fields().isEmpty()) {
      reply = spoil(request, reply);
    } else if (MOVEMENTS.contains(request.rpc())
        && faults.remove(GeoComFault.DAMAGED_MOTOR_REPLY)) {
      reply = reply.substring(1);
    }
    out.send(Duration.ofNanos(Math.max(0, busyUntil - out.now())), reply);
  }

  private Result run(Request request, RpcCall call) {
    if (request.summed() && !build.checksums()) {
      throw new Refusal(EmulatedCode.UNREADABLE);
    }
    if (!request.intact()) {
      throw new Refusal(EmulatedCode.BAD_CHECKSUM);
    }
    StationModel model =
        faults.contains(GeoComFault.MISSING_RPC) ? StationModel.MINIMAL : build.model();
    if (!model.knows(request.rpc())) {
      throw new Refusal(EmulatedCode.UNKNOWN_RPC);
    }
    if (EmulatedMotors.owns(request.rpc())
        && (!build.licence() || faults.contains(GeoComFault.NO_LICENCE))) {
      throw new Refusal(EmulatedCode.NO_LICENCE);
    }
    return rpcs.run(request.rpc(), call);
  }

  private boolean isLostOnTheWay(Request request) {
    String program = request.rpc() == 2008 ? request.arguments().get(0) : "";
    return (program.equals(String.valueOf(EmulatedEdm.CLEAR))
            && faults.remove(GeoComFault.CLEAR_LOST))
        || (program.equals(String.valueOf(EmulatedEdm.START))
            && faults.remove(GeoComFault.START_LOST));
  }

  private String spoil(Request request, String reply) {
    if (faults.remove(GeoComFault.LATE_REPLY)) {
      busyUntil += LATENESS.toNanos();
    } else if (faults.remove(GeoComFault.LOST_REPLY)) {
      return "";
    } else if (faults.remove(GeoComFault.BARE_SUCCESS)) {
      return RpcText.reply(EmulatedCode.OK, 0, false, "0");
    } else if (faults.remove(GeoComFault.EMPTY_SUCCESS)) {
      return frame(request, EmulatedCode.OK, "0");
    } else if (faults.remove(GeoComFault.LOST_FIRST_BYTE)) {
      return reply.substring(1);
    }
    return reply;
  }

  private String frame(Request request, int linkCode, String body) {
    return RpcText.reply(
        linkCode, build.ids() ? request.id() : null, request.summed() && build.checksums(), body);
  }

  /** Its calendar was never set. The year is decimal, and the rest are bytes in hexadecimal. */
  private static Result dateAndTime(RpcCall call) {
    LocalDateTime time = LocalDateTime.of(2000, 1, 1, 0, 0).plusNanos(call.time());
    String rest =
        String.format(
            "'%02x','%02x','%02x','%02x','%02x'",
            time.getMonthValue(),
            time.getDayOfMonth(),
            time.getHour(),
            time.getMinute(),
            time.getSecond());
    return new Result(EmulatedCode.OK, List.of(time.getYear(), rest), Duration.ZERO);
  }
}
