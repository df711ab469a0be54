package io.avirel.calc.indicators;

import io.avirel.calc.structure.Logic;
import org.jspecify.annotations.Nullable;

/**
 * One of the independent elements that a system's logic is computed over.
 *
 * @param owner the id of its unit, or of its common cause
 * @param hiddenMode its mode, if it is a hidden one
 * @param checked its rate, modes and check. Its id is the one that {@link SystemModel#expand} uses
 */
public record FailureSource(
    Origin origin, String owner, @Nullable String hiddenMode, CheckedUnit checked) {
  /** A common cause is one source for each interval at which its units are checked. */
  public enum Origin {
    UNIT,
    HIDDEN_MODE,
    COMMON_CAUSE
  }

  public String id() {
    return checked.unit().id();
  }

  /** One of its events, under its owner's id and with a hidden mode named. */
  public Logic.UnitFailed asEntered(Logic.UnitFailed event) {
    return new Logic.UnitFailed(owner, hiddenMode == null ? event.mode() : hiddenMode);
  }

  public int checkEveryFlights() {
    return checked.unit().check().everyFlights();
  }

  /** Whether a failure of it can stay unnoticed from one flight to the next. */
  public boolean isLatent() {
    return checkEveryFlights() > 1;
  }
}
