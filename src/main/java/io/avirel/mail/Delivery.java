package io.avirel.mail;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How far a mail has got; {@code failure} is the mail server's latest complaint. */
public record Delivery(State state, Instant queuedAt, @Nullable String failure) {
  /** A mail waits until it is sent or given up. */
  public enum State {
    WAITING,
    SENT,
    FAILED
  }
}
