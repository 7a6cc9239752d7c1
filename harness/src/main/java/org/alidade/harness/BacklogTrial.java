package org.alidade.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.alidade.harness.MqttOperator.Order;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.record.Checksum;
import org.alidade.testkit.Await;
import org.alidade.testkit.Mosquitto;

/** A store full of undelivered points drains from a 32 MB heap, while the prism is tracked. */
final class BacklogTrial {
  /** The setup and the one real shot, of which the backlog's points are renamed copies. */
  private static final int SEEDS = 2;

  private static final long PATIENCE = SECONDS.toNanos(120);

  private final TrialRun bench;
  private final TrialDevice device;
  private final TrialOffice office;
  private final MqttOperator operator;
  private final int port;
  private final BlockingQueue<byte[]> replies = new LinkedBlockingQueue<>();
  private final AtomicLong reached = new AtomicLong(SEEDS);
  private final AtomicLong overtakers = new AtomicLong();

  private BacklogTrial(TrialRun bench) throws Exception {
    this.bench = bench;
    // The operator's client goes with this broker: it would keep every record that it hears.
    try (Mosquitto first = bench.broker()) {
      port = first.port();
      device = new TrialDevice(bench, "ts-01", port);
      operator = new MqttOperator(bench, device, port);
      ChildProcess firmware = device.start();
      operator.awaitOnline();
      operator.setUp();
      assertEquals(SEEDS, operator.measure().integer("seq"));
      firmware.stop();
    }
    office = new TrialOffice(bench, port);
  }

  static void run(TrialRun bench) throws Exception {
    new BacklogTrial(bench).drain(bench.size(3_000, 1_000_000));
  }

  private void drain(int count) throws Exception {
    long newest = (long) SEEDS + count;
    fill(newest);
    Mosquitto broker = bench.own(new Mosquitto(bench.folder("broker"), port));
    office.start();
    Await.until("the office listens", () -> broker.hasSubscription("alidade/#"));
    Delays ages = new Delays();
    Delays answers = new Delays();
    bench.own(new TopicListener(port, device, "point", this::follow));
    bench.own(new TopicListener(port, device, "track", ages::ageOf));
    TopicListener asker = bench.own(new TopicListener(port, device, "reply", replies::add));
    ChildProcess firmware = device.start();
    Await.until("the backlog flows", () -> reached.get() > SEEDS);
    long start = System.nanoTime();
    Await.until("it tracks", () -> ask(asker, track(), answers).bool("ok", false));
    Await.until("positions come", () -> ages.count() > 0);
    awaitCount(
        "The broker",
        newest,
        () -> {
          Order list = operator.order("points", out -> out.integer("limit", 1));
          MqttOperator.accepted(ask(asker, list, answers));
          return reached.get();
        });
    bench.figure("records", count);
    bench.figure("seconds until the broker has all", (System.nanoTime() - start) / 1_000_000_000);
    bench.figure("age of the live position", ages);
    bench.figure("reply", answers);
    assertEquals(0, overtakers.get(), "Records that came before their turn");
    ask(asker, operator.order("stop", out -> {}), answers);
    awaitCount("The office", newest, () -> office.count(device.id()));
    bench.figure("seconds until the office has all", (System.nanoTime() - start) / 1_000_000_000);
    assertTrue(firmware.isAlive(), firmware::log);
    assertEquals(newest, office.count(device.id()), "The office's records");
    assertEquals(newest, sameInBothStores(), "Records that the office has unchanged");
  }

  private Order track() {
    return operator.order("track", out -> out.number("target_height", 1.5));
  }

  /** A record may come again, but never before the one ahead of it. */
  private void follow(byte[] point) {
    long seq = JsonIn.parse(point).integer("seq");
    if (seq > reached.getAndAccumulate(seq, Math::max) + 1) {
      overtakers.incrementAndGet();
    }
  }

  private JsonIn ask(TopicListener asker, Order order, Delays delays) {
    long start = System.nanoTime();
    try {
      asker.send(order);
      while (true) {
        byte[] text = replies.poll(60, SECONDS);
        if (text == null) {
          throw new AssertionError("No reply to " + order);
        }
        JsonIn reply = DeliveryLedger.parse(new String(text, UTF_8));
        if (reply.text("id", "").equals(order.id())) {
          delays.since(start);
          return reply;
        }
      }
    } catch (Exception e) {
      throw new IllegalStateException("Could not ask " + order, e);
    }
  }

  /** Waits for as long as the count grows. */
  private void awaitCount(String who, long goal, LongSupplier count) throws InterruptedException {
    long grewAt = System.nanoTime();
    for (long had = 0, has; (has = count.getAsLong()) < goal; had = has) {
      grewAt = has > had ? System.nanoTime() : grewAt;
      assertTrue(System.nanoTime() - grewAt < PATIENCE, who + " got no further than " + has);
      Thread.sleep(bench.size(100, 1_000));
    }
  }

  private void fill(long newest) throws SQLException {
    try (Connection store = DriverManager.getConnection("jdbc:sqlite:" + device.store());
        PreparedStatement real =
            store.prepareStatement("SELECT body FROM record WHERE seq = " + SEEDS);
        PreparedStatement copy =
            store.prepareStatement(
                "INSERT INTO record (seq, topic, job, body) SELECT ?, topic, job, ? FROM record WHERE seq = "
                    + SEEDS)) {
      String point;
      try (ResultSet row = real.executeQuery()) {
        row.next();
        point = row.getString(1);
      }
      PointCopies copies = new PointCopies(point, SEEDS, Checksum.of(point.getBytes(UTF_8)));
      store.setAutoCommit(false);
      for (long seq = SEEDS + 1; seq <= newest; seq++) {
        copy.setLong(1, seq);
        copy.setString(2, new String(copies.next(), UTF_8));
        copy.executeUpdate();
      }
      store.commit();
    }
  }

  private long sameInBothStores() throws SQLException {
    try (Connection store = DriverManager.getConnection("jdbc:sqlite:" + device.store());
        PreparedStatement attach = store.prepareStatement("ATTACH ? AS office")) {
      attach.setString(1, office.store().toString());
      attach.execute();
      try (PreparedStatement same =
              store.prepareStatement(
                  """
                  SELECT count(DISTINCT theirs.seq) FROM office.records theirs CROSS JOIN record ours
                  ON ours.seq = theirs.seq AND ours.body = theirs.body""");
          ResultSet row = same.executeQuery()) {
        row.next();
        return row.getLong(1);
      }
    }
  }
}
