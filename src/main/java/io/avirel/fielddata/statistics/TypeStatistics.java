package io.avirel.fielddata.statistics;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.calc.life.AlertLevel;
import io.avirel.calc.life.RateEstimate;
import io.avirel.calc.life.Removals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One LRU type's reliability in a scope.
 *
 * @param leftOut removals that have no unit hours to be held against
 * @param noFaultCost what the good units' removals cost at the vendor; null without the prices
 * @param drifted whether the rate in use lies outside the field rate's 99% bounds
 */
public record TypeStatistics(
    long lruTypeId,
    String partNumber,
    String name,
    Removals removals,
    long leftOut,
    double confidence,
    @Nullable Double rateInUse,
    @Nullable Double noFaultCost,
    @Nullable AlertLevel alert,
    boolean drifted) {
  /** With fewer failures than this, a rate says little. */
  public static final int FEW_FAILURES = 5;

  private static final double DRIFT_CONFIDENCE = 0.99;

  /** What the statistics need of an LRU type. */
  record CountedType(
      long id,
      String partNumber,
      String name,
      @Nullable Double rate,
      @Nullable Double costOfNoFault) {}

  static TypeStatistics of(CountedType type, RemovalHistory record, StatisticsScope scope) {
    Removals removals = record.total(scope);
    Double failures = removals.failures();
    // No drift is claimed without removals, since the type's records may not have been imported.
    boolean drifted =
        type.rate() != null
            && failures != null
            && removals.total() > 0
            && removals.unitHours() > 0
            && RateEstimate.excludes(failures, removals.unitHours(), DRIFT_CONFIDENCE, type.rate());
    return new TypeStatistics(
        type.id(),
        type.partNumber(),
        type.name(),
        removals,
        record.leftOut(),
        scope.confidence(),
        type.rate(),
        type.costOfNoFault() == null
            ? null
            : (Double) (type.costOfNoFault() * (double) removals.noFaultFound()),
        AlertLevel.of(List.copyOf(record.months().values()), scope.deviations()).orElse(null),
        drifted);
  }

  /** Null without unit hours, or while every finding is pending. */
  @JsonProperty
  public @Nullable RateEstimate failureRate() {
    Double failures = removals.failures();
    return failures == null || removals.unitHours() == 0
        ? null
        : RateEstimate.of(failures, removals.unitHours(), confidence);
  }

  @JsonProperty
  public @Nullable Double mtbur() {
    return removals.mtbur();
  }

  @JsonProperty
  public @Nullable Double mtbf() {
    return removals.mtbf();
  }

  @JsonProperty
  public @Nullable Double removalRate() {
    return removals.perThousandHours();
  }

  @JsonProperty
  public @Nullable Double noFaultFoundShare() {
    return removals.noFaultFoundShare();
  }

  @JsonProperty
  public boolean fewFailures() {
    return requireNonNullElse(removals.failures(), 0.0) < FEW_FAILURES;
  }

  @JsonProperty
  public boolean onAlert() {
    return alert != null && alert.exceeded();
  }
}
