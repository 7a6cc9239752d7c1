package org.alidade.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.alidade.protocol.record.Checksum;

/** Renumbered copies of a real point, each sealed as the next record of one store. */
final class PointCopies {
  private final String template;
  private long seq;
  private String previous;

  /** Copies that go on from the record {@code seq}, whose checksum is {@code previous}. */
  PointCopies(String point, long seq, String previous) {
    template =
        point
            .replaceFirst(",\"after\":.*", "}")
            .replaceFirst("\"seq\":\\d+", "\"seq\":#")
            .replaceFirst("\"point\":\"[^\"]*\"", "\"point\":\"Q#\"");
    this.seq = seq;
    this.previous = previous;
  }

  byte[] next() {
    seq++;
    byte[] copy =
        Checksum.seal(template.replace("#", Long.toString(seq)).getBytes(UTF_8), previous);
    previous = Checksum.of(copy);
    return copy;
  }
}
