package io.avirel.systems;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import io.avirel.calc.structure.Logic;
import io.avirel.database.Stored;
import io.avirel.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The units and conditions that a system's logic may name, and their names. */
public record Parts(List<FittedUnit> units, List<Stored<Condition>> conditions) {
  public FittedUnit unit(String key) {
    return units.stream().filter(unit -> unit.key().equals(key)).findFirst().orElseThrow();
  }

  public Condition condition(String key) {
    return conditions.stream()
        .filter(condition -> Long.toString(condition.id()).equals(key))
        .findFirst()
        .orElseThrow()
        .data();
  }

  public List<FittedUnit> ownUnits() {
    return units.stream().filter(FittedUnit::own).toList();
  }

  /** The system's own units by the id of their type, in the order entered. */
  public Map<Long, List<FittedUnit>> ownUnitsByType() {
    return ownUnits().stream()
        .collect(
            groupingBy(unit -> unit.unit().lruTypeId(), LinkedHashMap::new, Collectors.toList()));
  }

  public String name(Logic.Event event) {
    if (event instanceof Logic.UnitFailed failed) {
      String unit = unit(failed.unit()).name();
      return failed.mode() == null ? unit : unit + ": " + failed.mode();
    }
    return condition(((Logic.ConditionHolds) event).condition()).name();
  }

  /** The event as a statement, such as "Receiver 1 fails". */
  public String sentence(Logic.Event event) {
    if (event instanceof Logic.UnitFailed failed) {
      return failed.mode() == null ? Text.of("logic_unitFails", name(event)) : name(event);
    }
    return Text.of("logic_conditionHolds", name(event));
  }

  /** The logic on one line, such as "any of (BUS, all of (R1, R2))". */
  public String inWords(Logic logic) {
    return logic instanceof Logic.Gate gate
        ? gateName(gate)
            + " ("
            + gate.inputs().stream().map(this::inWords).collect(joining(", "))
            + ")"
        : name((Logic.Event) logic);
  }

  public static String gateName(Logic.Gate gate) {
    return Text.of("gate_" + gate.kind(), gate.threshold());
  }
}
