package io.avirel.fielddata.matching;

import io.avirel.fielddata.exposure.AircraftLog;
import io.avirel.fielddata.exposure.FleetLog;
import io.avirel.fielddata.exposure.MonthSpan;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The months and aircraft that flew within the complete period, yet have no removal at all. Their
 * records are probably missing, which lowers every rate.
 */
public final class Silences {
  /** With this many expected, none happens by chance about once in a thousand times. */
  public static final double LEAST_EXPECTED = 7;

  private Silences() {}

  public static List<DataProblem> in(FleetLog fleet, String fleetName) {
    MonthSpan period = fleet.complete();
    if (period == null) {
      return List.of();
    }
    NavigableMap<YearMonth, Double> hours = new TreeMap<>();
    Map<YearMonth, Integer> removals = new HashMap<>();
    for (AircraftLog aircraft : fleet.aircraft()) {
      aircraft
          .hoursIn(period)
          .forEach(
              (month, flown) -> {
                hours.merge(month, flown, Double::sum);
                removals.merge(month, aircraft.removals().getOrDefault(month, 0), Integer::sum);
              });
    }
    double perHour = sum(removals.values()) / sum(hours.values());
    List<DataProblem> problems = new ArrayList<>();
    for (MonthSpan silent :
        MonthSpan.runsOf(
            hours.keySet().stream()
                .filter(month -> removals.getOrDefault(month, 0) == 0)
                .toList())) {
      double expected =
          perHour * sum(hours.subMap(silent.first(), true, silent.last(), true).values());
      if (expected >= LEAST_EXPECTED) {
        problems.add(
            new DataProblem(
                DataProblem.ProblemKind.MISSING,
                Text.of(
                    "problem_silentMonths", fleetName, silent.toString(), Numbers.whole(expected)),
                RecordLinks.completePeriod(fleet.fleetId())));
      }
    }
    for (AircraftLog aircraft : fleet.aircraft()) {
      double expected = perHour * sum(aircraft.hoursIn(period).values());
      if (expected >= LEAST_EXPECTED
          && aircraft.removals().subMap(period.first(), true, period.last(), true).isEmpty()) {
        problems.add(
            new DataProblem(
                DataProblem.ProblemKind.MISSING,
                Text.of("problem_silentAircraft", aircraft.registration(), Numbers.whole(expected)),
                RecordLinks.ofAircraft(RecordKind.UTILISATION, aircraft.registration(), null)));
      }
    }
    return problems;
  }

  private static double sum(Collection<? extends Number> values) {
    return values.stream().mapToDouble(Number::doubleValue).sum();
  }
}
