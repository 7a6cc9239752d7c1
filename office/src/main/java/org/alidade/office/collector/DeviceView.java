package org.alidade.office.collector;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.JobHeader;
import org.jspecify.annotations.Nullable;

/**
 * What the office knows of a device.
 *
 * @param online whether it says so, and has been heard lately on the present link
 * @param lastSeen by the office's clock; null if only the broker's memory of it has been heard
 * @param status the JSON of its last status while online, with battery and level; or null
 * @param backlog the records that it last said it had yet to deliver
 * @param stores its present job store first, then any earlier ones
 * @param twins whether two devices are using its id
 * @param run the run that its last status named; or empty
 */
public record DeviceView(
    String id,
    boolean online,
    @Nullable HeardAt lastSeen,
    @Nullable String status,
    long backlog,
    List<Completeness> stores,
    boolean twins,
    String run) {
  /** Copies the list. */
  public DeviceView {
    stores = List.copyOf(stores);
  }

  /** The job that it had open when it was last heard. */
  public Optional<JobHeader> job() {
    return Optional.ofNullable(status)
        .map(json -> JsonIn.parse(json.getBytes(UTF_8)))
        .filter(in -> in.has("job"))
        .map(JobHeader::read);
  }

  /** Where it may be taken for another: a second device with its id, or a second history. */
  public List<String> warnings() {
    return Stream.concat(
            twins ? Stream.of(TwinSigns.words(id)) : Stream.empty(),
            stores.stream().flatMap(store -> store.forks().stream()).map(fork -> fork.words(id)))
        .toList();
  }

  /** What someone who takes its points away should know. */
  public List<String> notes() {
    return Stream.concat(
            stores.stream()
                .filter(store -> !store.isComplete())
                .map(store -> "Points may be lacking: the office is " + store.words()),
            warnings().stream())
        .toList();
  }
}
