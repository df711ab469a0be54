package io.avirel.assessment;

import static java.util.stream.Collectors.groupingBy;

import io.avirel.assessment.decisions.Classification;
import io.avirel.assessment.findings.Finding;
import io.avirel.assessment.probability.FailureCutSets;
import io.avirel.assessment.probability.FailureProbability;
import io.avirel.assessment.probability.MissingInput;
import io.avirel.assessment.probability.ProbabilityModel;
import io.avirel.calc.indicators.CheckedUnit;
import io.avirel.calc.indicators.FailureCycle;
import io.avirel.calc.indicators.Limits;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.indicators.Verdict;
import io.avirel.calc.structure.Logic;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.validation.RefusedException;
import io.avirel.systems.Consequence;
import io.avirel.systems.failures.FunctionalFailure;
import io.avirel.systems.logic.LogicElements;
import io.avirel.systems.logic.UnitWithType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One functional failure's class, probability and verdict.
 *
 * @param limit per flight hour; null without a class that has one
 * @param margin limit / probability; null without both, or if the probability is 0
 * @param likelihood null while {@code gaps} is not empty
 * @param cutSets null without logic
 */
public record FailureAssessment(
    long id,
    String name,
    Classification classification,
    Verdict verdict,
    @Nullable Verdict verdictAtUpperRates,
    @Nullable Double limit,
    @Nullable Double margin,
    @Nullable FailureProbability likelihood,
    @Nullable FailureCutSets cutSets,
    List<Finding> findings,
    List<MissingInput> gaps) {

  /** λτ above which a unit that is not checked every flight counts as latent. */
  private static final double LATENT_EXPOSURE = 1e-3;

  static FailureAssessment of(
      Stored<FunctionalFailure> failure, Classification classification, ProbabilityModel system) {
    Limits limits = system.inputs().basis().limits();
    List<MissingInput> gaps = system.gapsFor(List.of(failure));
    Logic logic = failure.data().logic().orElse(null);
    FailureProbability likelihood = null;
    FailureCutSets cutSets = null;
    List<Finding> unjoined = List.of();
    if (logic != null) {
      FailureCycle cycle = system.analyse(logic);
      cutSets = FailureCutSets.of(cycle, system, gaps.isEmpty());
      if (classification.atLeast(SituationClass.HAZARDOUS)) {
        unjoined = withoutCommonCause(failure, logic, cycle, system.inputs().elements());
      }
      likelihood =
          gaps.isEmpty()
              ? likelihood(cycle, limits, system.atUpperRates(logic).orElse(null))
              : null;
    }
    SituationClass severity = classification.severity();
    List<String> singles = cutSets == null ? List.of() : cutSets.singleFailures();
    Double probability = likelihood == null ? null : likelihood.perFlightHour();
    Double upper = likelihood == null ? null : likelihood.atUpperRates();
    Double limit = severity == null ? null : limits.of(severity);
    return new FailureAssessment(
        failure.id(),
        failure.data().name(),
        classification,
        limits.verdict(severity, probability, !singles.isEmpty()),
        upper == null ? null : limits.verdict(severity, upper, !singles.isEmpty()),
        limit,
        limit == null || probability == null || !Double.isFinite(limit / probability)
            ? null
            : limit / probability,
        likelihood,
        cutSets,
        Stream.concat(
                findings(failure, classification, singles, system).stream(), unjoined.stream())
            .toList(),
        gaps);
  }

  private static FailureProbability likelihood(
      FailureCycle cycle, Limits limits, @Nullable Double atUpperRates) {
    return new FailureProbability(
        cycle.perFlight(),
        cycle.perFlightHour(),
        cycle.worstFlight(),
        limits.worstClassMet(cycle.perFlightHour()),
        atUpperRates,
        DoubleStream.of(cycle.byFlight()).boxed().toList());
  }

  private static List<Finding> findings(
      Stored<FunctionalFailure> failure,
      Classification classification,
      List<String> singles,
      ProbabilityModel system) {
    List<Finding> findings = new ArrayList<>();
    String name = failure.data().name();
    if (classification.atLeast(SituationClass.CATASTROPHIC) && !singles.isEmpty()) {
      findings.add(
          Finding.of(
              Finding.FindingKind.CATASTROPHIC_SINGLE_FAILURE,
              failure.id(),
              name,
              RefusedException.someOf(singles)));
    }
    if (classification.atLeast(SituationClass.HAZARDOUS)) {
      for (String key : failure.data().logic().map(Logic::units).orElse(List.of())) {
        CheckedUnit unit = system.model().unit(key);
        int flights = unit.unit().check().everyFlights();
        if (flights > 1 && unit.exposure() > LATENT_EXPOSURE) {
          findings.add(
              Finding.of(
                  Finding.FindingKind.LATENT_UNIT,
                  failure.id(),
                  name,
                  system.inputs().elements().unit(key).name(),
                  Integer.toString(flights),
                  Numbers.general(unit.exposure())));
        }
      }
    }
    if (classification.atLeast(SituationClass.MAJOR)
        && system.inputs().system().consequence() == Consequence.DEFERRABLE) {
      findings.add(Finding.of(Finding.FindingKind.DEFERRABLE_BUT_SEVERE, failure.id(), name));
    }
    return List.copyOf(findings);
  }

  /** One finding for each type whose units share a minimal cut set but no common cause. */
  private static List<Finding> withoutCommonCause(
      Stored<FunctionalFailure> failure, Logic logic, FailureCycle cycle, LogicElements elements) {
    BiPredicate<String, String> together = cycle.structure().minimalCutSets().together();
    List<UnitWithType> units = logic.units().stream().map(elements::unit).toList();
    return units.stream()
        .filter(
            one ->
                units.stream()
                    .anyMatch(
                        other ->
                            one.id() != other.id()
                                && one.unit().lruTypeId().equals(other.unit().lruTypeId())
                                && together.test(one.key(), other.key())
                                && !elements.shareACause(one, other)))
        .collect(
            groupingBy(
                unit -> unit.unit().lruTypeId(),
                LinkedHashMap::new,
                Collectors.mapping(UnitWithType::name, Collectors.toList())))
        .values()
        .stream()
        .map(
            names ->
                Finding.of(
                    Finding.FindingKind.NO_COMMON_CAUSE,
                    failure.id(),
                    failure.data().name(),
                    RefusedException.someOf(names)))
        .toList();
  }
}
