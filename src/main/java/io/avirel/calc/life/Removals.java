package io.avirel.calc.life;

import org.jspecify.annotations.Nullable;

/**
 * Unscheduled removals by their finding, and the unit hours in which they happened.
 *
 * @param foundAtScheduled failures that were confirmed at scheduled removals; they count as
 *     failures, but not as removals
 */
public record Removals(
    double unitHours, long confirmed, long noFaultFound, long pending, long foundAtScheduled) {
  public static final Removals NONE = new Removals(0, 0, 0, 0);

  /** With no failure found at a scheduled removal. */
  public Removals(double unitHours, long confirmed, long noFaultFound, long pending) {
    this(unitHours, confirmed, noFaultFound, pending, 0);
  }

  public Removals plus(Removals other) {
    return new Removals(
        unitHours + other.unitHours,
        confirmed + other.confirmed,
        noFaultFound + other.noFaultFound,
        pending + other.pending,
        foundAtScheduled + other.foundAtScheduled);
  }

  /** The unscheduled removals in thousands of unit hours. */
  public AlertRule.Tally tally() {
    return new AlertRule.Tally(total(), unitHours / 1_000);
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
   * confirmed. With no such share the pending ones all count, and if nothing else is known the
   * result is null.
   */
  public @Nullable Double failures() {
    Double share = noFaultFoundShare();
    if (share == null) {
      return pending > 0 && foundAtScheduled == 0 ? null : (Double) (double) mostFailures();
    }
    return (double) (confirmed + foundAtScheduled) + (double) pending * (1 - share);
  }

  /** The failures if every pending removal turns out to be one. */
  public long mostFailures() {
    return confirmed + foundAtScheduled + pending;
  }

  /** Whether more than half of the unscheduled removals still await their finding. */
  public boolean mostlyPending() {
    return 2 * pending > total();
  }

  /** The unscheduled removals of good units, with their share of the pending ones. */
  public double goodUnitsRemoved() {
    Double share = noFaultFoundShare();
    return share == null ? 0 : share * (double) total();
  }

  /**
   * The rate of {@link #failures}, whose upper bound is that of {@link #mostFailures}. Null if
   * those are unknown, or with no hours.
   */
  public @Nullable RateEstimate rate(double confidence) {
    return rateWith(0, 0, confidence);
  }

  /** The same, with the maker's MTBF counted as in {@link RateEstimate#withMakers}. */
  public @Nullable RateEstimate rateWithMakers(double makersMtbf, double confidence) {
    return rateWith(1, makersMtbf, confidence);
  }

  private @Nullable RateEstimate rateWith(int moreFailures, double moreHours, double confidence) {
    Double failures = failures();
    if (failures == null || unitHours == 0) {
      return null;
    }
    double hours = unitHours + moreHours;
    RateEstimate apportioned = RateEstimate.of(failures + moreFailures, hours, confidence);
    return pending == 0
        ? apportioned
        : new RateEstimate(
            apportioned.rate(),
            apportioned.lower(),
            RateEstimate.of((double) (mostFailures() + moreFailures), hours, confidence).upper());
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
