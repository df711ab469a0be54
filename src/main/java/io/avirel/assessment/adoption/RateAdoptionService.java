package io.avirel.assessment.adoption;

import io.avirel.assessment.Assessment;
import io.avirel.assessment.AssessmentService;
import io.avirel.assessment.summaries.SystemSummary;
import io.avirel.calc.indicators.Verdict;
import io.avirel.fielddata.statistics.StatisticsScope;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.fleet.lrutypes.LruTypeService;
import io.avirel.platform.persistence.EditTransaction;
import io.avirel.platform.persistence.Secrets;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.systems.inputs.DependentSystems;
import io.avirel.systems.inputs.SystemInputs;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Field data changes a rate only here, and only when an engineer says so. */
@Singleton
public class RateAdoptionService {
  static final int MAX_TYPES = 200;

  @Inject FieldRateFinder finder;
  @Inject LruTypeService types;
  @Inject AssessmentService assessments;
  @Inject DependentSystems dependents;

  /**
   * One type's rates, or a refusal with the reason why it has none. {@code withMakers} is null to
   * use the maker's figure wherever it is offered.
   */
  public RatesProposal proposeOne(
      long typeId, StatisticsScope scope, @Nullable Boolean withMakers) {
    return withEffects(List.of(finder.find(typeId, scope, withMakers)), List.of());
  }

  /** Several types' rates. Those that have none are skipped. */
  public RatesProposal proposeMany(List<Long> typeIds, StatisticsScope scope) {
    if (typeIds.size() > MAX_TYPES) {
      throw RefusedException.invalid("types", Text.of("invalid_full", MAX_TYPES));
    }
    List<FieldRates> found = new ArrayList<>();
    List<RatesProposal.SkippedType> skipped = new ArrayList<>();
    for (long typeId : new LinkedHashSet<>(typeIds)) {
      String title = types.get(typeId).data().title();
      try {
        found.add(finder.find(typeId, scope, null));
      } catch (RefusedException noRate) {
        skipped.add(
            new RatesProposal.SkippedType(typeId, title, String.valueOf(noRate.getMessage())));
      }
    }
    return withEffects(found, skipped);
  }

  /**
   * Adopts all the rates or none.
   *
   * @param propose is run again under the edit lock, and must give the proposal that has this token
   * @param confirmed whether the engineer has confirmed its cautions
   */
  @EditTransaction
  public List<Stored<LruType>> adopt(
      Supplier<RatesProposal> propose, String token, boolean confirmed) {
    RatesProposal proposal = propose.get();
    if (!proposal.token().equals(token)) {
      throw RefusedException.conflict(Text.of("adoption_moved"));
    } else if (proposal.types().isEmpty()) {
      throw RefusedException.conflict(Text.of("adoption_nothing"));
    } else if (!proposal.cautions().isEmpty() && !confirmed) {
      throw RefusedException.invalid("confirmed", Text.of("adoption_unconfirmed"));
    }
    return proposal.types().stream()
        .map(rates -> types.update(rates.lruTypeId(), rates.version(), rates.proposed()))
        .toList();
  }

  private RatesProposal withEffects(
      List<FieldRates> found, List<RatesProposal.SkippedType> skipped) {
    List<String> cautions = new ArrayList<>();
    found.forEach(rates -> cautions.addAll(rates.cautions()));
    List<RateProposal.Change> changes = new ArrayList<>();
    for (long systemId :
        found.stream()
            .flatMap(rates -> dependents.onType(rates.lruTypeId()).stream())
            .distinct()
            .sorted()
            .toList()) {
      Assessment before = assessments.assess(systemId);
      SystemInputs inputs = before.inputs();
      for (FieldRates rates : found) {
        inputs = inputs.withType(rates.lruTypeId(), rates.proposed());
      }
      Assessment after = before.with(inputs);
      changes.add(
          new RateProposal.Change(
              inputs.fleet().name(), SystemSummary.of(before), SystemSummary.of(after)));
      cautions.addAll(turnsToMeets(before, after));
    }
    changes.sort(Comparator.comparing(change -> !change.verdictChanges()));
    // No text goes into the token, so that it holds in either language.
    Stream<Object> figures =
        found.stream()
            .map(
                rates ->
                    Arrays.asList(
                        rates.lruTypeId(),
                        rates.version(),
                        rates.proposed().failureRate(),
                        rates.proposed().failureRateUpper(),
                        rates.noFaultRate(),
                        rates.explainedByChecks()));
    Stream<Object> verdicts = changes.stream().map(change -> change.after().verdict());
    return new RatesProposal(
        found,
        skipped,
        changes,
        cautions,
        Secrets.digest(List.of(figures.toList(), verdicts.toList(), cautions.size()).toString()));
  }

  /** By failure, since a system's verdict hides all but its worst. */
  private static List<String> turnsToMeets(Assessment before, Assessment after) {
    return IntStream.range(0, before.failures().size())
        .filter(
            index ->
                before.failures().get(index).verdict() != Verdict.MEETS
                    && after.failures().get(index).verdict() == Verdict.MEETS)
        .mapToObj(before.failures()::get)
        .map(
            failure ->
                Text.of(
                    "caution_meets",
                    before.inputs().system().name(),
                    failure.name(),
                    Text.label(failure.verdict())))
        .toList();
  }
}
