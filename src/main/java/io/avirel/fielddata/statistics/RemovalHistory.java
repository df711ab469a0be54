package io.avirel.fielddata.statistics;

import io.avirel.calc.life.Removals;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One LRU type's removals month by month, in the fleets of a scope.
 *
 * @param quantities how many are fitted to each aircraft, by fleet
 * @param months consecutive, from the first flown to the last flown or the scope's end
 * @param unflown removals left out because their aircraft has no utilisation, by month
 * @param unfitted removals left out because their fleet has no known quantity
 */
record RemovalHistory(
    Map<Long, Integer> quantities,
    SortedMap<YearMonth, Removals> months,
    SortedMap<YearMonth, Long> unflown,
    long unfitted) {
  static RemovalHistory of(
      long typeId, MonthlyCounts counts, Map<Long, Integer> modelled, StatisticsScope scope) {
    Map<Long, Integer> quantities = new TreeMap<>(modelled);
    counts
        .onWingByType()
        .getOrDefault(typeId, Map.of())
        .forEach((fleet, units) -> quantities.merge(fleet, units, Math::max));
    quantities
        .entrySet()
        .removeIf(fitted -> !scope.holds(fitted.getKey()) || fitted.getValue() == 0);

    TreeMap<YearMonth, Removals> months = new TreeMap<>();
    quantities.forEach(
        (fleet, units) ->
            counts
                .hoursByFleet()
                .getOrDefault(fleet, Map.of())
                .forEach(
                    (month, hours) ->
                        months.merge(month, new Removals(units * hours, 0, 0, 0), Removals::plus)));
    SortedMap<YearMonth, Long> unflown = new TreeMap<>();
    long unfitted = 0;
    for (MonthlyCounts.FleetMonth one : counts.removalsByType().getOrDefault(typeId, List.of())) {
      Removals flown = new Removals(0, one.confirmed(), one.noFaultFound(), one.pending());
      boolean counted = scope.holds(one.fleetId()) && scope.holds(one.month());
      if (quantities.containsKey(one.fleetId())) {
        months.computeIfPresent(one.month(), (month, others) -> others.plus(flown));
      } else if (counted) {
        unfitted += flown.total();
      }
      if (counted && one.unflown() > 0) {
        unflown.merge(one.month(), (long) one.unflown(), Long::sum);
      }
    }
    if (scope.to() != null) {
      months.tailMap(scope.to(), false).clear();
    }
    if (!months.isEmpty()) {
      for (YearMonth month = months.firstKey();
          month.isBefore(months.lastKey());
          month = month.plusMonths(1)) {
        months.putIfAbsent(month, Removals.NONE);
      }
    }
    return new RemovalHistory(quantities, months, unflown, unfitted);
  }

  SortedMap<YearMonth, Removals> within(StatisticsScope scope) {
    return scope.from() == null ? months : months.tailMap(scope.from());
  }

  Removals total(StatisticsScope scope) {
    return within(scope).values().stream().reduce(Removals.NONE, Removals::plus);
  }

  long leftOut() {
    return unfitted + unflown.values().stream().mapToLong(count -> count).sum();
  }
}
