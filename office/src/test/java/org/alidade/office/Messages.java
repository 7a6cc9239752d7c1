package org.alidade.office;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.alidade.protocol.link.BrokerMessage;

/** What devices send, written out by the tests. JSON is in single quotes. */
public final class Messages {
  public static final String UTM = "'job':'bridge','crs':'EPSG:25832','unit':'m'";

  private Messages() {}

  public static BrokerMessage of(String topic, String json) {
    return BrokerMessage.assured(topic, json.replace('\'', '"').getBytes(UTF_8));
  }

  /** A record of ts-01, whose time in seconds is its seq modulo 60. */
  public static BrokerMessage record(String kind, String store, long seq, String fields) {
    return of(
        "alidade/ts-01/" + kind,
        "{'v':1,'store':'%s','seq':%d,'time':'2026-05-04T10:15:%02d.000Z',%s}"
            .formatted(store, seq, Math.floorMod(seq, 60), fields));
  }

  public static BrokerMessage point(String store, long seq) {
    return record(
        "point", store, seq, UTM + ",'point':'P" + seq + "','easting':691200,'northing':5334800");
  }

  public static BrokerMessage goodbye(String store, long seq) {
    return of(
        "alidade/ts-01/status",
        "{'v':1,'online':false,'goodbye':true,'store':'%s','seq':%d}".formatted(store, seq));
  }

  public static BrokerMessage status(String store, boolean online, long seq, long backlog) {
    return of(
        "alidade/ts-01/status",
        "{'v':1,'online':%s,'store':'%s','seq':%d,'backlog':%d}"
            .formatted(online, store, seq, backlog));
  }
}
