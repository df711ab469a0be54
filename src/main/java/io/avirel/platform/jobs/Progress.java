package io.avirel.platform.jobs;

/** Told how far some work has got. It may throw to stop the work. */
public interface Progress {
  Progress UNWATCHED = share -> {};

  /** {@code share} runs from 0 to 1. */
  void reached(double share);

  /** The progress of a step that takes this work from {@code from} to {@code to}. */
  default Progress part(double from, double to) {
    return share -> reached(from + share * (to - from));
  }
}
