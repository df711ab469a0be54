package io.avirel.fielddata.quality;

import io.avirel.fielddata.exposure.AircraftLog;
import io.avirel.fielddata.exposure.FleetLog;
import io.avirel.fielddata.exposure.MonthSpan;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.fielddata.matching.DataProblem;
import io.avirel.fielddata.matching.RecordLinks;
import io.avirel.platform.text.Text;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Where a fleet's utilisation and its removals do not cover the same months. */
final class FlyingGaps {
  private static final String IMPORT_REMOVALS = "/imports/new?kind=" + RecordKind.REMOVALS.slug();

  private FlyingGaps() {}

  static List<DataProblem> in(FleetLog fleet, YearMonth now) {
    List<DataProblem> problems = new ArrayList<>();
    NavigableSet<YearMonth> uncounted = new TreeSet<>();
    for (AircraftLog aircraft : fleet.aircraft()) {
      Stream.concat(
              aircraft.hours().keySet().stream(),
              aircraft.removals().headMap(now, true).keySet().stream())
          .filter(month -> !fleet.isComplete(month))
          .forEach(uncounted::add);
    }
    MonthSpan period = fleet.complete();
    if (period == null) {
      return uncounted.isEmpty()
          ? List.of()
          : List.of(missing(Text.of("problem_noPeriod"), IMPORT_REMOVALS));
    }
    MonthSpan.runsOf(uncounted)
        .forEach(
            months ->
                problems.add(
                    missing(Text.of("problem_outsidePeriod", months.toString()), IMPORT_REMOVALS)));
    for (AircraftLog aircraft : fleet.aircraft()) {
      for (MonthSpan gap :
          MonthSpan.runsOf(
              period.months().stream().filter(month -> lacksHours(aircraft, month)).toList())) {
        int removals =
            aircraft.removals().subMap(gap.first(), true, gap.last(), true).values().stream()
                .mapToInt(count -> count)
                .sum();
        problems.add(
            missing(
                Text.of("problem_noUtilisation", aircraft.registration(), gap.toString(), removals),
                RecordLinks.newUtilisation(aircraft.registration(), gap.first())));
      }
    }
    return problems;
  }

  /**
   * Whether the month has no utilisation, though it has a removal, or the aircraft flew both before
   * and after it.
   */
  static boolean lacksHours(AircraftLog aircraft, YearMonth month) {
    NavigableMap<YearMonth, Double> hours = aircraft.hours();
    return !hours.containsKey(month)
        && (aircraft.removals().containsKey(month)
            || (hours.lowerKey(month) != null && hours.higherKey(month) != null));
  }

  private static DataProblem missing(String message, String link) {
    return new DataProblem(DataProblem.ProblemKind.MISSING, message, link);
  }
}
