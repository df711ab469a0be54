package io.avirel.platform.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.avirel.platform.persistence.Sql;
import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.avirel.testing.Organisation;
import io.avirel.testing.TestClock;
import io.avirel.testing.TestMail;
import io.avirel.testing.Visitor;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.health.api.Wellness;
import jakarta.inject.Inject;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.junit.jupiter.api.Test;

/** Against a server that refuses most recipients, and never hangs up. */
@QuarkusTest
class RefusedMailTest {
  @Inject Outbox outbox;
  @Inject MailSender sender;
  @Inject @Wellness MailHealth health;
  @Inject TestClock clock;
  @Inject Sql sql;

  private String queue(String recipient) {
    String topic = Client.unique("topic");
    QuarkusTransaction.requiringNew().run(() -> outbox.queue(topic, recipient, "Subject", "Body"));
    return topic;
  }

  private MailDelivery delivery(String topic) {
    return QuarkusTransaction.requiringNew().call(() -> outbox.latest(List.of(topic)).get(topic));
  }

  @Test
  void manyRefusalsStopNoOtherMailAndOnlyAPassingOneIsTriedAgain() {
    TestMail.whileDown(
        () -> {
          try (ServerSocket server =
              new ServerSocket(TestMail.port(), 50, InetAddress.getLoopbackAddress())) {
            new Thread(() -> serve(server)).start();
            List<String> unknown =
                IntStream.range(0, 15)
                    .mapToObj(number -> queue("unknown" + number + "@example.org"))
                    .toList();
            String busy = queue("busy@example.org");
            String good = queue("good@example.org");

            sender.deliver();

            await().until(() -> delivery(good).state() == MailDelivery.DeliveryState.SENT);
            assertThat(unknown)
                .map(this::delivery)
                .allMatch(
                    mail ->
                        mail.state() == MailDelivery.DeliveryState.FAILED
                            && mail.failure().contains("550 No such user"));
            assertThat(delivery(busy).state()).isEqualTo(MailDelivery.DeliveryState.WAITING);
            clock.advance(Duration.ofMinutes(16));
            assertThat(health.call().getStatus()).isEqualTo(HealthCheckResponse.Status.DOWN);
            QuarkusTransaction.requiringNew().run(() -> outbox.withdraw(busy));
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
        });
  }

  @Test
  void waitingMailFollowsAnAccountsCorrectedAddress() {
    String user = Client.ADMIN.newAccount("ENGINEER");
    String topic = Client.unique("topic");
    TestMail.whileDown(
        () -> {
          QuarkusTransaction.requiringNew()
              .run(() -> outbox.queueFor(topic, user, "typo@example.org", "Subject", "Body"));
          await().until(() -> sql.number("select attempts from mail where topic = ?", topic) > 0);
        });

    Client.ok(
        Client.ADMIN.change(
            "/accounts/" + Client.ADMIN.get("/accounts?q=" + user).at("/items/0/id"),
            "{'email': '" + user + "@example.org'}"));

    assertThat(TestMail.await(user + "@example.org", 1)).hasSize(1);
    assertThat(TestMail.await("typo@example.org", 0)).isEmpty();
  }

  private static void serve(ServerSocket server) {
    try {
      while (true) {
        Socket client = server.accept();
        new Thread(() -> talk(client)).start();
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }

  private static void talk(Socket client) {
    try (client) {
      BufferedReader lines =
          new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
      PrintStream replies = new PrintStream(client.getOutputStream(), true, UTF_8);
      replies.print("220 Ready\r\n");
      boolean inBody = false;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (!inBody || line.equals(".")) {
          inBody = line.equals("DATA");
          replies.print(replyTo(line) + "\r\n");
        }
      }
    } catch (IOException gone) {
      // The client has hung up.
    }
  }

  private static String replyTo(String line) {
    if (line.contains("unknown")) {
      return "550 No such user";
    } else if (line.contains("busy")) {
      return "451 Try later";
    }
    return line.equals("DATA") ? "354 Go on" : "250 OK";
  }

  @Test
  void aCorrectedExpertGetsANewLinkAndTheOneThatWentAstrayEnds() {
    Hangar hangar = new Hangar();
    long survey =
        Organisation.survey(
            Client.ADMIN, hangar.failure(hangar.system("Radio", "IN_USE"), null, "null"));
    String wrong = Client.unique("wrong") + "@example.org";
    String right = Client.unique("right") + "@example.org";
    long expert =
        Client.ADMIN.create(
            "/participants",
            Map.of("surveyId", survey, "name", "Expert 1", "part", "BOTH", "email", wrong));
    String astray = TestMail.await(wrong, 1).get(0).replaceAll("(?s).*(/s/[\\w-]+).*", "$1");
    await()
        .until(
            () ->
                sql.number(
                        "select count(*) from mail where recipient = ? and state = 'SENT'", wrong)
                    == 1);

    Client.ok(Client.ADMIN.change("/participants/" + expert, "{'email': '" + right + "'}"));

    assertThat(TestMail.await(right, 1).get(0)).contains("/s/").doesNotContain(astray);
    assertThat(new Visitor().get(astray).statusCode()).isEqualTo(410);
  }
}
