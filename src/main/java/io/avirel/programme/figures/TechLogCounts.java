package io.avirel.programme.figures;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.avirel.fielddata.records.RecordChanges;
import io.avirel.fleet.alerts.ProgrammeSettings;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongPredicate;

/** Keeps each month's counts until one of its records changes. */
@Singleton
public class TechLogCounts {
  private static final int MONTHS_KEPT = 2_000;
  private static final int REPEATS_KEPT = 100_000;

  private record FleetMonth(long fleetId, YearMonth month) {}

  private record RepeatSearch(long fleetId, YearMonth month, int reports, int days) {
    boolean reads(YearMonth other) {
      return !other.isAfter(month)
          && !other.isBefore(YearMonth.from(month.atDay(1).minusDays(days)));
    }
  }

  @Inject TechLogQueries queries;
  @Inject RecordChanges changes;

  private final Cache<FleetMonth, MonthCounts> months =
      Caffeine.newBuilder().maximumSize(MONTHS_KEPT).build();
  private final Cache<RepeatSearch, List<RepeatDefect>> repeats =
      Caffeine.newBuilder()
          .maximumWeight(REPEATS_KEPT)
          .<RepeatSearch, List<RepeatDefect>>weigher((search, found) -> 1 + found.size())
          .build();
  private RecordChanges.Mark seen = RecordChanges.Mark.NEVER;
  private Map<Long, String> aircraftByFleet = Map.of();
  private long edition;

  /** Forgets what has changed. The result grows whenever something has. */
  public synchronized long refresh() {
    RecordChanges.Changes news = changes.since(seen);
    if (news.touch("aircraft", "membership")) {
      Map<Long, String> now = queries.aircraftByFleet();
      LongPredicate differs =
          fleet -> news.everything() || !Objects.equals(now.get(fleet), aircraftByFleet.get(fleet));
      months.asMap().keySet().removeIf(kept -> differs.test(kept.fleetId()));
      repeats.asMap().keySet().removeIf(kept -> differs.test(kept.fleetId()));
      aircraftByFleet = now;
    }
    Set<YearMonth> changed =
        news.in("defect", "interruption", "utilisation")
            .map(part -> requireNonNull(part.month()))
            .collect(toSet());
    months.asMap().keySet().removeIf(kept -> changed.contains(kept.month()));
    repeats.asMap().keySet().removeIf(kept -> changed.stream().anyMatch(kept::reads));
    seen = news.mark();
    if (news.touch("aircraft", "membership", "defect", "interruption", "utilisation", "deferral")) {
      edition++;
    }
    return edition;
  }

  synchronized MonthCounts of(long fleetId, YearMonth month) {
    return months.get(new FleetMonth(fleetId, month), unused -> queries.count(fleetId, month));
  }

  synchronized List<RepeatDefect> repeats(
      long fleetId, YearMonth month, ProgrammeSettings settings) {
    return repeats.get(
        new RepeatSearch(fleetId, month, settings.repeatReports(), settings.repeatDays()),
        search -> queries.repeats(fleetId, month, search.reports(), search.days()));
  }
}
