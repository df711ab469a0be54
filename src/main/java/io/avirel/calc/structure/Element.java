package io.avirel.calc.structure;

import java.util.List;

/**
 * One independent source of events: a unit or a condition. State 0 is "working" or "absent"; state
 * i + 1 is the event {@code faults.get(i)}. The states exclude each other.
 */
public record Element(List<Logic.Event> faults) {
  public Element {
    faults = List.copyOf(faults);
  }

  public int states() {
    return faults.size() + 1;
  }

  public boolean isUnit() {
    return faults.get(0) instanceof Logic.UnitFailed;
  }

  /** The event that it is in any of its faults. */
  public Logic.Event whole() {
    return faults.get(0) instanceof Logic.UnitFailed failed
        ? new Logic.UnitFailed(failed.unit(), null)
        : faults.get(0);
  }
}
