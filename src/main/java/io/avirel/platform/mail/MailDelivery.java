package io.avirel.platform.mail;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How far a mail has got; {@code failure} is the mail server's latest complaint. */
public record MailDelivery(DeliveryState state, Instant queuedAt, @Nullable String failure) {
  /** A mail waits until it is sent or given up. */
  public enum DeliveryState {
    WAITING,
    SENT,
    FAILED
  }
}
