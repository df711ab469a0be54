package io.avirel.systems;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.avirel.audit.Deleting;
import io.avirel.audit.Register;
import io.avirel.audit.Saved;
import io.avirel.audit.Snapshot;
import io.avirel.audit.Subject;
import io.avirel.calc.indicators.SystemModel;
import io.avirel.calc.structure.Logic;
import io.avirel.database.Refusal;
import io.avirel.database.Stored;
import io.avirel.fleet.LruType;
import io.avirel.text.Text;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The register of functional failures. It also guards whatever their logic and effects name. */
@Singleton
public class Failures extends Register<FunctionalFailure, FailureRow> {

  @Inject Systems systems;
  @Inject Units units;
  @Inject Conditions conditions;
  @Inject LogicElementsLoader elementsLoader;

  Failures() {
    super(FailureRow.class, FailureRow::new);
  }

  public List<Stored<FunctionalFailure>> inSystem(long systemId) {
    return where("data.systemId = ?1 order by id", systemId);
  }

  /** The failures, in any system, whose logic names one of the units. */
  public List<Stored<FunctionalFailure>> using(List<Stored<InstalledUnit>> used) {
    List<Long> ids = used.stream().map(Stored::id).toList();
    return ids.isEmpty()
        ? List.of()
        : where(
            "id in (select f.id from FailureRow f join f.units u where u in ?1) order by id", ids);
  }

  void protectWhatFailuresName(@Observes Deleting deleting) {
    long id = deleting.id();
    if (deleting.data() instanceof InstalledUnit) {
      Refusal.ifUsedBy(titles(where("?1 member of units", id)));
    } else if (deleting.data() instanceof Condition) {
      Refusal.ifUsedBy(titles(where("?1 member of conditions", id)));
    } else if (deleting.data() instanceof AvionicsSystem) {
      Stream<Stored<FunctionalFailure>> elsewhere =
          using(units.inSystem(id)).stream().filter(failure -> failure.data().systemId() != id);
      Refusal.ifUsedBy(
          titles(
              Stream.concat(elsewhere, where("?1 member of backups", id).stream())
                  .distinct()
                  .toList()));
    }
  }

  void protectModes(@Observes Saved saved) {
    if (saved.data() instanceof LruType) {
      requireModesKept("modes", units.ofType(saved.id()));
    } else if (saved.data() instanceof InstalledUnit) {
      requireModesKept("lruTypeId", List.of(units.get(saved.id())));
    }
  }

  private void requireModesKept(String field, List<Stored<InstalledUnit>> changed) {
    List<Stored<FunctionalFailure>> broken =
        using(changed).stream().filter(failure -> unknownMode(failure.data()).isPresent()).toList();
    if (!broken.isEmpty()) {
      throw Refusal.invalid(field, Text.of("invalid_modeInUse", Refusal.someOf(titles(broken))));
    }
  }

  private Optional<String> unknownMode(FunctionalFailure failure) {
    Parts parts = elementsOf(failure);
    return failure.logic().stream()
        .flatMap(logic -> logic.events().stream())
        .filter(
            event ->
                event instanceof Logic.UnitFailed failed
                    && failed.mode() != null
                    && !parts.unit(failed.unit()).type().modeNames().contains(failed.mode()))
        .map(parts::name)
        .findFirst();
  }

  private Parts elementsOf(FunctionalFailure failure) {
    return elementsLoader.of(failure.systemId(), failure.unitIds());
  }

  private List<String> titles(List<Stored<FunctionalFailure>> failures) {
    return failures.stream()
        .map(Stored::data)
        .map(failure -> systems.get(failure.systemId()).data().name() + " / " + failure.name())
        .toList();
  }

  @Override
  protected void check(FunctionalFailure failure, @Nullable Stored<FunctionalFailure> current) {
    long fleetId = systems.ownerOf(failure, current).data().fleetId();
    requireUnique(
        "name",
        current,
        "data.systemId = ?1 and lower(data.name) = lower(?2)",
        failure.systemId(),
        failure.name());
    requireRoom(current, SystemModel.MAX_FAILURES, "data.systemId = ?1", failure.systemId());
    if (failure.effects().stream().map(Effect::phase).distinct().count()
        < failure.effects().size()) {
      throw Refusal.invalid("effects", Text.of("invalid_phaseTwice"));
    }
    systems.requireNeighbours("effects", failure.backupIds(), fleetId, failure.systemId());
    failure.logic().ifPresent(logic -> checkLogic(failure, logic, fleetId));
  }

  private void checkLogic(FunctionalFailure failure, Logic logic, long fleetId) {
    if (logic.events().size() > Parts.MAX_EVENTS) {
      throw Refusal.invalid(
          "when", Text.of("invalid_logicSize", Parts.MAX_EVENTS, Logic.MAX_DEPTH));
    }
    for (String id : logic.units()) {
      if (systems.get(units.referencedBy("when", asId(id)).data().systemId()).data().fleetId()
          != fleetId) {
        throw Refusal.invalid("when", Text.of("invalid_foreignUnit", id));
      }
    }
    for (String id : logic.conditions()) {
      if (!conditions.referencedBy("when", asId(id)).data().systemId().equals(failure.systemId())) {
        throw Refusal.invalid("when", Text.of("invalid_foreignCondition", id));
      }
    }
    Optional<String> mode = unknownMode(failure);
    if (mode.isPresent()) {
      throw Refusal.invalid("when", Text.of("invalid_unknownMode", mode.get()));
    }
  }

  private static long asId(String text) {
    if (!text.matches("[1-9]\\d{0,17}")) {
      throw Refusal.invalid("when", Text.of("invalid_reference", text));
    }
    return Long.parseLong(text);
  }

  @Override
  protected Snapshot snapshot(Stored<FunctionalFailure> stored) {
    FunctionalFailure failure = stored.data();
    Subject subject = Systems.subject(failure.systemId());
    List<ObjectNode> effects =
        failure.effects().stream()
            .map(
                effect ->
                    Snapshot.of(subject, "", "", effect)
                        .with("takenOverBy", systems.names(effect.takenOverBy()))
                        .fields())
            .toList();
    return Snapshot.of(subject, "failure", failure.name(), failure)
        .without("systemId")
        .with("when", failure.logic().map(elementsOf(failure)::inWords).orElse(null))
        .with("effects", effects);
  }
}
