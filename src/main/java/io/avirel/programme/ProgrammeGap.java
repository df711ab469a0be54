package io.avirel.programme;

import io.avirel.platform.text.Text;
import io.avirel.programme.figures.DispatchFigures;
import io.avirel.programme.figures.FleetSeries;
import io.avirel.programme.figures.Measure;
import io.avirel.programme.figures.MonthCounts;
import io.avirel.programme.figures.RateLine;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;

/** Something missing from a month's records, which its figures must be read with. */
public record ProgrammeGap(GapKind kind, long count) {
  public enum GapKind {
    NO_FLYING,
    NO_FLIGHTS,
    NO_DEFECTS,
    NO_INTERRUPTIONS,
    NO_REMOVALS,
    SILENT_MONTHS,
    AIRCRAFT_WITHOUT_FLYING,
    UNTIMED_DELAYS,
    NO_BASELINE
  }

  static List<ProgrammeGap> in(
      FleetSeries series, YearMonth month, DispatchFigures dispatch, List<RateLine> totals) {
    MonthCounts counts = series.in(month);
    long silent =
        FleetSeries.latest(FleetSeries.YEAR, month).months().stream()
            .filter(one -> series.covers(Measure.PILOT_REPORTS, one))
            .map(series::in)
            .filter(
                one ->
                    one.hours() > 0
                        && one.pilotReports().isEmpty()
                        && one.maintenanceReports().isEmpty())
            .count();
    return Stream.of(
            when(counts.hours() == 0, GapKind.NO_FLYING),
            when(counts.hours() > 0 && counts.flights() == null, GapKind.NO_FLIGHTS),
            when(!series.covers(Measure.PILOT_REPORTS, month), GapKind.NO_DEFECTS),
            when(!series.covers(Measure.INTERRUPTIONS, month), GapKind.NO_INTERRUPTIONS),
            when(!series.covers(Measure.REMOVALS, month), GapKind.NO_REMOVALS),
            new ProgrammeGap(GapKind.SILENT_MONTHS, silent),
            new ProgrammeGap(
                GapKind.AIRCRAFT_WITHOUT_FLYING, counts.hours() > 0 ? counts.withoutFlying() : 0),
            new ProgrammeGap(GapKind.UNTIMED_DELAYS, dispatch.untimed()),
            when(
                totals.stream()
                    .anyMatch(total -> total.month().rate() != null && total.alert() == null),
                GapKind.NO_BASELINE))
        .filter(gap -> gap.count() > 0)
        .toList();
  }

  public String words() {
    return Text.of(Text.key(kind), count);
  }

  private static ProgrammeGap when(boolean holds, GapKind kind) {
    return new ProgrammeGap(kind, holds ? 1 : 0);
  }
}
