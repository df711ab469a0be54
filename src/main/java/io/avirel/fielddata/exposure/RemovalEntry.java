package io.avirel.fielddata.exposure;

import java.time.LocalDate;
import java.time.YearMonth;

/**
 * One removal, kept small since there may be millions.
 *
 * @param position as {@link PositionNames} writes it
 * @param hours since the unit's installation; NaN if unknown
 */
public record RemovalEntry(
    AircraftLog aircraft, LocalDate date, String position, double hours, RemovalOutcome outcome) {
  public YearMonth month() {
    return YearMonth.from(date);
  }

  public boolean hasHours() {
    return !Double.isNaN(hours);
  }
}
