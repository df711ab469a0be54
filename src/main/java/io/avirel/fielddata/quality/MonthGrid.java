package io.avirel.fielddata.quality;

import static java.util.Objects.requireNonNullElse;

import io.avirel.fielddata.exposure.AircraftLog;
import io.avirel.fielddata.exposure.FleetLog;
import io.avirel.fielddata.exposure.MonthSpan;
import io.avirel.platform.persistence.ListQuery;
import io.avirel.platform.persistence.Slice;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A year of a fleet's hours and removals, by aircraft and month.
 *
 * @param fleet the whole fleet's totals, of which {@code aircraft} may be only a page
 */
public record MonthGrid(
    MonthSpan months, List<GridCell> fleet, List<GridRow> aircraft, long totalAircraft) {
  static final int MONTHS_SHOWN = 12;

  public record GridRow(String registration, List<GridCell> cells) {}

  /**
   * One month of one aircraft, or of the fleet.
   *
   * @param hours null with no utilisation
   * @param complete whether the month is in the fleet's complete period
   * @param lacksHours whether utilisation is missing where there should be some
   */
  public record GridCell(
      YearMonth month, @Nullable Double hours, int removals, boolean complete, boolean lacksHours) {
    private GridCell plus(GridCell other) {
      Double both =
          hours == null && other.hours == null
              ? null
              : (Double) (requireNonNullElse(hours, 0.0) + requireNonNullElse(other.hours, 0.0));
      return new GridCell(
          month, both, removals + other.removals, complete, lacksHours || other.lacksHours);
    }
  }

  static MonthGrid of(FleetLog fleet, YearMonth last, ListQuery wanted) {
    MonthSpan months = new MonthSpan(last.minusMonths(MONTHS_SHOWN - 1), last);
    String text = wanted.text().toUpperCase(Locale.ROOT);
    Slice<GridRow> rows =
        wanted
            .page(
                fleet.aircraft().stream()
                    .filter(
                        aircraft -> aircraft.registration().toUpperCase(Locale.ROOT).contains(text))
                    .toList())
            .map(
                aircraft ->
                    new GridRow(
                        aircraft.registration(),
                        months.months().stream()
                            .map(month -> cell(fleet, aircraft, month))
                            .toList()));
    List<GridCell> totals =
        months.months().stream()
            .map(
                month ->
                    fleet.aircraft().stream()
                        .map(aircraft -> cell(fleet, aircraft, month))
                        .reduce(
                            new GridCell(month, null, 0, fleet.isComplete(month), false),
                            GridCell::plus))
            .toList();
    return new MonthGrid(months, totals, rows.items(), rows.total());
  }

  private static GridCell cell(FleetLog fleet, AircraftLog aircraft, YearMonth month) {
    return new GridCell(
        month,
        aircraft.hours().get(month),
        aircraft.removals().getOrDefault(month, 0),
        fleet.isComplete(month),
        FlyingGaps.lacksHours(aircraft, month));
  }
}
