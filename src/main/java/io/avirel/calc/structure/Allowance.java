package io.avirel.calc.structure;

import io.avirel.calc.TooComplexException;
import java.util.function.IntConsumer;

/**
 * The most memory and work that one analysis may use.
 *
 * @param nodes the most nodes in a decision diagram
 * @param steps the most steps of one kind of operation on it
 * @param watcher called now and then during the work: with the number of nodes before a table grows
 *     to that size, and otherwise with 0. It may block, or throw to stop the work
 */
public record Allowance(int nodes, long steps, IntConsumer watcher) {
  /** For a functional failure, which must be solved quickly because an edit waits for it. */
  public static final Allowance SMALL = new Allowance(1 << 19, 20_000_000, size -> {});

  /** Gives the watcher a chance to stop the work. */
  void goOn() {
    watcher.accept(0);
  }

  Allowance withSteps(long most) {
    return new Allowance(nodes, Math.min(steps, most), watcher);
  }

  /** Half the nodes, for further work on a finished diagram that still holds its own memory. */
  Allowance halved() {
    return new Allowance(nodes / 2, steps, watcher);
  }

  Exhausted outOfNodes() {
    return new NodeTable.Full(nodes);
  }

  Exhausted outOfSteps() {
    return new Exhausted(steps + " steps to resolve");
  }

  /** The nodes or the steps ran out. Another order of the variables may still succeed. */
  public static class Exhausted extends TooComplexException {
    private static final long serialVersionUID = 1;

    Exhausted(String what) {
      super("logic", "needs more than " + what + "; split it into parts");
    }
  }
}
