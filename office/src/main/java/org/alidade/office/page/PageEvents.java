package org.alidade.office.page;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import org.alidade.office.Office;
import org.alidade.office.collector.OfficeChange;
import org.alidade.office.sending.WaitingPoints;
import org.alidade.office.store.OfficePoint;
import org.alidade.office.store.OfficeRecord;
import org.alidade.protocol.Topic;
import org.alidade.protocol.json.JsonOut;
import org.alidade.web.EventStream;
import org.tinylog.Logger;

/** Tells the open pages what changes. The collector's thread never reads the store for it. */
final class PageEvents implements AutoCloseable {
  private static final long OVERVIEW_MILLIS = 250;

  private final Office office;
  private final Overview overview;
  private final EventStream stream;
  private final AtomicBoolean changed = new AtomicBoolean();
  private final ScheduledExecutorService clock =
      Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "office-page"));
  private final Runnable stopListening;
  private List<WaitingPoints.Waiting> waiting = List.of();

  PageEvents(Office office) {
    this.office = office;
    overview = new Overview(office);
    stream = new EventStream(this::greet);
    stopListening = office.listen(this::tell);
    var unused = clock.scheduleWithFixedDelay(this::review, 0, OVERVIEW_MILLIS, MILLISECONDS);
  }

  EventStream stream() {
    return stream;
  }

  private void greet(BiConsumer<String, byte[]> client) {
    client.accept("office", overview.json());
    client.accept("tracks", tracks());
  }

  private void tell(OfficeChange change) {
    if (!stream.hasClients()) {
      return;
    }
    if (!change.records().isEmpty()) {
      stream.send("change", JsonOut.bytes(out -> write(change, out)));
    }
    if (!change.tracks().isEmpty()) {
      stream.sendNewest("tracks", tracks());
    }
    changed.set(true);
  }

  private static void write(OfficeChange change, JsonOut out) {
    List<Long> others =
        change.records().stream()
            .filter(record -> !record.kind().equals(Topic.POINT.level()))
            .map(OfficeRecord::job)
            .distinct()
            .toList();
    out.objects("points", change.points(), StoreRoutes::write)
        .objects(
            "removed",
            change.removed(),
            (OfficePoint gone, JsonOut one) -> one.integer("id", gone.id()))
        .objects("jobs", others, (job, one) -> one.integer("id", job));
  }

  private byte[] tracks() {
    return JsonOut.bytes(
        out ->
            out.objects(
                "tracks",
                office.tracks(),
                (track, one) -> {
                  one.text("device", track.device())
                      .number("age_s", Overview.age(track.received()), 1);
                  track.job().write(one);
                  track.position().write(one);
                }));
  }

  private void review() {
    try {
      List<WaitingPoints.Waiting> before = waiting;
      waiting = office.waiting().all();
      if (changed.getAndSet(false) || !waiting.equals(before)) {
        stream.sendNewest("office", overview.json());
      }
    } catch (RuntimeException e) {
      // Escaping would end the schedule, and the cards would freeze while looking live.
      changed.set(true);
      Logger.debug(e, "The overview could not be read");
    }
  }

  @Override
  public void close() {
    stopListening.run();
    clock.shutdownNow();
  }
}
