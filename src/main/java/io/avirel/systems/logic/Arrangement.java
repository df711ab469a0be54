package io.avirel.systems.logic;

import io.avirel.calc.structure.Logic;
import java.util.List;
import java.util.function.IntFunction;

/** The usual structures that a failure's logic can start from. */
public enum Arrangement {
  SINGLE,
  DUAL,
  TWO_OF_THREE,
  /** Both lanes fail, or one does while the monitor that would switch it out has failed. */
  MONITORED_PAIR;

  /** The structure over the first units given; where they run out, inputs are left blank. */
  public Logic over(List<UnitWithType> units) {
    IntFunction<Logic> unit =
        index -> Logic.unit(index < units.size() ? units.get(index).key() : "");
    List<Logic> pair = List.of(unit.apply(0), unit.apply(1));
    return switch (this) {
      case SINGLE -> unit.apply(0);
      case DUAL -> Logic.all(pair);
      case TWO_OF_THREE -> Logic.atLeast(2, List.of(unit.apply(0), unit.apply(1), unit.apply(2)));
      case MONITORED_PAIR ->
          Logic.any(List.of(Logic.all(pair), Logic.all(List.of(Logic.any(pair), unit.apply(2)))));
    };
  }
}
