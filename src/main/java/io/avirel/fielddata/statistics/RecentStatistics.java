package io.avirel.fielddata.statistics;

import static java.util.Objects.requireNonNull;

import io.avirel.fielddata.records.CountAhead;
import io.quarkus.arc.Arc;
import io.quarkus.logging.Log;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Counts changed records in the background. Everything waits for that count, except a page that can
 * say that its figures are from before the change.
 */
@Singleton
class RecentStatistics {
  private static final Duration PATIENCE = Duration.ofMillis(60);

  /** A page can work out fewer changed types in good time. */
  private static final int MANY_TYPES = 500;

  /**
   * Fired before data that changes many types is handed to pages, so that they find it worked out.
   */
  record RecountedEvent(StatisticsData data) {}

  private record Published(StatisticsLoader.LoadedStatistics loaded, long removals) {}

  @Inject StatisticsLoader loader;
  @Inject Recount recount;
  @Inject Event<RecountedEvent> recounted;

  /** With fewer removals a count is quick, so every page waits for it. */
  @ConfigProperty(name = CountAhead.MANY_RECORDS)
  volatile long manyRemovals;

  private final ExecutorService counter = Executors.newSingleThreadExecutor();
  private volatile @Nullable Published published;
  private volatile long begunAt;
  private CompletableFuture<?> counting = CompletableFuture.completedFuture(null);

  StatisticsData current() {
    Published last = published;
    if (last == null
        || last.removals() < manyRemovals
        || !Arc.container().requestContext().isActive()
        || !recount.isTolerated()) {
      return loader.load().data();
    }
    return recount.once(
        () -> loader.isCurrent(last.loaded()) ? last.loaded().data() : afterShortWait());
  }

  boolean knows(long typeId) {
    Published last = published;
    return last != null && last.loaded().data().types().containsKey(typeId);
  }

  @ActivateRequestContext
  void countNow() {
    Published last = published;
    StatisticsLoader.LoadedStatistics loaded = loader.load();
    StatisticsData data = loaded.data();
    long removals = data.records().removals();
    if (removals >= manyRemovals
        && (last == null
            || data.typesChangedAfter(last.loaded().data().edition()).size() > MANY_TYPES)) {
      recounted.fire(new RecountedEvent(data));
    }
    published = new Published(loaded, removals);
  }

  /** First among the counters, since most pages show these figures. */
  void countAhead(@Observes @Priority(1) CountAhead.CountAheadEvent event) {
    Published last = published;
    if (last == null || !loader.isCurrent(last.loaded())) {
      startCounting().join();
    }
  }

  @PreDestroy
  void stop() {
    counter.shutdownNow();
  }

  private StatisticsData afterShortWait() {
    CompletableFuture<?> count = startCounting();
    // A count that has already run for longer is a whole one, and not worth waiting for.
    count
        .copy()
        .completeOnTimeout(
            null, begunAt + PATIENCE.toNanos() - System.nanoTime(), TimeUnit.NANOSECONDS)
        .join();
    StatisticsLoader.LoadedStatistics latest = requireNonNull(published).loaded();
    // The count that ended may have begun before the change.
    if (!loader.isCurrent(latest)) {
      recount.markUnderWay();
    }
    return latest.data();
  }

  private synchronized CompletableFuture<?> startCounting() {
    if (counting.isDone()) {
      begunAt = System.nanoTime();
      counting =
          CompletableFuture.runAsync(this::countNow, counter)
              .exceptionally(
                  failure -> {
                    Log.warn("The records could not be counted", failure);
                    return null;
                  });
    }
    return counting;
  }
}
