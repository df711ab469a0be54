package io.avirel.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;

/** A local SMTP server for all in-process tests. */
@QuarkusTestResource(TestMail.class)
public class TestMail implements QuarkusTestResourceLifecycleManager {
  private static final String FOLDER_PROPERTY = "avirel.test.mail";

  private GreenMail server;

  @Override
  public Map<String, String> start() {
    server =
        new GreenMail(new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP).dynamicPort());
    server.start();
    // Tests load this class anew, so they reach the server through a type of the JDK's.
    System.getProperties().put(FOLDER_PROPERTY, (Function<String, List<String>>) this::received);
    return Map.of(
        "quarkus.mailer.from",
        "avirel@example.org",
        "quarkus.mailer.mock",
        "false",
        "quarkus.mailer.host",
        "127.0.0.1",
        "quarkus.mailer.port",
        Integer.toString(server.getSmtp().getPort()));
  }

  @Override
  public void stop() {
    System.getProperties().remove(FOLDER_PROPERTY);
    server.stop();
  }

  /** The subject and body of each mail to the address, once there are {@code count} of them. */
  @SuppressWarnings("unchecked")
  public static List<String> await(String address, int count) {
    Function<String, List<String>> inbox =
        (Function<String, List<String>>) System.getProperties().get(FOLDER_PROPERTY);
    for (int tries = 0; tries < 300 && inbox.apply(address).size() < count; tries++) {
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
    assertThat(inbox.apply(address)).hasSize(count);
    return inbox.apply(address);
  }

  private List<String> received(String address) {
    try {
      List<String> mails = new ArrayList<>();
      for (MimeMessage message : server.getReceivedMessages()) {
        if (message.getAllRecipients()[0].toString().equals(address)) {
          mails.add(message.getSubject() + "\n" + message.getContent());
        }
      }
      return mails;
    } catch (MessagingException | IOException failure) {
      throw new AssertionError(failure);
    }
  }
}
