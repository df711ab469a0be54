package io.avirel.calc.structure;

import io.avirel.calc.TooComplexException;

/** Remembers recent results of one binary operation on nodes, and bounds the work spent on it. */
final class OperationCache {
  static final int MISS = -1;
  private static final int MAX_STEPS = 20_000_000;
  private static final int MAX_SLOTS = 1 << 19;

  private long[] keys = new long[64];
  private int[] results = new int[64];
  private int steps;

  static int hash(int left, int right) {
    return (int) ((key(left, right) * 0x9E3779B97F4A7C15L) >>> 33);
  }

  /** Never asked about (0, 0), so an empty slot cannot pass for a hit. */
  int get(int left, int right) {
    int slot = hash(left, right) & (keys.length - 1);
    return keys[slot] == key(left, right) ? results[slot] : MISS;
  }

  int put(int left, int right, int result) {
    if (++steps > MAX_STEPS) {
      throw new TooComplexException(
          "failures", "the logic needs more than " + MAX_STEPS + " steps to resolve");
    }
    if (steps > keys.length && keys.length < MAX_SLOTS) {
      keys = new long[4 * keys.length];
      results = new int[keys.length];
    }
    int slot = hash(left, right) & (keys.length - 1);
    keys[slot] = key(left, right);
    results[slot] = result;
    return result;
  }

  private static long key(int left, int right) {
    return (long) left << 32 | (right & 0xFFFFFFFFL);
  }
}
