package io.avirel.platform.jobs;

import org.jspecify.annotations.Nullable;

/** How a job stands; {@code failure} says why it failed. */
public record Job(long id, JobState state, double progress, @Nullable String failure) {
  /** A pending job is waiting or running. */
  public enum JobState {
    PENDING,
    DONE,
    FAILED,
    CANCELLED
  }

  public boolean pending() {
    return state == JobState.PENDING;
  }
}
