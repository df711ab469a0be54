package io.avirel.assessment.findings;

import static io.avirel.calc.indicators.SituationClass.CATASTROPHIC;
import static io.avirel.calc.indicators.SituationClass.HAZARDOUS;
import static io.avirel.calc.indicators.SituationClass.MAJOR;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.avirel.assessment.findings.Finding.FindingKind;
import io.avirel.assessment.probability.DispatchRisk;
import io.avirel.assessment.probability.FailureProbability;
import io.avirel.assessment.probability.ProbabilityModel;
import io.avirel.calc.indicators.FailureWeaknesses;
import io.avirel.calc.indicators.LatentRisk;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.structure.Logic;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.validation.RefusedException;
import io.avirel.systems.Consequence;
import io.avirel.systems.failures.FunctionalFailure;
import io.avirel.systems.inputs.BackupSystem;
import io.avirel.systems.logic.CauseWithUnits;
import io.avirel.systems.logic.LogicElements;
import io.avirel.systems.logic.UnitWithType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules that raise findings on one classified failure. docs/methods.md lists them. */
public final class FindingRules {
  private static final double MAX_LATENT_PROBABILITY = 1e-3;

  /**
   * How many times its limit a dispatch configuration's risk may be. The threshold is Avirel's own.
   */
  private static final double MAX_DISPATCH_FACTOR = 100;

  /**
   * What the rules look at.
   *
   * @param weaknesses null without logic
   * @param probability null while inputs are missing
   */
  public record FailureFacts(
      Stored<FunctionalFailure> failure,
      SituationClass severity,
      @Nullable FailureWeaknesses weaknesses,
      @Nullable FailureProbability probability,
      List<DispatchRisk> dispatch) {}

  private final FailureFacts facts;
  private final ProbabilityModel system;
  private final LogicElements elements;
  private final List<Finding> findings = new ArrayList<>();

  private FindingRules(FailureFacts facts, ProbabilityModel system) {
    this.facts = facts;
    this.system = system;
    elements = system.inputs().elements();
  }

  /**
   * The failure's findings, each with its ruling if it has one. Those that decide the verdict come
   * first.
   */
  public static List<Finding> apply(
      FailureFacts facts, ProbabilityModel system, List<FindingRuling> rulings) {
    Map<String, FindingRuling> byFinding =
        rulings.stream()
            .filter(ruling -> ruling.failureId() == facts.failure().id())
            .collect(toMap(FindingRuling::finding, ruling -> ruling));
    return new FindingRules(facts, system)
        .raise().stream()
            .sorted(Comparator.comparing(Finding::kind))
            .map(
                finding ->
                    Optional.ofNullable(byFinding.get(finding.key()))
                        .map(ruling -> finding.under(ruling, facts.severity()))
                        .orElse(finding))
            .toList();
  }

  private List<Finding> raise() {
    FailureWeaknesses weaknesses = facts.weaknesses();
    if (facts.severity().isAtLeast(MAJOR)
        && system.inputs().system().consequence() == Consequence.DEFERRABLE) {
      add(FindingKind.DEFERRABLE_BUT_SEVERE, "", null);
    }
    if (weaknesses != null && facts.severity().isAtLeast(MAJOR)) {
      presentAtDispatch();
      melBeyondModel();
      sharedWithBackup(weaknesses);
    }
    if (weaknesses != null && facts.severity().isAtLeast(HAZARDOUS)) {
      latentUnits(weaknesses);
      likeUnitsWithNoCause(weaknesses);
      riskyDispatches();
      exceedsAtUpperRates();
    }
    if (weaknesses != null && facts.severity() == CATASTROPHIC) {
      singleFailures(weaknesses);
      oneFailureFromCatastrophe(weaknesses);
      latentRisk();
    }
    return findings;
  }

