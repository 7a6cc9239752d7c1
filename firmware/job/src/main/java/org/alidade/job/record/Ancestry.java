package org.alidade.job.record;

import java.util.List;

/**
 * The histories with which a restored job store shares its earlier records. Only the office knows
 * of any.
 *
 * @param shared the oldest first
 */
public record Ancestry(List<Shared> shared) {
  /** Of a store that was never restored. */
  public static final Ancestry NONE = new Ancestry(List.of());

  /**
   * The records numbered below {@code until} are that history's, unless they are an older one's.
   */
  public record Shared(String store, long until) {}

  /** The history that holds record {@code seq}, for the history {@code own}. */
  public String holderOf(long seq, String own) {
    String holder = own;
    for (int i = shared.size() - 1; i >= 0 && seq < shared.get(i).until; i--) {
      holder = shared.get(i).store;
    }
    return holder;
  }
}
