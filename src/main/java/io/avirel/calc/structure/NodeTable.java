package io.avirel.calc.structure;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The nodes of a decision diagram, in one int array. Equal nodes are stored once, so equal
 * functions have equal ids, and a node always has a larger id than its children.
 *
 * <p>This is the "unique table" of Brace, Rudell and Bryant; see {@link Bdd}.
 */
final class NodeTable {
  static final int ZERO = 0;
  static final int ONE = 1;

  /** Thrown by a full table, so that its owner can sweep it and try again. */
  static final class Full extends Allowance.Exhausted {
    private static final long serialVersionUID = 1;

    Full(int nodes) {
      super(nodes + " decision nodes");
    }
  }

  /** A node's variable, low child and high child lie side by side, so they are fetched together. */
  private static final int WIDTH = 3;

  private final Allowance allowance;
  private int[] nodes = new int[WIDTH * 64];

  /**
   * The hash table, with linear probing. An entry has a node's id in its low bits and part of the
   * node's hash in the rest, so most mismatches are seen without reading the node.
   */
  private int[] slots = new int[128];

  private int size = 2;

  NodeTable(Allowance allowance) {
    this.allowance = allowance;
    // The terminals sort below every variable.
    nodes[WIDTH * ZERO] = Integer.MAX_VALUE;
    nodes[WIDTH * ONE] = Integer.MAX_VALUE;
  }

  int variable(int node) {
    return nodes[WIDTH * node];
  }

  int low(int node) {
    return nodes[WIDTH * node + 1];
  }

  int high(int node) {
    return nodes[WIDTH * node + 2];
  }

  int size() {
    return size;
  }

  /** The id of this node, which is added if it is new. */
  int intern(int variable, int low, int high) {
    int mask = slots.length - 1;
    long hash = hash(variable, low, high);
    int tag = (int) (hash >>> 8) & ~mask;
    int slot = (int) (hash >>> 38) & mask;
    for (int entry = slots[slot]; entry != 0; entry = slots[slot]) {
      int node = entry & mask;
      if ((entry & ~mask) == tag
          && low(node) == low
          && high(node) == high
          && variable(node) == variable) {
        return node;
      }
      slot = (slot + 1) & mask;
    }
    if (size >= allowance.nodes()) {
      throw new Full(allowance.nodes());
    }
    int node = size++;
    put(node, variable, low, high);
    slots[slot] = tag | node;
    if (WIDTH * size == nodes.length && size < allowance.nodes()) {
      grow();
    }
    return node;
  }

  /**
   * Drops every node that the roots do not reach, and renumbers the roots in place. Roots and
   * children are edges: an id shifted up by one bit.
   */
  void sweep(int[] roots) {
    // The hash table is rebuilt below, so its array is borrowed to hold each node's new id.
    int[] moved = slots;
    Arrays.fill(moved, 0);
    for (int root : roots) {
      moved[root >> 1] = 1;
    }
    for (int node = size - 1; node > ONE; node--) {
      if (moved[node] != 0) {
        moved[low(node) >> 1] = 1;
        moved[high(node) >> 1] = 1;
      }
    }
    moved[ZERO] = ZERO;
    IntUnaryOperator follow = edge -> moved[edge >> 1] << 1 | (edge & 1);
    int kept = 2;
    for (int node = 2; node < size; node++) {
      if (moved[node] != 0) {
        put(kept, variable(node), follow.applyAsInt(low(node)), follow.applyAsInt(high(node)));
        moved[node] = kept++;
      }
    }
    Arrays.setAll(roots, index -> follow.applyAsInt(roots[index]));
    size = kept;
    Arrays.fill(slots, 0);
    fillSlots();
  }

  /** Frees the hash table and the spare capacity. No node can be added afterwards. */
  void seal() {
    slots = new int[0];
    nodes = Arrays.copyOf(nodes, WIDTH * size);
  }

  private void put(int node, int variable, int low, int high) {
    nodes[WIDTH * node] = variable;
    nodes[WIDTH * node + 1] = low;
    nodes[WIDTH * node + 2] = high;
  }

  private void grow() {
    int capacity = 2 * size;
    allowance.watcher().accept(capacity);
    slots = new int[0];
    nodes = Arrays.copyOf(nodes, WIDTH * capacity);
    slots = new int[2 * capacity];
    fillSlots();
  }

  private void fillSlots() {
    int mask = slots.length - 1;
    for (int node = 2; node < size; node++) {
      long hash = hash(variable(node), low(node), high(node));
      int slot = (int) (hash >>> 38) & mask;
      while (slots[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      slots[slot] = ((int) (hash >>> 8) & ~mask) | node;
    }
  }

  private static long hash(int variable, int low, int high) {
    return ((low * 0x9E3779B97F4A7C15L + high) * 0xC2B2AE3D27D4EB4FL + variable)
        * 0x9E3779B97F4A7C15L;
  }
}
