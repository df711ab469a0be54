package io.avirel.planning.search;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.assessment.Assessment;
import io.avirel.assessment.FailureAssessment;
import io.avirel.assessment.findings.Finding;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.indicators.Verdict;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a plan's check intervals do to one failure.
 *
 * @param marginBefore today's; the margins are null for a class with no limit
 * @param upperBefore the verdict at the rates' upper bounds, where those are known
 * @param newFindings those that would be open under the plan, and are not today
 * @param worseFindings those that are open today, and whose figure would get worse
 */
public record FailureOutcome(
    long systemId,
    String system,
    long failureId,
    String failure,
    @JsonProperty("class") @Nullable SituationClass severity,
    @Nullable Double marginBefore,
    @Nullable Double marginAfter,
    Verdict verdictBefore,
    Verdict verdictAfter,
    @Nullable Verdict upperBefore,
    @Nullable Verdict upperAfter,
    List<Finding> newFindings,
    List<Finding> worseFindings) {
  /** Margins that differ by less than this share differ only through rounding. */
  private static final double ROUNDING = 1e-9;

  static FailureOutcome of(Assessment system, FailureAssessment before, FailureAssessment after) {
    Map<String, Finding> openToday =
        before.findings().stream()
            .filter(Finding::open)
            .collect(toMap(Finding::key, finding -> finding));
    return new FailureOutcome(
        system.inputs().id(),
        system.inputs().system().name(),
        before.id(),
        before.name(),
        before.classification().severity(),
        before.margin(),
        after.margin(),
        before.verdict(),
        after.verdict(),
        before.verdictAtUpperRates(),
        after.verdictAtUpperRates(),
        after.findings().stream()
            .filter(finding -> finding.open() && !openToday.containsKey(finding.key()))
            .toList(),
        after.findings().stream()
            .filter(finding -> hasGrown(finding, openToday.get(finding.key())))
            .toList());
  }

  /**
   * Whether no plan may do this: a worse verdict, at the rates or at their upper bounds, or a new
   * finding.
   */
  public boolean forbidden() {
    return isWorse(verdictAfter, verdictBefore) || upperWorsens() || !newFindings.isEmpty();
  }

  public boolean upperWorsens() {
    return upperBefore != null && upperAfter != null && isWorse(upperAfter, upperBefore);
  }

  public boolean marginFalls() {
    return marginBefore != null
        && marginAfter != null
        && marginAfter < marginBefore * (1 - ROUNDING);
  }

  boolean changes() {
    boolean marginRises =
        marginBefore != null && marginAfter != null && marginAfter > marginBefore * (1 + ROUNDING);
    return marginRises || marginFalls() || forbidden();
  }

  private static boolean hasGrown(Finding finding, @Nullable Finding today) {
    return today != null
        && today.figure() != null
        && finding.figure() != null
        && finding.figure() > today.figure() * (1 + ROUNDING);
  }

  private static boolean isWorse(Verdict one, Verdict other) {
    return one.compareTo(other) < 0;
  }
}
