package io.avirel.fielddata.statistics;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.avirel.calc.life.Life;
import io.avirel.calc.life.RogueUnit;
import io.avirel.fleet.FleetService;
import io.avirel.platform.persistence.Sql;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Gathers one LRU type's records for the fits and the search for rogue units. */
@Singleton
public class TypeAnalysisService {
  private static final String IN_SCOPE =
      " join aircraft a on a.id = aircraft_id where lru_type_id = ? and fleet_id = coalesce(?::bigint, fleet_id) ";

  @Inject Sql sql;
  @Inject StatisticsService statistics;
  @Inject FleetService fleets;

  public TypeAnalysis of(long typeId, StatisticsScope scope) {
    TypeStatistics figures = statistics.of(typeId, scope);
    RemovalHistory record = statistics.recordOf(typeId, scope);
    Map<String, Integer> quantities = new TreeMap<>();
    fleets
        .withIds(record.quantities().keySet())
        .forEach(
            fleet ->
                quantities.put(
                    fleet.data().name(), requireNonNull(record.quantities().get(fleet.id()))));
    List<TypeAnalysis.MonthLine> months =
        record.within(scope).entrySet().stream()
            .map(
                month ->
                    new TypeAnalysis.MonthLine(
                        month.getKey(), month.getValue(), month.getValue().perThousandHours()))
            .toList();
    return new TypeAnalysis(
        figures,
        quantities,
        months,
        record.unflown(),
        record.unfitted(),
        LifeFit.of(livesInService(typeId, scope), scope.confidence()),
        LifeFit.of(
            sql.list(
                "select hours, failed = 1 as failed, count from life where lru_type_id = ? order by hours, failed",
                TypeAnalysisService::life,
                typeId),
            scope.confidence()),
        RogueUnit.among(removals(typeId, scope), requireNonNullElse(figures.mtbur(), 0.0)));
  }

  /** Only a confirmed, unscheduled removal ends a life in failure. */
  private List<Life> livesInService(long typeId, StatisticsScope scope) {
    return sql.list(
        "select hours_since_installation as hours, reason = 'unscheduled' and finding = 'confirmed' as failed, count(*) from removal"
            + IN_SCOPE
            + "and hours_since_installation is not null group by 1, 2 union all select hours_since_installation, false, count(*) from installation i"
            + IN_SCOPE
            + "and "
            + MonthlyCounts.STILL_ON_WING
            + " group by 1 order by 1, 2, 3",
        TypeAnalysisService::life,
        typeId,
        scope.fleetId(),
        typeId,
        scope.fleetId());
  }

  private List<RogueUnit.Removal> removals(long typeId, StatisticsScope scope) {
    return sql.list(
        "select serial_number, finding = 'no fault found' as no_fault_found, hours_since_installation from removal r"
            + IN_SCOPE
            + "and reason = 'unscheduled' and serial_number <> '' and date between coalesce(?::date, date) and coalesce(?::date, date) order by date, r.id",
        row ->
            new RogueUnit.Removal(
                row.getString("serial_number"),
                row.getBoolean("no_fault_found"),
                row.getObject("hours_since_installation", Double.class)),
        typeId,
        scope.fleetId(),
        scope.from() == null ? null : scope.from().atDay(1),
        scope.to() == null ? null : scope.to().atEndOfMonth());
  }

  private static Life life(ResultSet row) throws SQLException {
    return new Life(row.getDouble("hours"), row.getBoolean("failed"), row.getLong("count"));
  }
}
