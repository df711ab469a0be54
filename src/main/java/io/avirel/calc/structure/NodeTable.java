package io.avirel.calc.structure;

import io.avirel.calc.TooComplexException;
import java.util.Arrays;

/**
 * Decision-diagram nodes on int arrays. Equal nodes are stored once, so equal functions have equal
 * ids, and a node's children always have smaller ids than it has.
 */
final class NodeTable {
  static final int ZERO = 0;
  static final int ONE = 1;
  static final int MAX_NODES = 500_000;

  private int[] variables = new int[64];
  private int[] lows = new int[64];
  private int[] highs = new int[64];
  private int[] slots = new int[128];
  private int size = 2;

  NodeTable() {
    // The terminals sort below every variable.
    variables[ZERO] = Integer.MAX_VALUE;
    variables[ONE] = Integer.MAX_VALUE;
  }

  int variable(int node) {
    return variables[node];
  }

  int low(int node) {
    return lows[node];
  }

  int high(int node) {
    return highs[node];
  }

  int size() {
    return size;
  }

  int intern(int variable, int low, int high) {
    int slot = find(variable, low, high);
    if (slots[slot] != ZERO) {
      return slots[slot];
    }
    if (size == MAX_NODES) {
      throw new TooComplexException(
          "failures", "the logic needs more than " + MAX_NODES + " decision nodes");
    }
    int node = size++;
    variables[node] = variable;
    lows[node] = low;
    highs[node] = high;
    slots[slot] = node;
    if (size == variables.length) {
      grow();
    }
    return node;
  }

  private int find(int variable, int low, int high) {
    int mask = slots.length - 1;
    int slot = OperationCache.hash(low, high + variable * 0x61C88647) & mask;
    for (int node = slots[slot]; node != ZERO; node = slots[slot]) {
      if (variables[node] == variable && lows[node] == low && highs[node] == high) {
        break;
      }
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    variables = Arrays.copyOf(variables, 2 * size);
    lows = Arrays.copyOf(lows, 2 * size);
    highs = Arrays.copyOf(highs, 2 * size);
    slots = new int[4 * size];
    for (int node = 2; node < size; node++) {
      slots[find(variables[node], lows[node], highs[node])] = node;
    }
  }
}
