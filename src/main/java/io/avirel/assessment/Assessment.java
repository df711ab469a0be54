package io.avirel.assessment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.avirel.assessment.decisions.Classification;
import io.avirel.assessment.findings.Finding;
import io.avirel.assessment.indicators.EfficiencyIndicators;
import io.avirel.assessment.probability.ProbabilityModel;
import io.avirel.calc.economy.CostPart;
import io.avirel.calc.economy.CostShare;
import io.avirel.calc.economy.OperatingCost;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.indicators.SystemModel;
import io.avirel.calc.indicators.Verdict;
import io.avirel.platform.persistence.Stored;
import io.avirel.systems.failures.FunctionalFailure;
import io.avirel.systems.inputs.SystemInputs;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All of a system's results: a pure function of its inputs and its failures' classes.
 *
 * @param perFlightAtLeast for each class, the probability of any failure that bad or worse
 */
public record Assessment(
    SystemInputs inputs,
    SystemModel model,
    List<FailureAssessment> failures,
    Map<SituationClass, Double> perFlightAtLeast,
    EfficiencyIndicators efficiency) {

  public static Assessment of(SystemInputs inputs, Map<Long, Classification> classes) {
    ProbabilityModel system = new ProbabilityModel(inputs);
    Function<Stored<FunctionalFailure>, Classification> classOf =
        failure -> requireNonNull(classes.get(failure.id()));
    Map<SituationClass, Double> atLeast = new EnumMap<>(SituationClass.class);
    for (SituationClass severity : SituationClass.limited()) {
      system
          .union(
              inputs.failures().stream()
                  .filter(failure -> classOf.apply(failure).atLeast(severity))
                  .toList())
          .ifPresent(union -> atLeast.put(severity, union.perFlight()));
    }
    List<FailureAssessment> failures =
        inputs.failures().stream()
            .map(failure -> FailureAssessment.of(failure, classOf.apply(failure), system))
            .toList();
    return new Assessment(
        inputs, system.model(), failures, atLeast, EfficiencyIndicators.of(system));
  }

  /** What the same classes would give with other inputs. */
  public Assessment with(SystemInputs other) {
    return of(other, classes());
  }

  /** Each failure's classification, by its id. */
  public Map<Long, Classification> classes() {
    return failures.stream()
        .collect(toMap(FailureAssessment::id, FailureAssessment::classification));
  }

  /** The worst of the failures' classes; null if none has one. */
  public @Nullable SituationClass severity() {
    return SituationClass.worst(
            failures.stream()
                .map(failure -> failure.classification().severity())
                .filter(Objects::nonNull))
        .orElse(null);
  }

  public boolean provisional() {
    return failures.isEmpty()
        || failures.stream().anyMatch(failure -> failure.classification().provisional());
  }

  public Verdict verdict() {
    return Verdict.ofSystem(failures.stream().map(FailureAssessment::verdict));
  }

  /** The smallest of the failures' margins; null if none has one. */
  public @Nullable Double margin() {
    return failures.stream()
        .map(FailureAssessment::margin)
        .filter(Objects::nonNull)
        .min(Double::compare)
        .orElse(null);
  }

  /** The PSEZ in the parts that a fleet's total needs; empty while it is missing. */
  public Optional<CostShare> costShare() {
    OperatingCost cost = efficiency.cost();
    if (cost == null) {
      return Optional.empty();
    }
    List<CostShare.Demand> pools =
        requireNonNull(efficiency.logistics()).pools().stream()
            .map(
                pool ->
                    pool.flow()
                        .demand(
                            pool.lruTypeId(),
                            pool.sized() ? null : pool.spares(),
                            pool.servicing().loanDelay(inputs.fleet().stopHours()),
                            cost.economics()))
            .toList();
    double equipment = cost.presentValue(CostPart.EQUIPMENT) + cost.presentValue(CostPart.UPKEEP);
    double rest =
        cost.psez()
            - equipment
            - pools.stream().mapToDouble(pool -> CostShare.ofPool(List.of(pool))).sum();
    return Optional.of(new CostShare(inputs.plan().strategy(), equipment, rest, pools));
  }

  public List<Finding> findings() {
    return failures.stream().flatMap(failure -> failure.findings().stream()).toList();
  }
}
