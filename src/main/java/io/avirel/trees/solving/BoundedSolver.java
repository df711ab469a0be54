package io.avirel.trees.solving;

import io.avirel.calc.InvalidModelException;
import io.avirel.calc.TooComplexException;
import io.avirel.calc.structure.Allowance;
import io.avirel.platform.text.Language;
import io.avirel.platform.text.ModelRefusals;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntConsumer;

/**
 * Runs work on fault trees within limits on time, memory and how many run at once, so that the
 * server stays responsive.
 */
@Singleton
public class BoundedSolver {
  public static final Duration TIME_LIMIT = Duration.ofSeconds(60);

  private static final int AT_ONCE = 3;

  /** Only one piece of work at a time may grow a table past this. */
  private static final int SMALL_TABLE = 1 << 18;

  /** Recursion goes as deep as a tree has nodes; only the part that is used takes memory. */
  private static final long STACK_BYTES = 256L << 20;

  /** About 24 bytes a node while building, and as much again for what is read from the diagram. */
  private static final int NODES =
      (int) Long.highestOneBit(Math.min(1L << 24, Runtime.getRuntime().maxMemory() / 56));

  private final Semaphore places = new Semaphore(AT_ONCE);
  private final Semaphore largeTable = new Semaphore(1, true);
  private final Duration timeLimit;

  public BoundedSolver() {
    this(TIME_LIMIT);
  }

  public BoundedSolver(Duration timeLimit) {
    this.timeLimit = timeLimit;
  }

  public <T> T run(Function<Allowance, T> work) {
    if (!acquire(places, Duration.ofSeconds(5).toNanos())) {
      throw busy();
    }
    Watch watch = new Watch();
    Language language = Language.current();
    try {
      return CompletableFuture.supplyAsync(
              () -> language.during(() -> work.apply(new Allowance(NODES, Long.MAX_VALUE, watch))),
              BoundedSolver::onDeepStack)
          .join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof InvalidModelException invalid) {
        throw RefusedException.invalid(
            RefusedException.WHOLE_RECORD,
            invalid instanceof Allowance.Exhausted
                ? Text.of("tree_tooLarge", NODES)
                : ModelRefusals.reasonOf(invalid));
      }
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    } finally {
      largeTable.release(watch.large ? 1 : 0);
      places.release();
    }
  }

  private static void onDeepStack(Runnable task) {
    Thread thread = new Thread(null, task, "fault-tree", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }

  private final class Watch implements IntConsumer {
    private final long deadline = System.nanoTime() + timeLimit.toNanos();
    private boolean large;

    @Override
    public void accept(int tableSize) {
      long left = deadline - System.nanoTime();
      if (left <= 0) {
        throw new TooComplexException("files", Text.of("tree_tooSlow", timeLimit.toSeconds()));
      } else if (tableSize > SMALL_TABLE && !large) {
        large = acquire(largeTable, left / 2);
        if (!large) {
          throw busy();
        }
      }
    }
  }

  private static boolean acquire(Semaphore semaphore, long nanoseconds) {
    try {
      return semaphore.tryAcquire(nanoseconds, TimeUnit.NANOSECONDS);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static RefusedException busy() {
    return RefusedException.of(
        RefusedException.Reason.TOO_OFTEN, RefusedException.WHOLE_RECORD, Text.of("tree_busy"));
  }
}
