package org.alidade.fieldbook.export;

/**
 * The names met so far, as 64-bit fingerprints: a million take 16 MB, a fifth of a set of strings.
 * Two among a million share a fingerprint with a chance of 3e-8.
 */
final class NameFingerprints {
  /** Many small tables, so that growing never needs twice the memory of the whole. */
  private static final int TABLE_BITS = 8;

  private final long[][] tables = new long[1 << TABLE_BITS][4];
  private final int[] sizes = new int[1 << TABLE_BITS];

  /** Whether the name is new. */
  boolean add(String name) {
    long print = fingerprint(name);
    int t = tableOf(print);
    int slot = slot(tables[t], print);
    if (tables[t][slot] == print) {
      return false;
    }
    tables[t][slot] = print;
    if (++sizes[t] >= tables[t].length / 4 * 3) {
      tables[t] = doubled(tables[t]);
    }
    return true;
  }

  boolean contains(String name) {
    long print = fingerprint(name);
    long[] table = tables[tableOf(print)];
    return table[slot(table, print)] == print;
  }

  private static int tableOf(long print) {
    return (int) (print >>> (Long.SIZE - TABLE_BITS));
  }

  private static int slot(long[] table, long print) {
    int slot = (int) print & (table.length - 1);
    while (table[slot] != 0 && table[slot] != print) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private static long[] doubled(long[] table) {
    long[] larger = new long[2 * table.length];
    for (long print : table) {
      if (print != 0) {
        larger[slot(larger, print)] = print;
      }
    }
    return larger;
  }

  /** Multiplies by 2⁶⁴ over the golden ratio and folds, for each character. 0 marks a free slot. */
  private static long fingerprint(String name) {
    long print = 1;
    for (int i = 0; i < name.length(); i++) {
      print = (Long.rotateLeft(print, 16) ^ name.charAt(i)) * 0x9e3779b97f4a7c15L;
      print ^= print >>> 32;
    }
    return print == 0 ? 1 : print;
  }
}
