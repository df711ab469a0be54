package io.avirel.fielddata.records;

import static java.util.stream.Collectors.toSet;

import io.avirel.platform.persistence.Sql;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells whoever keeps counts of the records which of them have changed, in any copy of the app.
 * Triggers write the log.
 */
@ApplicationScoped
public class RecordChanges {
  /** Past this many changed LRU types, reading all records is quicker. */
  public static final int MOST_READ_SINGLY = 500;

  private static final Duration KEPT = Duration.ofDays(1);

  /** A reader's own changes count at once, though no snapshot has them yet. */
  private static final String SINCE =
      """
      select distinct pg_current_snapshot()::text as mark, source, lru_type_id, month
      from (select ?::pg_snapshot as seen) reader
        left join record_change on transaction >= pg_snapshot_xmin(seen)
          and not pg_visible_in_snapshot(transaction, seen)
          and (transaction < pg_snapshot_xmax(pg_current_snapshot()) or transaction = pg_current_xact_id_if_assigned())
      """;

  /** The transactions that a reader has seen, and when. */
  public record Mark(@Nullable String snapshot, Instant at) {
    public static final Mark NEVER = new Mark(null, Instant.EPOCH);
  }

  /** A change to a table, within one LRU type or month where its trigger tells. */
  public record ChangedPart(String table, long lruTypeId, @Nullable YearMonth month) {}

  /** With {@code everything}, the log does not reach back far enough. */
  public record Changes(Mark mark, boolean everything, List<ChangedPart> parts) {
    public boolean touch(String... tables) {
      return everything || in(tables).findAny().isPresent();
    }

    public Set<Long> typesIn(String... tables) {
      return in(tables).map(ChangedPart::lruTypeId).collect(toSet());
    }

    public Stream<ChangedPart> in(String... tables) {
      return parts.stream().filter(part -> List.of(tables).contains(part.table()));
    }
  }

  @Inject Sql sql;
  @Inject Clock clock;

  /** Ask before reading the records, so that nothing can fall between the two. */
  public Changes since(Mark earlier) {
    Instant now = clock.instant();
    List<ChangedPart> parts = new ArrayList<>();
    List<String> marks =
        sql.list(
            SINCE,
            row -> {
              LocalDate day = row.getObject("month", LocalDate.class);
              if (row.getString("source") != null) {
                parts.add(
                    new ChangedPart(
                        row.getString("source"),
                        row.getLong("lru_type_id"),
                        day == null ? null : YearMonth.from(day)));
              }
              return row.getString("mark");
            },
            earlier.snapshot());
    return new Changes(
        new Mark(marks.get(0), now), earlier.at().isBefore(now.minus(KEPT.dividedBy(2))), parts);
  }

  @Scheduled(every = "1h", delayed = "10m")
  void dropOld() {
    sql.update(
        "delete from record_change where at < now() - make_interval(hours => ?)",
        (int) KEPT.toHours());
  }
}
