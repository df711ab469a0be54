package io.avirel.calc.structure;

import io.avirel.calc.TooComplexException;
import java.util.function.IntConsumer;

/**
 * How large and how slow one analysis may become.
 *
 * @param watcher told now and then that the work goes on, with the size of a table about to be
 *     made, or 0; it may wait, or throw to stop the work
 */
public record Allowance(int nodes, long steps, IntConsumer watcher) {
  /** For a functional failure, which is computed inside an edit. */
  public static final Allowance SMALL = new Allowance(1 << 19, 20_000_000, size -> {});

  void goOn() {
    watcher.accept(0);
  }

  Allowance withSteps(long most) {
    return new Allowance(nodes, Math.min(steps, most), watcher);
  }

  /** For work on a finished diagram, which itself takes memory. */
  Allowance halved() {
    return new Allowance(nodes / 2, steps, watcher);
  }

  Exhausted outOfNodes() {
    return new NodeTable.Full(nodes);
  }

  Exhausted outOfSteps() {
    return new Exhausted(steps + " steps to resolve");
  }

  /** The nodes or steps ran out, which another order of the variables may avoid. */
  public static class Exhausted extends TooComplexException {
    private static final long serialVersionUID = 1;

    Exhausted(String what) {
      super("logic", "needs more than " + what + "; split it into parts");
    }
  }
}
