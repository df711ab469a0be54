package io.avirel.fielddata.statistics;

import static io.avirel.testing.Client.ADMIN;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import io.avirel.fielddata.exposure.AircraftLog;
import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.avirel.testing.Logbook;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.util.DoubleComparator;
import org.junit.jupiter.api.Test;

/** Counting only what has changed must give what counting everything gives. */
@QuarkusTest
class CountingAgainTest {
  private static final int CHANGES = 45;
  private static final YearMonth FIRST = YearMonth.of(2024, 1);
  private static final int MONTHS = 18;

  @Inject StatisticsService kept;
  @Inject StatisticsLoader keptLoader;

  private final Random random = new Random(19);
  private final List<Logbook> fleets = new ArrayList<>();
  private final List<String> parts = new ArrayList<>();

  @Test
  void afterEachOfManyRandomChangesTheKeptFiguresAreThoseOfAFreshCount() {
    enterFleets();
    List<Runnable> changes =
        List.of(
            this::correctFlying,
            this::addRemoval,
            this::install,
            this::moveAircraft,
            this::setCompletePeriod,
            this::enterQuantity,
            () -> deleteOne("removals"),
            () -> deleteOne("installations"),
            () -> deleteOne("utilisation"));
    Set<List<TypeStatistics>> seen = new HashSet<>();
    for (int step = 0; step < CHANGES; step++) {
      // Several kinds at once, too.
      changes.get(step % changes.size()).run();
      if (random.nextInt(3) == 0) {
        any(changes).run();
      }
      StatisticsService fresh = freshCount();
      for (Logbook fleet : fleets) {
        StatisticsScope scope = StatisticsScope.of(fleet.hangar.fleet);
        assertThat(kept.all(scope))
            .as("step %d", step)
            .usingRecursiveComparison()
            .withComparatorForType(new DoubleComparator(1e-9), Double.class)
            .isEqualTo(fresh.all(scope));
        assertThat(removalsByAircraft(kept, fleet))
            .as("step %d", step)
            .isEqualTo(removalsByAircraft(fresh, fleet));
        seen.add(kept.all(scope));
      }
    }
    assertThat(seen).as("the changes move the figures").hasSizeGreaterThan(CHANGES / 2);
  }

  private void enterFleets() {
    Stream.generate(() -> new Logbook(3)).limit(3).forEach(fleets::add);
    Hangar hangar = fleets.get(0).hangar;
    for (int count = 0; count < 4; count++) {
      parts.add(Logbook.partNumberOf(hangar.type(1e-4, "'quantityPerAircraft': 2")));
    }
    hangar.type(
        1e-4, "'quantityPerAircraft': 1", "'alternatePartNumbers': ['" + parts.get(3) + "']");
    long neverRemoved = hangar.type(1e-4);
    hangar.unit(hangar.system("Radio", "IN_USE"), "Radio 1", neverRemoved);
    for (Logbook fleet : fleets) {
      fleet
          .fly(FIRST.toString(), MONTHS, 200)
          .remove(parts.get(0), 9, FIRST.toString(), MONTHS, "U,confirmed")
          .send();
    }
  }

  private void correctFlying() {
    any(fleets).row("utilisation", anyTail(), anyMonth(), 100 + random.nextInt(200)).send();
  }

  private void addRemoval() {
    any(fleets)
        .row(
            "removals",
            anyMonth().atDay(5),
            anyTail(),
            any(parts),
            Client.unique("S"),
            "1",
            "",
            "U,confirmed")
        .send();
  }

  private void install() {
    any(fleets)
        .install(
            random.nextInt(3), any(parts), Client.unique("S"), "1", anyMonth().atDay(9).toString())
        .send();
  }

  private void moveAircraft() {
    Client.ok(
        ADMIN.upload(
            "memberships",
            "registration,fleet,joined_on\n%s,%s,%s"
                .formatted(anyTail(), any(fleets).name, anyMonth().atDay(1))));
  }

  private void setCompletePeriod() {
    any(fleets)
        .setComplete(
            FIRST.plusMonths(random.nextInt(4)).toString(),
            FIRST.plusMonths(MONTHS - 1L - random.nextInt(4)).toString());
  }

  private void enterQuantity() {
    Client.ok(
        ADMIN.upload(
            "quantities",
            "Fleet,P/N,Qty\n%s,%s,%d"
                .formatted(any(fleets).name, any(parts), 1 + random.nextInt(4))));
  }

  private void deleteOne(String kind) {
    ADMIN
        .get("/records/" + kind + "?aircraft=" + anyTail())
        .get("items")
        .valueStream()
        .findFirst()
        .ifPresent(record -> Client.ok(ADMIN.delete("/records/" + kind + "/" + record.get("id"))));
  }

  @SuppressWarnings("UnnecessaryAssignment") // A second set of beans, which has kept nothing.
  private StatisticsService freshCount() {
    StatisticsLoader loader = new StatisticsLoader();
    loader.sql = keptLoader.sql;
    loader.changes = keptLoader.changes;
    loader.settings = keptLoader.settings;
    loader.alternates = keptLoader.alternates;
    loader.clock = keptLoader.clock;
    StatisticsService fresh = new StatisticsService();
    fresh.source = new RecentStatistics();
    fresh.source.loader = loader;
    return fresh;
  }

  private static Map<String, Map<YearMonth, Integer>> removalsByAircraft(
      StatisticsService statistics, Logbook fleet) {
    return statistics.records().fleet(fleet.hangar.fleet).aircraft().stream()
        .collect(toMap(AircraftLog::registration, AircraftLog::removals));
  }

  private String anyTail() {
    return any(any(fleets).tails);
  }

  private YearMonth anyMonth() {
    return FIRST.plusMonths(random.nextInt(MONTHS));
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
