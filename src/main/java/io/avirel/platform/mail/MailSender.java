package io.avirel.platform.mail;

import io.avirel.platform.persistence.Queries;
import io.avirel.platform.text.LogLine;
import io.quarkus.logging.Log;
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
  @Inject SmtpClient smtp;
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
      smtp.send(row.mail());
      row.sent();
      Log.infof("Mail about %s sent", row.topic());
    } catch (RuntimeException failure) {
      String cause = SmtpClient.describe(failure);
      row.failed(cause, SmtpClient.isFinal(failure), clock.instant());
      Log.warnf(
          "Mail about %s %s: %s",
          row.topic(),
          row.delivery().state() == MailDelivery.DeliveryState.FAILED
              ? "given up"
              : "will be tried again",
          LogLine.of(cause));
    }
    return true;
  }
}