  private void singleFailures(FailureWeaknesses weaknesses) {
    List<String> units = weaknesses.singleFailures().stream().map(elements::unitName).toList();
    if (!units.isEmpty()) {
      add(FindingKind.CATASTROPHIC_SINGLE_FAILURE, "", null, RefusedException.someOf(units));
    }
  }

  private void presentAtDispatch() {
    List<String> present =
        facts.dispatch().stream().filter(DispatchRisk::present).map(DispatchRisk::name).toList();
    if (!present.isEmpty()) {
      add(FindingKind.PRESENT_AT_DISPATCH, "", null, RefusedException.someOf(present));
    }
  }

  private void melBeyondModel() {
    for (List<UnitWithType> item : elements.itemsBeyondModel()) {
      Set<String> keys = item.stream().map(UnitWithType::key).collect(toSet());
      if (facts.dispatch().stream().noneMatch(DispatchRisk::present)
          && logic()
              .occursWhen(
                  event ->
                      event instanceof Logic.UnitFailed failed && keys.contains(failed.unit()))) {
        String number = requireNonNull(item.get(0).unit().melItem());
        add(
            FindingKind.MEL_BEYOND_MODEL,
            number,
            (double) item.size(),
            number,
            Integer.toString(item.size()));
      }
    }
  }

  private void sharedWithBackup(FailureWeaknesses weaknesses) {
    Set<Long> named = facts.failure().data().backupIds();
    for (BackupSystem backup :
        system.inputs().backups().stream().filter(one -> named.contains(one.id())).toList()) {
      for (UnitWithType unit : weaknesses.singleFailures().stream().map(elements::unit).toList()) {
        if (backup.losses().stream().anyMatch(loss -> failsBoth(unit, loss.toLogic("when")))) {
          add(
              FindingKind.SHARED_WITH_BACKUP,
              backup.id() + ":" + unit.id(),
              system.exposureOf(unit.key(), logic()),
              backup.name(),
              unit.name());
        }
      }
    }
  }

  /**
   * Whether one failure of the unit brings about both this failure and the other; conditions may
   * hold.
   */
  private boolean failsBoth(UnitWithType unit, Logic other) {
    List<String> modes = unit.type().modes().isEmpty() ? List.of("") : unit.type().modeNames();
    return other.units().contains(unit.key())
        && modes.stream()
            .anyMatch(
                mode -> {
                  Predicate<Logic.Event> happened =
                      event ->
                          !(event instanceof Logic.UnitFailed failed)
                              || (failed.unit().equals(unit.key())
                                  && (failed.mode() == null || failed.mode().equals(mode)));
                  return logic().occursWhen(happened) && other.occursWhen(happened);
                });
  }

  private void latentUnits(FailureWeaknesses weaknesses) {
    weaknesses
        .latentSources()
        .forEach(
            (source, probability) -> {
              if (probability > MAX_LATENT_PROBABILITY) {
                String subject =
                    source.hiddenMode() == null
                        ? source.owner()
                        : source.owner() + ":" + source.hiddenMode();
                findings.add(
                    finding(
                            FindingKind.LATENT_UNIT,
                            subject,
                            probability,
                            system.name(new Logic.UnitFailed(source.id(), null)),
                            Numbers.whole(source.checkEveryFlights()),
                            Numbers.general(probability))
                        .wordedBy("finding_latentProbability"));
              }
            });
  }

