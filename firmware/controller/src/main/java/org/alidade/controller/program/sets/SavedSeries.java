package org.alidade.controller.program.sets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.alidade.controller.store.JobStore;
import org.alidade.controller.store.Transaction;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.json.JsonOut;
import org.jspecify.annotations.Nullable;

/**
 * The newest series, for the command thread. Its complete sets are kept over a restart; the set in
 * hand is not, since the circle may have lost its zero meanwhile.
 */
public final class SavedSeries {
  private static final String KEY = "sets";

  private @Nullable SetSeries series;

  /** Takes up what the store holds. */
  public SavedSeries(JobStore store) {
    series = state(store, KEY).map(head -> read(store, head)).orElse(null);
  }

  /** The series in hand, or else the last. */
  public Optional<SetSeries> newest() {
    return Optional.ofNullable(series);
  }

  /** Goes on with {@code next} when {@code transaction} is committed. */
  public void keep(SetSeries next, Transaction transaction) {
    List<List<SetPointing>> kept = series == null ? List.of() : series.complete();
    for (int j = 0; j < next.complete().size(); j++) {
      List<SetPointing> set = next.complete().get(j);
      if (j >= kept.size() || !kept.get(j).equals(set)) {
        transaction.put(KEY + j, text(out -> out.objects("pointings", set, SetPointing::write)));
      }
    }
    transaction.put(
        KEY,
        text(
            out ->
                out.object("plan", next.plan()::write)
                    .integer("complete", next.complete().size())
                    .integer("seq", next.seq())
                    .bool("open", next.open())));
    transaction.afterCommit(() -> series = next);
  }

  private static SetSeries read(JobStore store, JsonIn head) {
    List<List<SetPointing>> complete =
        IntStream.range(0, (int) head.integer("complete"))
            .mapToObj(j -> state(store, KEY + j).orElseThrow().objects("pointings"))
            .map(set -> set.stream().map(SetPointing::read).toList())
            .toList();
    return new SetSeries(
        SetsPlan.read(head.object("plan")),
        complete,
        List.of(),
        0,
        head.integer("seq"),
        head.bool("open", false));
  }

  static Optional<JsonIn> state(JobStore store, String key) {
    return store.state(key).map(text -> JsonIn.parse(text.getBytes(UTF_8)));
  }

  static String text(Consumer<JsonOut> fields) {
    return new String(JsonOut.bytes(fields), UTF_8);
  }
}
