package io.avirel.programme.figures;

import static java.util.stream.Collectors.toMap;

import io.avirel.calc.life.Removals;
import io.avirel.fielddata.exposure.MonthSpan;
import io.avirel.fielddata.statistics.MonthlyRemovals;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A fleet's removals month by month, by LRU type and by the types' ATA codes. */
public final class RemovalSeries {
  private final Map<Long, MonthlyRemovals.TypeMonths> months;
  private final Map<Long, WatchedType> types;

  RemovalSeries(List<MonthlyRemovals.TypeMonths> months, Map<Long, WatchedType> types) {
    this.months =
        months.stream()
            .filter(type -> types.containsKey(type.lruTypeId()))
            .collect(toMap(MonthlyRemovals.TypeMonths::lruTypeId, type -> type));
    this.types = types;
  }

  public Collection<WatchedType> types() {
    return types.values();
  }

  public Optional<WatchedType> type(long id) {
    return Optional.ofNullable(types.get(id));
  }

  /** Those that have unit hours to be held against. */
  public Removals of(long typeId, YearMonth month) {
    MonthlyRemovals.TypeMonths type = months.get(typeId);
    return type == null ? Removals.NONE : type.counted().getOrDefault(month, Removals.NONE);
  }

  public Removals of(long typeId, MonthSpan span) {
    return span.months().stream()
        .map(month -> of(typeId, month))
        .reduce(Removals.NONE, Removals::plus);
  }

  /** All that were unscheduled, with unit hours or not. */
  public long unscheduled(long typeId, YearMonth month) {
    MonthlyRemovals.TypeMonths type = months.get(typeId);
    return type == null ? 0 : type.unscheduled().getOrDefault(month, 0L);
  }

  Map<String, Long> byCode(YearMonth month) {
    return types.values().stream()
        .filter(type -> unscheduled(type.id(), month) > 0)
        .collect(toMap(WatchedType::ata, type -> unscheduled(type.id(), month), Long::sum));
  }
}
