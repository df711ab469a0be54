package io.avirel.calc.structure;

import java.util.List;

/**
 * A unit or a condition, which is independent of all others and is in exactly one state. State 0 is
 * "working" or "absent", and state i + 1 is the event {@code faults.get(i)}.
 *
 * <p>Elements with states that exclude each other are from I. D. Dashkov and B. V. Zubkov,
 * "Identification and assessment of the aircraft functional systems in the flight safety management
 * systems".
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

  /** The event that the element is at fault, in whichever mode. */
  public Logic.Event whole() {
    return faults.get(0) instanceof Logic.UnitFailed failed
        ? new Logic.UnitFailed(failed.unit(), null)
        : faults.get(0);
  }
}
