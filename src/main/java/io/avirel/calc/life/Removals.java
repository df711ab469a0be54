package io.avirel.calc.life;

import org.jspecify.annotations.Nullable;

/** Unscheduled removals by their finding, and the unit hours in which they happened. */
public record Removals(double unitHours, long confirmed, long noFaultFound, long pending) {
  public static final Removals NONE = new Removals(0, 0, 0, 0);

  public Removals plus(Removals other) {
    return new Removals(
        unitHours + other.unitHours,
        confirmed + other.confirmed,
        noFaultFound + other.noFaultFound,
        pending + other.pending);
  }

  public long total() {
    return confirmed + noFaultFound + pending;
  }

  /** The share with no fault found among the removals that have a finding; null if none has. */
  public @Nullable Double noFaultFoundShare() {
    return confirmed + noFaultFound == 0
        ? null
        : (double) noFaultFound / (double) (confirmed + noFaultFound);
  }

  /**
   * The confirmed failures, plus the pending removals times the share of known findings that were
   * confirmed. Null if there are pending removals and no known findings.
   */
  public @Nullable Double failures() {
    if (pending == 0) {
      return (double) confirmed;
    }
    Double share = noFaultFoundShare();
    return share == null ? null : (double) confirmed + (double) pending * (1 - share);
  }

  /** Removals per 1,000 unit hours; null with no hours. */
  public @Nullable Double perThousandHours() {
    return unitHours == 0 ? null : 1_000.0 * (double) total() / unitHours;
  }

  /** The mean time between unscheduled removals; null with no removals or no hours. */
  public @Nullable Double mtbur() {
    return total() == 0 || unitHours == 0 ? null : unitHours / (double) total();
  }

  /** The mean time between {@link #failures}; null if they are 0 or unknown, or with no hours. */
  public @Nullable Double mtbf() {
    Double failures = failures();
    return failures == null || failures == 0 || unitHours == 0 ? null : unitHours / failures;
  }
}
