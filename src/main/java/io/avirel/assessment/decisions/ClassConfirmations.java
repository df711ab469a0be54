package io.avirel.assessment.decisions;

import static java.util.Objects.requireNonNull;

import io.avirel.calc.indicators.SituationClass;
import io.avirel.platform.crud.BulkEdit;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.InputValidator;
import io.avirel.platform.validation.RefusedException;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.SystemService;
import io.avirel.systems.failures.Effect;
import io.avirel.systems.failures.FailureService;
import io.avirel.systems.failures.FunctionalFailure;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Confirms many of a fleet's proposed classes at once. */
@Singleton
public class ClassConfirmations {
  /** One failure's proposal, as the engineer saw it. */
  public record Confirmation(
      @NotNull Long failureId, @NotNull Long decisionVersion, @NotNull SituationClass proposed) {}

  public record Confirmations(
      @NotNull @Size(max = BulkEdit.MAX_ROWS) List<@NotNull @Valid Confirmation> failures) {}

  /** A failure that has a proposed class and no decision in force. */
  public record UndecidedClass(
      long failureId,
      long systemId,
      String system,
      String name,
      List<Effect> effects,
      Classification classification) {}

  @Inject FailureService failures;
  @Inject SystemService systems;
  @Inject DecisionService decisions;
  @Inject BulkEdit bulk;
  @Inject InputValidator validator;

  /** Those that wait for a first decision or for a review, by system. */
  List<UndecidedClass> undecided(long fleetId) {
    List<Stored<FunctionalFailure>> all = failures.inFleet(fleetId);
    Map<Long, Classification> classes = decisions.classify(all);
    Map<Long, AvionicsSystem> owners = Stored.byId(systems.inFleet(fleetId));
    return all.stream()
        .map(
            failure ->
                new UndecidedClass(
                    failure.id(),
                    failure.data().systemId(),
                    requireNonNull(owners.get(failure.data().systemId())).name(),
                    failure.data().name(),
                    failure.data().effects(),
                    requireNonNull(classes.get(failure.id()))))
        .filter(
            one ->
                Set.of(ClassStatus.PROPOSED, ClassStatus.NEEDS_REVIEW)
                    .contains(one.classification().standing()))
        .sorted(Comparator.comparing(UndecidedClass::system, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  void confirm(long fleetId, Confirmations request) {
    bulk.each(
        validator.check(request).failures(),
        (index, field) -> RefusedException.WHOLE_RECORD,
        one -> confirm(fleetId, one));
  }

  /**
   * A decision under review is left to its own page, since confirming the proposal could lower it
   * unseen.
   */
  private void confirm(long fleetId, Confirmation seen) {
    FunctionalFailure failure = failures.referencedBy("failureId", seen.failureId()).data();
    Classification now = decisions.of(seen.failureId());
    if (systems.get(failure.systemId()).data().fleetId() != fleetId) {
      throw RefusedException.invalid(
          "failureId", Text.of("invalid_reference", seen.failureId().toString()));
    } else if (now.standing() != ClassStatus.PROPOSED || now.proposed() != seen.proposed()) {
      throw RefusedException.conflict(Text.of("classes_moved", failure.name()));
    }
    decisions.decide(
        seen.failureId(),
        seen.decisionVersion(),
        new ClassDecision.DecisionRequest(seen.proposed(), seen.proposed(), null));
  }
}
