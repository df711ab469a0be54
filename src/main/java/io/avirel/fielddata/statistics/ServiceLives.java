package io.avirel.fielddata.statistics;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.avirel.calc.life.Life;
import io.avirel.calc.life.Removals;
import io.avirel.fielddata.exposure.RemovalEntry;
import io.avirel.fielddata.matching.TypeInFleet;
import io.avirel.platform.text.Text;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ages of a type's removed units and of those on wing, whatever the period.
 *
 * @param withheld why a fit to them would mislead; null if it would not
 */
record ServiceLives(List<Life> lives, @Nullable String withheld) {
  /**
   * A fit is withheld if more than this share of the units on wing, or of the failures' ages, is
   * unknown.
   */
  private static final double MOST_UNKNOWN = 0.1;

  /** An aircraft is in service if it flew in this many of its fleet's latest months. */
  private static final int LATEST_MONTHS = 3;

  static ServiceLives of(List<TypeInFleet> fleets) {
    List<RemovalEntry> removals =
        fleets.stream().flatMap(fleet -> fleet.records().removals().stream()).toList();
    Stream<Life> ended =
        removals.stream()
            .filter(RemovalEntry::hasHours)
            .map(removal -> new Life(removal.hours(), removal.outcome().isFailure(), 1));
    Stream<Life> running =
        fleets.stream()
            .flatMap(fleet -> fleet.stillOnWing().stream())
            .map(unit -> new Life(unit.hours(), false, 1));
    Map<Life, Long> alike =
        Stream.concat(ended, running).collect(groupingBy(life -> life, counting()));
    List<Life> lives =
        alike.entrySet().stream()
            .map(
                group ->
                    new Life(group.getKey().hours(), group.getKey().failed(), group.getValue()))
            .sorted(Comparator.comparingDouble(Life::hours).thenComparing(Life::failed))
            .toList();
    return new ServiceLives(lives, whyWithheld(fleets, removals));
  }

  private static @Nullable String whyWithheld(
      List<TypeInFleet> fleets, List<RemovalEntry> removals) {
    List<TypeInFleet> stillFitted =
        fleets.stream()
            .filter(fleet -> fleet.fittedTo() == null && !fleet.records().removals().isEmpty())
            .toList();
    if (stillFitted.stream().anyMatch(fleet -> fleet.stillOnWing().isEmpty())) {
      return Text.of("life_nothingOnWing");
    }
    long fitted = 0;
    long unlisted = 0;
    for (TypeInFleet fleet : fleets) {
      for (TypeInFleet.Carrier carrier : inService(fleet)) {
        fitted += carrier.quantity().units();
        unlisted +=
            Math.max(0, carrier.quantity().units() - fleet.stillOn(carrier.aircraft()).size());
      }
    }
    if ((double) unlisted > MOST_UNKNOWN * (double) fitted) {
      return Text.of("life_someNotOnWing", unlisted, fitted);
    }
    List<RemovalEntry> failures =
        removals.stream().filter(removal -> removal.outcome().isFailure()).toList();
    long ageless = failures.stream().filter(removal -> !removal.hasHours()).count();
    if ((double) ageless > MOST_UNKNOWN * failures.size()) {
      return Text.of("life_agesUnknown", ageless, failures.size());
    }
    boolean mostlyPending =
        removals.stream()
            .map(removal -> removal.outcome().counted())
            .reduce(Removals.NONE, Removals::plus)
            .mostlyPending();
    return mostlyPending ? Text.of("life_mostlyPending") : null;
  }

  private static List<TypeInFleet.Carrier> inService(TypeInFleet fleet) {
    YearMonth lastFlown = fleet.fleet().lastFlown();
    if (lastFlown == null || fleet.fittedTo() != null) {
      return List.of();
    }
    return fleet.carriers().stream()
        .filter(
            carrier ->
                carrier.aircraft().hours().higherKey(lastFlown.minusMonths(LATEST_MONTHS)) != null)
        .toList();
  }
}
