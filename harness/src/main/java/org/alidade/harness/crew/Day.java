package org.alidade.harness.crew;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.alidade.protocol.Topic;
import org.alidade.protocol.command.Reply;
import org.alidade.protocol.json.JsonIn;
import org.alidade.survey.station.Mark;
import org.jspecify.annotations.Nullable;

/** One day under way. Every command goes through here, and is judged before the next is given. */
final class Day implements AutoCloseable {
  private static final Set<String> PREVIEWED =
      Set.of(
          "correct",
          "correct_setup",
          "withdraw",
          "control",
          "undo",
          "recompute",
          "adjust",
          "traverse");

  /** The job before a change. */
  private record Before(TrueBook book, List<String> export) {}

  final Ground ground;
  final CrewDevice device;
  final Site site;
  final @Nullable CrewOffice office;

  /** What has befallen the instrument since the setup. */
  final List<Blunder> mishaps = new ArrayList<>();

  /** Names of details that a design point has since taken. */
  final Set<String> designs = new HashSet<>();

  /** A port that refuses every call, held so that no other day's broker can take it. */
  private final Socket silence;

  private final boolean clean;
  private final Tally tally;
  private final List<String> diary;
  private final Deque<Before> changes = new ArrayDeque<>();

  /** The newest record at each time when the device may have seen the circle turn. */
  private final List<Long> turnsSeen = new ArrayList<>();

  private Random random = new Random(0);
  private TrueBook book = TrueBook.EMPTY;
  private List<String> export = List.of();
  private long setup;
  private boolean prismKnown;
  private boolean unlisted;
  private int numbers;
  private int commands;
  private @Nullable Blunder oldFile;
  private boolean fileReplaced;
  private @Nullable TrueBook copied;
  private long copiedAt;

  /** Shots that a restored copy has taken from the device, and that only the office now has. */
  private @Nullable List<PublishedPoint> lost;

  Day(Path folder, Plan plan, Tally tally, List<String> diary) throws IOException {
    this.tally = tally;
    this.diary = diary;
    clean = plan.clean();
    ground = new Ground(new Random(new SplittableRandom(plan.seed()).nextLong()));
    silence = new Socket();
    silence.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    office = plan.withOffice() ? new CrewOffice(folder) : null;
    try {
      // A device without an office works as if out of reach.
      URI broker =
          office == null
              ? URI.create("tcp://127.0.0.1:" + silence.getLocalPort())
              : office.broker();
      if (office != null) {
        office.open();
      }
      device = new CrewDevice(folder, ground, broker, plan.seed());
    } catch (IOException | RuntimeException e) {
      if (office != null) {
        office.close();
      }
      silence.close();
      throw e;
    }
    site = device.site();
  }

  /** Each step has a seed of its own, so that leaving one out changes the others little. */
  void begin(long seed) {
    random = new Random(seed);
  }

  Random random() {
    return random;
  }

  boolean chance(double share) {
    return random.nextDouble() < share;
  }

  /** Whether the crew blunder now. */
  boolean slips(double share) {
    return chance(share) && !clean;
  }

  <T> Optional<T> any(List<T> choices) {
    int pick = random.nextInt(1 << 20);
    return choices.isEmpty() ? Optional.empty() : Optional.of(choices.get(pick % choices.size()));
  }

  String newName(String prefix) {
    return prefix + ++numbers;
  }

  Blunder blunder(Blunder.Kind kind, boolean plain, String remedy, String words) {
    Blunder blunder = new Blunder(kind, ++numbers, plain, remedy);
    note(blunder + ": " + words);
    if (plain && (kind == Blunder.Kind.DISTURBED || kind == Blunder.Kind.UNCHECKED)) {
      turnsSeen.add(device.ledger().newest());
    }
    tally.add("blunder: " + kind.name().toLowerCase(Locale.ROOT), 1);
    return blunder;
  }

  boolean hasSeenATurnBetween(Booking shot, Booking setup) {
    return turnsSeen.stream().anyMatch(seq -> seq >= shot.seq() && seq < setup.seq());
  }

  void note(String words) {
    diary.add("# " + words);
  }

  TrueBook book() {
    return book;
  }

  /** The setup that the crew are working from, if the device has it too. */
  Optional<Booking> setup() {
    return book.find(setup).filter(unused -> device.hasSetup());
  }

  /** Whether a prism has been measured to since the target was last chosen. */
  boolean isPrismKnown() {
    return prismKnown;
  }

  /** Zero for none. */
  void workFrom(long seq) {
    setup = seq;
  }

