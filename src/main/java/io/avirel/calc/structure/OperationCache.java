package io.avirel.calc.structure;

import java.util.Arrays;

/**
 * Caches the results of one binary operation on nodes; a new result overwrites whatever has its
 * slot. Each stored result counts as one step against the {@link Allowance}.
 *
 * <p>This is the "computed table" of Brace, Rudell and Bryant; see {@link Bdd}.
 */
final class OperationCache {
  static final int MISS = -1;

  private static final int WIDTH = 3;
  private static final int MAX_SLOTS = 1 << 21;
  private static final int STEPS_BETWEEN_CHECKS = 1 << 16;

  private final Allowance allowance;
  private int[] entries = new int[WIDTH * 64];
  private int mask = 63;
  private long steps;
  private long nextCheck = 128;

  OperationCache(Allowance allowance) {
    this.allowance = allowance;
  }

  /** The cached result, or {@link #MISS}. Do not ask for (0, 0), which an empty slot matches. */
  int get(int left, int right) {
    int at = place(left, right);
    return entries[at] == left && entries[at + 1] == right ? entries[at + 2] : MISS;
  }

  int put(int left, int right, int result) {
    if (++steps == nextCheck) {
      check();
    }
    int at = place(left, right);
    entries[at] = left;
    entries[at + 1] = right;
    entries[at + 2] = result;
    return result;
  }

  void clear() {
    Arrays.fill(entries, 0);
  }

  /** Enforces the step limit, and doubles the cache when the work has outgrown it. */
  private void check() {
    if (steps > allowance.steps()) {
      throw allowance.outOfSteps();
    }
    allowance.goOn();
    nextCheck = steps + Math.min(steps, STEPS_BETWEEN_CHECKS);
    if (steps >= 2L * mask && mask + 1 < Math.min(MAX_SLOTS, allowance.nodes())) {
      int[] old = entries;
      mask = 2 * mask + 1;
      entries = new int[WIDTH * (mask + 1)];
      for (int at = 0; at < old.length; at += WIDTH) {
        System.arraycopy(old, at, entries, place(old[at], old[at + 1]), WIDTH);
      }
    }
  }

  private int place(int left, int right) {
    return WIDTH
        * ((int) (((left * 0xC2B2AE3D27D4EB4FL + right) * 0x9E3779B97F4A7C15L) >>> 38) & mask);
  }
}
