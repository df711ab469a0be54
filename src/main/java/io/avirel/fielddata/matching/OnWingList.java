package io.avirel.fielddata.matching;

import static java.util.Objects.requireNonNullElse;

import io.avirel.fielddata.exposure.OnWingUnit;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One aircraft's rows of one LRU type in the on-wing list, which may have been imported several
 * times over the years.
 */
final class OnWingList {
  private final List<OnWingUnit> oldestFirst;
  private final List<OnWingUnit> current = new ArrayList<>();

  /** The day on which each row that is no longer current ended. */
  private final Map<OnWingUnit, LocalDate> ends = new HashMap<>();

  OnWingList(List<OnWingUnit> rows) {
    oldestFirst = rows.stream().sorted(OnWingUnit.OLDEST_FIRST).toList();
    for (int index = 0; index < oldestFirst.size(); index++) {
      OnWingUnit unit = oldestFirst.get(index);
      Optional<LocalDate> supersededOn =
          oldestFirst.stream()
              .skip(index + 1L)
              .filter(unit::sharesPlaceWith)
              .findFirst()
              .map(later -> requireNonNullElse(later.installedOn(), LocalDate.MIN));
      Stream.concat(Stream.ofNullable(unit.removedOn()), supersededOn.stream())
          .min(Comparator.naturalOrder())
          .ifPresentOrElse(end -> ends.put(unit, end), () -> current.add(unit));
    }
  }

  List<OnWingUnit> rows() {
    return oldestFirst;
  }

  /** Those that no removal and no later row has ended. */
  List<OnWingUnit> current() {
    return current;
  }

  /** The most units that it carried at one time. */
  int mostAtOnce() {
    int most = Math.max(1, current.size());
    List<OnWingUnit> carried = new ArrayList<>();
    for (OnWingUnit unit : oldestFirst) {
      LocalDate day = unit.installedOn();
      if (day != null) {
        carried.add(unit);
        carried.removeIf(earlier -> !ends.getOrDefault(earlier, LocalDate.MAX).isAfter(day));
        most = Math.max(most, carried.size());
      }
    }
    return most;
  }
}
