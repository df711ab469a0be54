package io.avirel.calc.life;

import org.jspecify.annotations.Nullable;

/** Unscheduled removals by their finding, and the unit hours in which they fell. */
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

  /** Among the known findings; null with none. */
  public @Nullable Double noFaultFoundShare() {
    return confirmed + noFaultFound == 0
        ? null
        : (double) noFaultFound / (double) (confirmed + noFaultFound);
  }

  /** The confirmed ones, and the pending ones as the known fell; null if all are pending. */
  public @Nullable Double failures() {
    if (pending == 0) {
      return (double) confirmed;
    }
    Double share = noFaultFoundShare();
    return share == null ? null : (double) confirmed + (double) pending * (1 - share);
  }

  public @Nullable Double perThousandHours() {
    return unitHours == 0 ? null : 1_000.0 * (double) total() / unitHours;
  }

  public @Nullable Double mtbur() {
    return total() == 0 || unitHours == 0 ? null : unitHours / (double) total();
  }

  public @Nullable Double mtbf() {
    Double failures = failures();
    return failures == null || failures == 0 || unitHours == 0 ? null : unitHours / failures;
  }
}