  /** The booking of the record that the next command will make. */
  Booking booking(
      Booking.Kind kind,
      Mark place,
      long from,
      List<Long> restsOn,
      List<Blunder> own,
      Spread spread) {
    List<Blunder> blunders = new ArrayList<>(own);
    if (from != 0) {
      blunders.addAll(mishaps);
    }
    if (oldFile != null && !fileReplaced && kind != Booking.Kind.CONTROL) {
      blunders.add(oldFile);
    }
    return new Booking(
        device.ledger().newest() + 1, kind, place, from, restsOn, blunders, spread, site.circle());
  }

  /** Sends a command that stores no observation. Its fields are JSON with single quotes. */
  boolean send(String op, String fields) {
    return send(op, fields, UnaryOperator.identity());
  }

  /** Sends one that makes an observation. */
  boolean send(String op, String fields, Booking booking) {
    return send(op, fields, before -> before.with(booking));
  }

  /** Sends one that does this to the book, unless it is refused and stores nothing. */
  boolean send(String op, String fields, UnaryOperator<TrueBook> effect) {
    Before before = new Before(book, export);
    boolean ok = exchange("c" + ++commands, op, fields);
    boolean stored = device.readRecords();
    prismKnown = !op.equals("target") && (prismKnown || (ok && fields.contains("'backsight'")));
    // A failed check is a change all the same, but an adjustment that was not applied is none.
    boolean changed = stored && (ok || op.equals("check_backsight"));
    if (changed) {
      changes.push(before);
    }
    if (ok || changed) {
      book = effect.apply(book);
    }
    judge(stored);
    return ok;
  }

  /**
   * Measures under the id of the day's first command. If that is accepted, there must be a shot.
   */
  void sendWithUsedId(String fields, Booking booking) {
    if (exchange("c1", "measure", fields)) {
      book = book.with(booking);
    }
    judge(device.readRecords());
  }

  /** Strikes out what the device no longer has. */
  void forget(Booking booking) {
    book = book.without(booking.seq());
    judge(false);
  }

  void undo() {
    if (changes.isEmpty()) {
      return;
    }
    Before before = changes.pop();
    boolean ok = exchange("c" + ++commands, "undo", "");
    Breach.unless(ok, Breach.Promise.UNDO_RESTORES, () -> "it was refused");
    if (!book.where(
            one -> one.kind() == Booking.Kind.CHECK && before.book.find(one.seq()).isEmpty())
        .isEmpty()) {
      mishaps.add(blunder(Blunder.Kind.UNCHECKED, true, "", "a check has been taken back"));
    }
    book = before.book;
    judge(device.readRecords());
    Breach.unlessSame(Breach.Promise.UNDO_RESTORES, "the export", before.export, export);
  }

  void restart() throws IOException {
    note("the device is restarted");
    device.restart();
    restarted();
  }

  /** Only before anything is stored. */
  void beginWithOldFile() throws IOException {
    if (device.ledger().newest() == 0 && oldFile == null && copied == null) {
      oldFile = blunder(Blunder.Kind.CONTROL_FILE, false, "", "its heights are of an old datum");
      device.writeControl(true);
      restart();
    }
  }

  void replaceFile() throws IOException {
    if (oldFile == null || fileReplaced) {
      return;
    }
    note("the control file is replaced by the right one");
    List<Mark> before = places();
    device.writeControl(false);
    fileReplaced = true;
    changes.clear();
    setup = 0;
    restart();
    demandUnmoved(before);
  }

  /** Where the job's points are now. */
  List<Mark> places() {
    return device.ledger().listed().stream().map(PublishedPoint::at).toList();
  }

  /** After what is no correction: an edited file, a design point, a name that is used again. */
  void demandUnmoved(List<Mark> before) {
    Breach.unless(
        places().containsAll(before),
        Breach.Promise.NOTHING_MOVES_UNASKED,
        () -> before + " became " + places());
  }

  void copyFolder() throws IOException {
    if (lost == null) {
      note("the device is stopped, its data folder copied, and it is started again");
      device.copyFolder();
      copied = book;
      copiedAt = device.ledger().newest();
      restarted();
    }
  }

  void restoreFolder() throws IOException {
    if (copied == null || lost != null) {
      return;
    }
    openOffice();
    end();
    note("the copy of the data folder is restored");
    lost = sinceCopy();
    device.restoreFolder();
    book = copied;
    prismKnown = false;
    changes.clear();
    setup = 0;
    device.readRecords();
    judge(true);
    tally.add("restored copies", 1);
  }

  void shutOffice() {
    if (office != null && office.isOpen()) {
      note("the office is shut");
      office.shut();
    }
  }

  void openOffice() {
    if (office != null && !office.isOpen()) {
      note("the office is started");
      office.open();
      tally.add("restarts of the office", 1);
      unlisted = true;
    }
  }

