package org.alidade.office.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.alidade.protocol.json.JsonIn;
import org.alidade.protocol.link.BrokerMessage;

final class Batches {
  private Batches() {}

  static OfficeBatch of(List<BrokerMessage> records) {
    OfficeBatch batch = new OfficeBatch();
    for (BrokerMessage record : records) {
      String[] levels = record.topic().split("/", -1);
      batch.add(
          ReceivedRecord.read(
              levels[1],
              levels[2],
              JsonIn.parse(record.payload()),
              new String(record.payload(), UTF_8)));
    }
    return batch;
  }
}
