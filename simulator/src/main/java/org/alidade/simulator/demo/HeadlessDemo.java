package org.alidade.simulator.demo;

import java.io.IOException;
import java.util.function.Consumer;
import org.alidade.config.Settings;
import org.alidade.protocol.Topic;
import org.alidade.simulator.crew.Crew;
import org.alidade.simulator.crew.ShotPace;
import org.alidade.simulator.site.Scenario;
import org.alidade.simulator.site.SimulatedSite;
import org.alidade.threads.StartedParts;

/** A broker, a crew with the firmware, and a subscriber. It serves no page. */
public final class HeadlessDemo implements AutoCloseable {
  private final StartedParts parts = new StartedParts();
  private final Subscriber office;
  private final Crew crew;

  /** Starts everything but the survey. */
  public HeadlessDemo() throws IOException, InterruptedException {
    try {
      DemoPlace venue = parts.own(new DemoPlace());
      Settings settings = venue.device(DemoPlace.JOB, DemoPlace.CRS, "");
      office = parts.own(new Subscriber(venue.broker(), Topic.POINT.of(settings.device().id())));
      SimulatedSite site = SimulatedSite.of(Scenario.standard(), settings, DemoPlace.SEED);
      crew = parts.own(new Crew(settings, site, DemoPlace.SEED, false));
    } catch (IOException | InterruptedException | RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Surveys, and gives each point's message as it came from the broker. */
  public void run(long shots, ShotPace pace, Consumer<byte[]> received) {
    crew.survey(shots, pace, result -> received.accept(office.next()));
  }

  @Override
  public void close() {
    parts.close();
  }
}
