package io.avirel.demo;

import static java.util.Objects.requireNonNull;

import io.avirel.calc.economy.Strategy;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.structure.Logic;
import io.avirel.classification.Decision;
import io.avirel.classification.Decisions;
import io.avirel.fleet.LruTypes;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.CommonCause;
import io.avirel.systems.CommonCauses;
import io.avirel.systems.Condition;
import io.avirel.systems.Conditions;
import io.avirel.systems.Effect;
import io.avirel.systems.Failures;
import io.avirel.systems.FlightPhase;
import io.avirel.systems.FunctionalFailure;
import io.avirel.systems.InstalledUnit;
import io.avirel.systems.LogicDocument;
import io.avirel.systems.Plan;
import io.avirel.systems.Plans;
import io.avirel.systems.Systems;
import io.avirel.systems.Units;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Enters one demo system, a part at a time. */
final class SystemEntry {
  /** The registers that a system is entered in. */
  @Singleton
  static class Registers {
    @Inject LruTypes types;
    @Inject Systems systems;
    @Inject Units units;
    @Inject Conditions conditions;
    @Inject CommonCauses causes;
    @Inject Failures failures;
    @Inject Plans plans;
    @Inject Decisions decisions;
  }

  private final Registers registers;
  private final Map<DemoType, Long> typeIds;
  private final long id;

  SystemEntry(Registers registers, Map<DemoType, Long> typeIds, AvionicsSystem system) {
    this.registers = registers;
    this.typeIds = typeIds;
    id = registers.systems.create(system).id();
  }

  static Logic all(Logic... inputs) {
    return Logic.all(List.of(inputs));
  }

  static Logic any(Logic... inputs) {
    return Logic.any(List.of(inputs));
  }

  static Logic lost(Logic unit) {
    return new Logic.UnitFailed(unit.units().get(0), DemoType.LOSS);
  }

  static Logic misleading(Logic unit) {
    return new Logic.UnitFailed(unit.units().get(0), DemoType.MISLEADING);
  }

  /** An effect that the crew is told of. */
  static Effect told(FlightPhase phase, SituationClass severity, String note, Long... takenOverBy) {
    return new Effect(phase, severity, true, List.of(takenOverBy), note);
  }

  static Effect untold(FlightPhase phase, SituationClass severity, String note) {
    return new Effect(phase, severity, false, List.of(), note);
  }

  long id() {
    return id;
  }

  Logic evident(String label, DemoType type) {
    return deferred(label, type, 0);
  }

  Logic deferred(String label, DemoType type, double hours) {
    return unit(
        new InstalledUnit(
            id,
            label,
            typeId(type),
            true,
            1,
            hours,
            hours > 0 && type.hasModes() ? DemoType.LOSS : null));
  }

  Logic hidden(String label, DemoType type, int checkEveryFlights) {
    return unit(new InstalledUnit(id, label, typeId(type), false, checkEveryFlights, 0.0, null));
  }

  Logic condition(String name, double probability) {
    return new Logic.ConditionHolds(
        Long.toString(
            registers
                .conditions
                .create(new Condition(id, name, probability, "Synthetic estimate"))
                .id()));
  }

  void commonCause(String name, double share, List<Logic> units) {
    registers.causes.create(
        new CommonCause(
            id,
            name,
            units.stream().map(unit -> Long.valueOf(unit.units().get(0))).toList(),
            share,
            "Synthetic estimate"));
  }

  /** A failure in which the function is lost. */
  long loss(String name, Logic logic, Effect... effects) {
    return failure(name, true, logic, effects);
  }

  long failure(String name, boolean losesFunction, Logic logic, Effect... effects) {
    return registers
        .failures
        .create(
            new FunctionalFailure(
                id, name, null, losesFunction, LogicDocument.from(logic), List.of(effects)))
        .id();
  }

  void confirm(long failureId) {
    SituationClass proposed = proposed(failureId);
    registers.decisions.decide(failureId, 0, new Decision.Request(proposed, proposed, null));
  }

  void override(long failureId, SituationClass severity, String reason) {
    registers.decisions.decide(
        failureId, 0, new Decision.Request(severity, proposed(failureId), reason));
  }

  void plan(Strategy strategy, DemoType type, @Nullable Integer spares) {
    Plan plan =
        new Plan(
            strategy,
            new Plan.Bench(160_000.0, 12_800.0, 0.02, 0.03),
            new Plan.Bench(380_000.0, 30_400.0, 0.02, 0.03),
            new Plan.Bench(900_000.0, 72_000.0, 0.02, 0.03),
            List.of(new Plan.TypePlan(typeId(type), null, spares)),
            null);
    registers.plans.update(id, registers.plans.of(id).version(), plan);
  }

  private SituationClass proposed(long failureId) {
    return requireNonNull(registers.decisions.of(failureId).proposed());
  }

  private Logic unit(InstalledUnit unit) {
    return Logic.unit(Long.toString(registers.units.create(unit).id()));
  }

  private long typeId(DemoType type) {
    return requireNonNull(typeIds.get(type));
  }
}
