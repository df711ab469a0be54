package io.avirel.calc.planning;

import java.util.function.DoubleConsumer;

/** The work that a search may do. It is counted in steps, not seconds, so that a result repeats. */
public final class Effort {
  /** Roughly a second of one core. */
  public static final long SECOND = 1_000_000_000L;

  private final long allowed;
  private final DoubleConsumer watcher;
  private long spent;

  /** {@code watcher} is told the share that is used, and may throw to stop the work. */
  public Effort(long allowed, DoubleConsumer watcher) {
    this.allowed = allowed;
    this.watcher = watcher;
  }

  void spend(long steps) {
    boolean report = (spent + steps) >> 24 != spent >> 24;
    spent += steps;
    if (report) {
      watcher.accept(Math.min(1, (double) spent / (double) allowed));
    }
  }

  boolean isUsedUp() {
    return spent > allowed;
  }
}
