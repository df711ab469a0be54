package io.avirel.platform.mail;

import static org.assertj.core.api.Assertions.assertThat;

import io.avirel.platform.mail.MailDelivery.DeliveryState;
import io.avirel.platform.persistence.Sql;
import io.avirel.testing.Client;
import io.avirel.testing.TestClock;
import io.avirel.testing.TestMail;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MailRetryTest {
  private final String topic = Client.unique("topic");
  private final String address = topic + "@example.org";

  @Inject Outbox outbox;
  @Inject MailSender sender;
  @Inject TestClock clock;
  @Inject Sql sql;

  @BeforeEach
  void queueAMail() {
    clock.set("2024-03-01T09:00:00Z");
    QuarkusTransaction.requiringNew()
        .run(() -> outbox.queue(topic, address, "Two\nlines", "A personal link"));
  }

  private MailDelivery delivery() {
    return QuarkusTransaction.requiringNew().call(() -> outbox.latest(List.of(topic)).get(topic));
  }

  private long stored(String column) {
    return sql.number("select " + column + " from mail where topic = ?", topic);
  }

  @Test
  void aMailThatFailedGoesOutOnceTwoMinutesLater() {
    TestMail.whileDown(sender::deliver);
    assertThat(delivery().state()).isEqualTo(DeliveryState.WAITING);
    assertThat(delivery().failure()).isNotBlank();

    clock.set("2024-03-01T09:01:59Z");
    sender.deliver();
    assertThat(delivery().state()).isEqualTo(DeliveryState.WAITING);

    clock.set("2024-03-01T09:02:00Z");
    sender.deliver();
    clock.advance(Duration.ofDays(1));
    sender.deliver();
    assertThat(TestMail.await(address, 1).get(0)).startsWith("Two lines\nA personal link");
    assertThat(delivery().state()).isEqualTo(DeliveryState.SENT);
    assertThat(delivery().failure()).isNull();
    assertThat(stored("length(body)")).as("the link is not kept").isZero();
  }

  @Test
  void theWaitDoublesAndTheTenthFailureIsTheLast() {
    List<Integer> triedAtMinute = new ArrayList<>();
    TestMail.whileDown(
        () -> {
          for (int minute = 0; minute <= 1_022; minute += 2) {
            sender.deliver();
            if (stored("attempts") > triedAtMinute.size()) {
              triedAtMinute.add(minute);
            }
            clock.advance(Duration.ofMinutes(2));
          }
        });
    clock.advance(Duration.ofDays(7));
    sender.deliver();

    assertThat(triedAtMinute).containsExactly(0, 2, 6, 14, 30, 62, 126, 254, 510, 1_022);
    assertThat(delivery().state()).isEqualTo(DeliveryState.FAILED);
    assertThat(stored("length(body)")).as("the link is not kept").isZero();
    assertThat(TestMail.await(address, 0)).isEmpty();
  }

  @Test
  void aMailThatIsLateStillGetsItsRetries() {
    clock.advance(Duration.ofDays(1));
    TestMail.whileDown(sender::deliver);
    assertThat(stored("attempts")).isOne();

    clock.advance(Duration.ofMinutes(2));
    sender.deliver();
    assertThat(delivery().state()).isEqualTo(DeliveryState.SENT);
  }
}
