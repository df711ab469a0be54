package io.avirel.fielddata.exposure;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One fleet's aircraft, in the order of their registrations.
 *
 * @param complete the months in which its removal records are complete; null if there are none
 * @param lastFlown the last of those with any utilisation; null if there is none
 */
public record FleetLog(
    long fleetId,
    List<AircraftLog> aircraft,
    CompletePeriod entered,
    @Nullable MonthSpan complete,
    @Nullable YearMonth lastFlown) {
  static FleetLog of(
      long fleetId, List<AircraftLog> aircraft, CompletePeriod entered, YearMonth now) {
    NavigableSet<YearMonth> withRemovals = new TreeSet<>();
    aircraft.forEach(one -> withRemovals.addAll(one.removals().keySet()));
    Optional<MonthSpan> complete = entered.resolve(withRemovals, now);
    Optional<YearMonth> lastFlown =
        complete.flatMap(
            span ->
                aircraft.stream()
                    .map(one -> one.hoursIn(span))
                    .filter(hours -> !hours.isEmpty())
                    .map(NavigableMap::lastKey)
                    .max(Comparator.naturalOrder()));
    return new FleetLog(fleetId, aircraft, entered, complete.orElse(null), lastFlown.orElse(null));
  }

  public boolean isComplete(YearMonth month) {
    return complete != null && complete.holds(month);
  }
}