  /**
   * The office's file is lost, and a link changes a digit of the first record that the next gets.
   */
  void garble() throws IOException {
    Optional<PublishedPoint> point = any(device.ledger().listed());
    if (office != null && lost == null && point.isPresent()) {
      note("a new office gets record " + point.get().origin() + " with a digit changed");
      String record =
          new String(device.record(point.get().origin()).body(), StandardCharsets.UTF_8);
      office.openAnew(
          Topic.POINT.of(CrewDevice.ID), record.replaceFirst("\"easting\":691", "\"easting\":692"));
      tally.add("garbled records", 1);
      unlisted = true;
    }
  }

  private void restarted() {
    tally.add("restarts of the device", 1);
    mishaps.add(new Blunder(Blunder.Kind.UNCHECKED, ++numbers, true, ""));
    judge(device.readRecords());
  }

  private boolean exchange(String id, String op, String fields) {
    String command =
        ("'op':'" + op + "'" + (fields.isEmpty() ? "" : "," + fields)).replace('\'', '"');
    String foretold = PREVIEWED.contains(op) && chance(0.3) ? preview(id, command) : null;
    Reply reply = execute(id, command);
    JsonIn answer = reply.fields();
    boolean ok = answer.bool("ok", false);
    Breach.unless(
        foretold == null || foretold.equals(gist(reply)),
        Breach.Promise.PREVIEW_FORETELLS,
        () -> foretold + " became " + gist(reply));
    tally.add(op + (ok ? "" : ", refused"), 1);
    if (clean) {
      tally.add(Tally.CLEAN_REPLIES, 1);
      if (!ok || answer.has("warning")) {
        tally.add(Tally.CLEAN_WARNINGS, 1);
        String words = answer.text(ok ? "warning" : "error").replaceAll("[A-Z]?-?\\d[\\d.]*", "_");
        tally.add(
            "false alarm: " + op + ": " + words.substring(0, Math.min(70, words.length())), 1);
      }
    }
    return ok;
  }

  private String preview(String id, String command) {
    Reply reply = execute(id + "p", command + ",\"preview\":true");
    Breach.unless(
        !device.readRecords(), Breach.Promise.PREVIEW_FORETELLS, () -> "it stored a record");
    tally.add("previews", 1);
    return gist(reply);
  }

  private static String gist(Reply reply) {
    return reply.json().replaceAll(",\"(id|time)\":\"[^\"]*\"|,\"preview\":true", "");
  }

  private Reply execute(String id, String command) {
    String json = "{\"id\":\"" + id + "\"," + command + "}";
    long next = device.ledger().newest() + 1;
    Reply reply = device.execute(json);
    JsonIn answer = reply.fields();
    String error = answer.text("error", "");
    diary.add(
        json
            + (answer.has("seq") ? "  -> record " + next : "")
            + (error.isEmpty() ? "" : "  -> refused: " + error)
            + (answer.has("warning") ? "  -> warning: " + answer.text("warning") : ""));
    Breach.unless(!error.contains("flaw in the firmware"), Breach.Promise.NO_FLAW, () -> error);
    return reply;
  }

  private void judge(boolean stored) {
    if (stored) {
      export = device.export(false);
    }
    Judge judge = new Judge(book, device.ledger(), export, fileReplaced);
    tally.add("looks at a wrong point that was flagged", judge.points());
    unlisted |= stored;
  }

  /** Ends a step: judges the final list, and holds the office's lists against the device's. */
  void end() {
    if (!unlisted) {
      return;
    }
    unlisted = false;
    List<String> marks = device.export(true);
    new Judge(book, device.ledger(), export, fileReplaced).marks(marks);

    CrewOffice open = office;
    if (open != null && open.isOpen()) {
      open.await(() -> compare(open, marks));
      tally.add("comparisons with the office", 1);
    }
  }

  private void compare(CrewOffice open, List<String> marks) {
    List<String> download = open.download(false);
    if (lost == null) {
      Breach.unlessSame(Breach.Promise.ALL_AGREE, "the office's download", export, download);
      Breach.unlessSame(
          Breach.Promise.ALL_AGREE, "the office's final list", marks, open.download(true));
      Judge.same("the device's final list", marks, "the office's layer", open.layer());
      return;
    }
    // The office now knows more than the device, and must keep each branch's shots as they were.
    for (PublishedPoint shot : Stream.concat(lost.stream(), sinceCopy().stream()).toList()) {
      Breach.unless(
          download.stream().anyMatch(shot.asListedIn(download)::isIn),
          Breach.Promise.ALL_AGREE,
          () -> "since the restore, the office's download lacks " + shot);
    }
  }

  private List<PublishedPoint> sinceCopy() {
    return device.ledger().listed().stream()
        .filter(point -> point.origin() > copiedAt && !point.adjusted())
        .toList();
  }

  @Override
  public void close() throws IOException {
    try (silence;
        office) {
      device.close();
    }
  }
}