  private void likeUnitsWithNoCause(FailureWeaknesses weaknesses) {
    for (List<UnitWithType> alike : UnjoinedUnits.in(logic(), elements, weaknesses)) {
      String subject =
          alike.stream().map(UnitWithType::id).sorted().map(String::valueOf).collect(joining("+"));
      String names = alike.stream().map(UnitWithType::name).collect(joining(", "));
      OptionalDouble share =
          facts.probability() == null
              ? OptionalDouble.empty()
              : UnjoinedUnits.shareAtLimit(alike, logic(), system.model(), limit());
      if (share.isEmpty()) {
        add(FindingKind.NO_COMMON_CAUSE, subject, null, names);
      } else if (share.getAsDouble() == 0) {
        findings.add(
            finding(FindingKind.NO_COMMON_CAUSE, subject, Double.MAX_VALUE, names)
                .wordedBy("finding_noCauseNoRoom"));
      } else if (share.getAsDouble() > 1) {
        findings.add(
            finding(FindingKind.NO_COMMON_CAUSE, subject, 0.0, names)
                .wordedBy("finding_noCauseAnyShare"));
      } else {
        // The smaller the share that reaches the limit, the worse.
        findings.add(
            finding(
                    FindingKind.NO_COMMON_CAUSE,
                    subject,
                    1 / share.getAsDouble(),
                    names,
                    Numbers.margin(share.getAsDouble()))
                .wordedBy("finding_noCauseShare"));
      }
    }
  }

  private void riskyDispatches() {
    for (DispatchRisk risk : facts.dispatch()) {
      Double asDispatched = risk.perFlightHour();
      if (asDispatched != null && asDispatched > MAX_DISPATCH_FACTOR * limit()) {
        add(
            FindingKind.RISKY_DISPATCH,
            subjectOf(risk),
            asDispatched / limit(),
            risk.name(),
            Numbers.scientific(asDispatched),
            Numbers.whole(asDispatched / limit()));
      }
    }
  }

  private void exceedsAtUpperRates() {
    FailureProbability probability = facts.probability();
    Double upper = probability == null ? null : probability.atUpperRates();
    if (upper != null
        && upper > limit()
        && requireNonNull(probability).perFlightHour() <= limit()) {
      add(
          FindingKind.EXCEEDS_AT_UPPER_RATES,
          "",
          upper / limit(),
          Numbers.scientific(upper),
          Numbers.limit(limit()));
    }
  }

  private void oneFailureFromCatastrophe(FailureWeaknesses weaknesses) {
    for (String key : weaknesses.causesAlone()) {
      CauseWithUnits cause = elements.cause(key).orElseThrow();
      add(
          FindingKind.COMMON_CAUSE_ALONE,
          Long.toString(cause.id()),
          system.exposureOf(key, logic()),
          cause.cause().name());
    }
    facts.dispatch().stream()
        .filter(DispatchRisk::oneMoreFailureIsEnough)
        .forEach(
            risk ->
                add(
                    FindingKind.ONE_FAILURE_FROM_CATASTROPHE,
                    subjectOf(risk),
                    risk.perFlightHour(),
                    risk.name()));
  }

  private void latentRisk() {
    LatentRisk risk = facts.probability() == null ? null : facts.probability().latent();
    if (risk != null && risk.residualRate() > LatentRisk.RESIDUAL_RATE_LIMIT) {
      add(
          FindingKind.RESIDUAL_RISK,
          "",
          risk.residualRate(),
          Numbers.scientific(risk.residualRate()));
    }
    if (risk != null && risk.latentSum() > LatentRisk.LATENT_SUM_LIMIT) {
      add(FindingKind.LATENT_SUM, "", risk.latentSum(), Numbers.general(risk.latentSum()));
    }
  }

  private static String subjectOf(DispatchRisk risk) {
    return risk.unitIds().stream().sorted().map(String::valueOf).collect(joining("+"));
  }

  private Logic logic() {
    return facts.failure().data().logic().orElseThrow();
  }

  private double limit() {
    return requireNonNull(system.inputs().basis().limits().of(facts.severity()));
  }

  private void add(FindingKind kind, String subject, @Nullable Double figure, String... details) {
    findings.add(finding(kind, subject, figure, details));
  }

  /** Every message starts with the failure's name. */
  private Finding finding(
      FindingKind kind, String subject, @Nullable Double figure, String... details) {
    return Finding.of(
        kind,
        facts.failure().id(),
        subject,
        figure,
        Stream.concat(Stream.of(facts.failure().data().name()), Stream.of(details)).toList());
  }
}
