package org.alidade.harness;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.sqlite.SQLiteConfig;

/** The least that storing and sending a record can cost: one synced insert, one QoS 1 publish. */
final class BareDelivery {
  private final PreparedStatement insert;
  private final MqttClient client;

  BareDelivery(TrialRun bench, int brokerPort) throws IOException, SQLException, MqttException {
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.WAL);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setGetGeneratedKeys(false);
    Connection store =
        bench.own(config.createConnection("jdbc:sqlite:" + bench.folder("bare") + "/bare.sqlite"));
    try (Statement statement = store.createStatement()) {
      statement.execute("CREATE TABLE record (seq INTEGER PRIMARY KEY, body BLOB)");
    }
    insert = store.prepareStatement("INSERT INTO record (body) VALUES (?)");
    client =
        bench.own(new MqttClient("tcp://127.0.0.1:" + brokerPort, "bare", new MemoryPersistence()));
    client.connect();
    bench.own(() -> client.disconnect(0));
  }

  void deliver(String topic, byte[] record) throws SQLException, MqttException {
    insert.setBytes(1, record);
    insert.executeUpdate();
    client.publish(topic, record, 1, false);
  }
}
