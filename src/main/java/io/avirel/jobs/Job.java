package io.avirel.jobs;

import org.jspecify.annotations.Nullable;

/** How a job stands; {@code failure} says why it failed. */
public record Job(long id, State state, double progress, @Nullable String failure) {
  /** A pending job is waiting or running. */
  public enum State {
    PENDING,
    DONE,
    FAILED,
    CANCELLED
  }

  public boolean pending() {
    return state == State.PENDING;
  }
}
