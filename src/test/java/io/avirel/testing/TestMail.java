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

/** A local SMTP server for all in-process tests. */
@QuarkusTestResource(TestMail.class)
public class TestMail implements QuarkusTestResourceLifecycleManager {
  private static final int PORT = PackagedApp.freePort();
  private static final GreenMail SERVER =
      new GreenMail(new ServerSetup(PORT, "127.0.0.1", ServerSetup.PROTOCOL_SMTP));

  @Override
  public Map<String, String> start() {
    SERVER.start();
    return Map.of(
        "quarkus.mailer.from",
        "avirel@example.org",
        "quarkus.mailer.mock",
        "false",
        "quarkus.mailer.host",
        "127.0.0.1",
        "quarkus.mailer.port",
        Integer.toString(PORT));
  }

  @Override
  public void stop() {
    SERVER.stop();
  }

  /** Refuses connections meanwhile. The server comes back on the same port, with no mail. */
  public static void whileDown(Runnable work) {
    SERVER.stop();
    try {
      work.run();
    } finally {
      SERVER.start();
    }
  }

  /** The subject and body of each mail to the address, once there are {@code count} of them. */
  public static List<String> await(String address, int count) {
    for (int tries = 0; tries < 300 && received(address).size() < count; tries++) {
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
    assertThat(received(address)).hasSize(count);
    return received(address);
  }

  private static List<String> received(String address) {
    try {
      List<String> mails = new ArrayList<>();
      for (MimeMessage message : SERVER.getReceivedMessages()) {
        if (message.getAllRecipients()[0].toString().equals(address)) {
          mails.add(message.getSubject() + "\n" + message.getContent());
        }
      }
      return mails;
    } catch (MessagingException | IOException failure) {
      throw new AssertionError(failure);
    }
  }

  public static int port() {
    return PORT;
  }
}
