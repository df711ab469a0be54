package io.avirel.platform.mail;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.mailer.Mail;
import io.quarkus.mailer.SentMail;
import io.quarkus.mailer.runtime.MailerSupport;
import io.quarkus.mailer.runtime.Mailers;
import io.quarkus.mailer.runtime.MailersRuntimeConfig;
import io.quarkus.runtime.LaunchMode;
import io.quarkus.tls.TlsConfigurationRegistry;
import io.vertx.ext.mail.SMTPException;
import io.vertx.mutiny.core.Vertx;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Set;

/**
 * Sends each mail through a client of its own. The shared one keeps a refused connection in its
 * pool until the server closes it, so a few refusals can stop all mail.
 */
@Singleton
class SmtpClient {
  @Inject Vertx vertx;
  @Inject MailersRuntimeConfig settings;
  @Inject TlsConfigurationRegistry certificates;
  @Inject Event<SentMail> sent;

  void send(Mail mail) {
    Mailers client =
        new Mailers(
            vertx.getDelegate(),
            vertx,
            settings,
            LaunchMode.current(),
            new MailerSupport(true, Set.of()),
            certificates,
            sent);
    try {
      client.mailerFromName(Mailers.DEFAULT_MAILER_NAME).send(mail);
    } finally {
      client.stop();
    }
  }

  /** Codes 550 to 554 refuse this mail for good. A wrong password, by contrast, can be mended. */
  static boolean isFinal(Throwable failure) {
    return rootOf(failure) instanceof SMTPException refusal
        && refusal.getReplyCode() >= 550
        && refusal.getReplyCode() <= 554;
  }

  static String describe(Throwable failure) {
    Throwable root = rootOf(failure);
    return requireNonNullElse(root.getMessage(), root.getClass().getSimpleName());
  }

  private static Throwable rootOf(Throwable failure) {
    return failure.getCause() == null ? failure : rootOf(failure.getCause());
  }
}
