package org.alidade.harness;

import java.util.LinkedHashMap;
import java.util.Map;

/** The one list of trials. */
final class Trials {
  private Trials() {}

  /** Each by its name, in the order of a full run. */
  static Map<String, Trial> all() {
    Map<String, Trial> all = new LinkedHashMap<>();
    all.put("calm", new NoFaultTrial());
    all.put("kills", new FirmwareKills());
    all.put("office-kills", new OfficeKills());
    all.put("sync", new SyncOrderTrial());
    all.put("disk", new DiskTrial());
    all.put("clock", new ClockStepTrial());
    all.put("outages", OutageTrial::run);
    all.put("slow-link", new SlowLink());
    all.put("backlog", BacklogTrial::run);
    all.put("fleet", new FleetTrial());
    all.put("office-limit", new OfficeLimitTrial());
    all.put("soak", new SoakTrial());
    all.put("commands", new FloodTrial());
    all.put("security", new SecretsTrial());
    all.put("sensors", new SensorNoise());
    all.put("crew", new CrewTrial(0, CrewTrial.OFFICE_EVERY, 1, true));
    return all;
  }
}
