package io.avirel.fielddata.matching;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import io.avirel.fielddata.exposure.AircraftLog;
import io.avirel.fielddata.exposure.OnWingUnit;
import io.avirel.fielddata.exposure.RemovalEntry;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** When a type came onto a fleet or an aircraft, and when it left, as far as the records show. */
final class FittedMonths {
  /** A successor may come onto the first aircraft this long before the old type leaves the last. */
  private static final int LONGEST_CAMPAIGN_MONTHS = 24;

  private FittedMonths() {}

  /**
   * The month of its earliest known installation. Null if none is known, or if a removal shows that
   * the type was there before.
   */
  static @Nullable YearMonth first(List<RemovalEntry> removals, List<OnWingUnit> onWing) {
    LocalDate installed = LocalDate.MAX;
    LocalDate unexplained = LocalDate.MAX;
    for (OnWingUnit unit : onWing) {
      installed = earlier(installed, unit.installedOnOrImplied());
    }
    for (RemovalEntry removal : removals) {
      LocalDate implied =
          removal.hasHours() ? removal.aircraft().dayBefore(removal.date(), removal.hours()) : null;
      installed = earlier(installed, implied);
      unexplained = implied == null ? earlier(unexplained, removal.date()) : unexplained;
    }
    return installed.isBefore(unexplained) ? YearMonth.from(installed) : null;
  }

  /** The month of its last removal, if the on-wing list has replaced it everywhere; else null. */
  static @Nullable YearMonth last(
      List<RemovalEntry> removals,
      Collection<OnWingList> lists,
      Stream<Newcomers.Newcomer> newcomers) {
    if (removals.isEmpty()) {
      return null;
    }
    Collection<RemovalEntry> latestOnEach =
        removals.stream()
            .collect(
                toMap(
                    RemovalEntry::aircraft,
                    removal -> removal,
                    BinaryOperator.maxBy(Comparator.comparing(RemovalEntry::date))))
            .values();
    YearMonth last =
        latestOnEach.stream().map(RemovalEntry::month).max(Comparator.naturalOrder()).orElseThrow();
    List<OnWingUnit> listed = lists.stream().flatMap(list -> list.current().stream()).toList();
    boolean allCameOff = !lists.isEmpty() && listed.isEmpty();
    return allCameOff
            || newcomers.anyMatch(
                other ->
                    !other.from().isBefore(last.minusMonths(LONGEST_CAMPAIGN_MONTHS))
                        && hasReplaced(other, latestOnEach, listed))
        ? last
        : null;
  }

  /**
   * Whether it is on wing wherever the old type last came off, and in a later list wherever that is
   * still listed.
   */
  private static boolean hasReplaced(
      Newcomers.Newcomer other, Collection<RemovalEntry> removed, List<OnWingUnit> listed) {
    return removed.stream()
            .allMatch(
                removal ->
                    successors(other, removal.aircraft(), removal.position(), removal.date())
                        .findAny()
                        .isPresent())
        && listed.stream()
            .allMatch(
                unit ->
                    successors(
                            other,
                            unit.aircraft(),
                            unit.position(),
                            requireNonNullElse(unit.installedOn(), LocalDate.MIN))
                        .anyMatch(successor -> successor.importId() > unit.importId()));
  }

  /** A blank position stands for any. */
  private static Stream<OnWingUnit> successors(
      Newcomers.Newcomer other, AircraftLog aircraft, String position, LocalDate since) {
    return other.onWing().getOrDefault(aircraft, List.of()).stream()
        .filter(
            unit ->
                position.isEmpty() || unit.position().isEmpty() || unit.position().equals(position))
        .filter(
            unit ->
                !requireNonNullElse(unit.installedOnOrImplied(), LocalDate.MIN).isBefore(since));
  }

  private static LocalDate earlier(LocalDate one, @Nullable LocalDate other) {
    return other != null && other.isBefore(one) ? other : one;
  }
}
