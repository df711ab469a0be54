package io.avirel.testing;

import io.quarkus.arc.Arc;
import io.quarkus.scheduler.Scheduler;
import io.quarkus.test.junit.callback.QuarkusTestAfterEachCallback;
import io.quarkus.test.junit.callback.QuarkusTestMethodContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;

/**
 * The app's clock in in-process tests. It tells the real time until a test sets it. From then to
 * the end of that test it stands still and the scheduler rests, so the test calls scheduled methods
 * itself. Set it to the past: in the future, other tests' data would expire.
 */
@Singleton
@Alternative
@Priority(1)
public class TestClock extends Clock {
  /** Registered in META-INF/services, so that no test can leave the clock standing. */
  public static class Reset implements QuarkusTestAfterEachCallback {
    @Override
    public void afterEach(QuarkusTestMethodContext context) {
      TestClock clock = Arc.container().instance(TestClock.class).get();
      clock.standingAt = null;
      clock.scheduler.resume();
    }
  }

  @Inject Scheduler scheduler;

  private volatile Instant standingAt;

  /** {@code moment} is written as in 2024-03-01T09:00:00Z. */
  public void set(String moment) {
    scheduler.pause();
    standingAt = Instant.parse(moment);
  }

  public void advance(Duration by) {
    set(instant().plus(by).toString());
  }

  @Override
  public Instant instant() {
    Instant standing = standingAt;
    return standing == null ? Instant.now() : standing;
  }

  @Override
  public ZoneId getZone() {
    return ZoneOffset.UTC;
  }

  @Override
  public Clock withZone(ZoneId zone) {
    throw new UnsupportedOperationException("The app keeps all time in UTC");
  }
}
