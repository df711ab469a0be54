package io.avirel.classification;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.avirel.audit.Actor;
import io.avirel.audit.History;
import io.avirel.audit.Snapshot;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.database.Edit;
import io.avirel.database.Refusal;
import io.avirel.database.Stored;
import io.avirel.database.Validation;
import io.avirel.surveys.Outcome;
import io.avirel.surveys.Surveys;
import io.avirel.systems.Failures;
import io.avirel.systems.FunctionalFailure;
import io.avirel.systems.Systems;
import io.avirel.text.Text;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Classifies failures from their evidence, and keeps engineers' decisions on them. */
@Singleton
public class Decisions {
  @Inject Failures failures;
  @Inject Surveys surveys;
  @Inject Validation validation;
  @Inject History history;
  @Inject Actor actor;
  @Inject Clock clock;
  @Inject Event<DecisionChangedEvent> changed;

  /** Each failure's classification, by its id. */
  Map<Long, Classification> classify(List<Stored<FunctionalFailure>> classified) {
    List<Long> ids = classified.stream().map(Stored::id).toList();
    Map<Long, DecisionRow> rows =
        DecisionRow.<DecisionRow>list("failureId in ?1", ids).stream()
            .collect(toMap(DecisionRow::failureId, row -> row));
    Map<Long, List<Outcome>> outcomes = surveys.outcomes(ids);
    Map<Long, Classification> byId = new HashMap<>();
    for (Stored<FunctionalFailure> failure : classified) {
      DecisionRow row = rows.getOrDefault(failure.id(), new DecisionRow(failure.id()));
      byId.put(
          failure.id(),
          Classification.of(
              failure.data(),
              outcomes.getOrDefault(failure.id(), List.of()),
              row.decision().orElse(null),
              row.version()));
    }
    return byId;
  }

  public Classification of(long failureId) {
    return requireNonNull(classify(List.of(failures.get(failureId))).get(failureId));
  }

  @Edit
  public Classification decide(long failureId, long version, Decision.Request request) {
    SituationClass proposed = of(failureId).proposed();
    if (proposed == null) {
      throw Refusal.invalid(Refusal.WHOLE_RECORD, Text.of("decision_noEvidence"));
    }
    if (validation.check(request).proposed() != proposed) {
      throw Refusal.conflict(Text.of("decision_proposalMoved", Text.label(proposed)));
    }
    if (request.severity() != proposed
        && (request.reason() == null || request.reason().isBlank())) {
      throw Refusal.invalid("reason", Text.of("invalid_noReason"));
    }
    return replace(
        failureId,
        version,
        new Decision(
            request.severity(),
            proposed,
            request.reason(),
            actor.name(),
            clock.instant().truncatedTo(ChronoUnit.SECONDS)));
  }

  @Edit
  public Classification withdraw(long failureId, long version) {
    return replace(failureId, version, null);
  }

  private Classification replace(long failureId, long version, @Nullable Decision next) {
    FunctionalFailure failure = failures.get(failureId).data();
    DecisionRow row =
        DecisionRow.<DecisionRow>findByIdOptional(failureId)
            .orElseGet(() -> new DecisionRow(failureId));
    new Stored<>(failureId, row.version(), row).expectVersion(version);
    Optional<Snapshot> before = row.decision().map(decision -> snapshot(failure, decision));
    if (next == null) {
      before.ifPresent(history::deleted);
    } else {
      before.ifPresentOrElse(
          old -> history.changed(old, snapshot(failure, next)),
          () -> history.created(snapshot(failure, next)));
    }
    row.revise(next);
    row.persist();
    changed.fire(new DecisionChangedEvent(failure.systemId()));
    return of(failureId);
  }

  private static Snapshot snapshot(FunctionalFailure failure, Decision decision) {
    return Snapshot.of(Systems.subject(failure.systemId()), "decision", failure.name(), decision)
        .without("decidedAt");
  }
}
