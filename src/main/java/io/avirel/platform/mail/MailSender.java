package io.avirel.platform.mail;

import io.avirel.platform.persistence.Queries;
import io.quarkus.mailer.Mailer;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;

/**
 * Sends what is due. A mail stays locked while it is sent, so two copies of the app share the work.
 */
@Singleton
class MailSender {
  @Inject Outbox outbox;
  @Inject Mailer mailer;
  @Inject EntityManager entities;

  @Inject Clock clock;

  @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void deliver() {
    boolean more = outbox.enabled();
    while (more) {
      more = deliverOne();
    }
  }

  @Transactional
  boolean deliverOne() {
    List<?> due =
        Queries.bind(
                entities.createNativeQuery(
                    "select * from mail where state = 'WAITING' and due_at <= ?1 order by id limit 1 for update skip locked",
                    MailRow.class),
                clock.instant())
            .getResultList();
    if (due.isEmpty()) {
      return false;
    }
    MailRow row = (MailRow) due.get(0);
    try {
      mailer.send(row.mail());
      row.sent();
    } catch (RuntimeException failure) {
      row.failed(String.valueOf(failure.getMessage()), clock.instant());
    }
    return true;
  }
}
