package io.avirel.platform.mail;

import io.avirel.platform.persistence.Sql;
import io.smallrye.health.api.Wellness;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;

/**
 * Tells a monitor of mail that is stuck, or is all refused. It is no part of readiness: pages work
 * without mail.
 */
@Wellness
@Singleton
class MailHealth implements HealthCheck {
  private static final Duration PATIENCE = Duration.ofMinutes(15);

  private static final int LATEST = 3;

  @Inject Sql sql;
  @Inject Clock clock;

  @Override
  public HealthCheckResponse call() {
    long stuck =
        sql.number(
            "select count(*) from mail where state = 'WAITING' and queued_at < ?",
            clock.instant().minus(PATIENCE).atOffset(ZoneOffset.UTC));
    long lost =
        sql.number(
            "select count(*) from (select state from mail order by id desc limit ?) latest where state = 'FAILED'",
            LATEST);
    return HealthCheckResponse.named("Mail")
        .status(stuck == 0 && lost < LATEST)
        .withData("givenUpOfLatest3", lost)
        .withData("waitingOver15Minutes", stuck)
        .build();
  }
}
