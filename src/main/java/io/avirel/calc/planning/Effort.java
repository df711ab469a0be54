package io.avirel.calc.planning;

import java.util.function.DoubleConsumer;

/**
 * The work that a search may do. It is counted in steps and not in seconds, so that the same
 * problem gives the same result on any machine.
 */
public final class Effort {
  /** The steps that one core does in roughly a second. */
  public static final long SECOND = 1_000_000_000L;

  /** The watcher is told every 2²⁴ steps, or about 60 times in a {@link #SECOND}. */
  private static final int LOG2_STEPS_PER_REPORT = 24;

  private final long allowed;
  private final DoubleConsumer watcher;
  private long spent;

  /**
   * Allows a number of steps.
   *
   * @param watcher is told now and then what share of them is used, and may throw to stop the work
   */
  public Effort(long allowed, DoubleConsumer watcher) {
    this.allowed = allowed;
    this.watcher = watcher;
  }

  void spend(long steps) {
    boolean report = (spent + steps) >> LOG2_STEPS_PER_REPORT != spent >> LOG2_STEPS_PER_REPORT;
    spent += steps;
    if (report) {
      watcher.accept(Math.min(1, (double) spent / (double) allowed));
    }
  }

  boolean isUsedUp() {
    return spent > allowed;
  }
}
