package io.avirel.fielddata.quality;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.avirel.fielddata.exposure.OnWingUnit;
import io.avirel.fielddata.exposure.RecordsSnapshot;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.fielddata.matching.DataProblem;
import io.avirel.fielddata.matching.RecordLinks;
import io.avirel.fielddata.records.MaintenanceRecordQueries;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.Links;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Finds a fleet's single records that are doubled or dated in the future, and those that name no
 * fleet.
 */
@Singleton
class SuspectRecords {
  /**
   * Two removals of one serial number from one aircraft, at most a day apart. With no serial
   * number, only the spelling of the position may differ.
   */
  private static final String DOUBLED_REMOVALS =
      """
      select registration, part_number, serial_number, date from (
        select registration, r.lru_type_id, serial_number, date, date - lag(date) over same as days
        from removal r join aircraft a on a.id = aircraft_id where fleet_id = ?
        window same as (
          partition by aircraft_id, r.lru_type_id, upper(ltrim(serial_number, '0')),
            case when serial_number = '' then upper(regexp_replace(position, '\\W', '', 'g')) end
          order by date)
      ) gaps join lru_type t on t.id = lru_type_id
      where days <= 1 order by date desc
      """;

  private static final String FUTURE =
      """
      select r.id, registration, r.%2$s as day from %1$s r join aircraft a on a.id = aircraft_id
      where fleet_id = ? and r.%2$s > ? order by 3, 2
      """;

  @Inject Sql sql;
  @Inject Clock clock;
  @Inject MaintenanceRecordQueries queries;

  List<DataProblem> in(long fleetId, RecordsSnapshot records) {
    return Stream.of(
            withoutFleet(),
            doubledRemovals(fleetId),
            doubledOnWing(fleetId, records),
            future(fleetId, RecordKind.UTILISATION, "month"),
            future(fleetId, RecordKind.REMOVALS, "date"),
            future(fleetId, RecordKind.INSTALLATIONS, "installed_on"))
        .flatMap(List::stream)
        .toList();
  }

  /** A misspelt fleet may well be this one. */
  private List<DataProblem> withoutFleet() {
    return queries.missingFleets().stream()
        .map(
            name ->
                new DataProblem(
                    DataProblem.ProblemKind.MISSING,
                    Text.of("records_missingFleet", name),
                    RecordKind.AIRCRAFT.home() + "?q=" + Links.encode(name)))
        .toList();
  }

  private List<DataProblem> doubledRemovals(long fleetId) {
    return sql.list(
        DOUBLED_REMOVALS,
        row ->
            new DataProblem(
                DataProblem.ProblemKind.DOUBLED,
                Text.of(
                    "problem_doubledRemoval",
                    row.getString("registration"),
                    (row.getString("part_number") + " " + row.getString("serial_number")).strip(),
                    row.getString("date")),
                RecordLinks.ofPart(RecordKind.REMOVALS, row.getString("part_number"))
                    + "&aircraft="
                    + Links.encode(row.getString("registration"))),
        fleetId);
  }

  /** A serial number that stands in several rows which no removal has ended. */
  private static List<DataProblem> doubledOnWing(long fleetId, RecordsSnapshot records) {
    return records.byTypeAndFleet().keySet().stream()
        .sorted()
        .flatMap(
            typeId ->
                records.recordsOf(typeId, fleetId).onWing().stream()
                    .filter(unit -> unit.removedOn() == null && !unit.serialNumber().isEmpty())
                    .collect(groupingBy(OnWingUnit::plainSerial, TreeMap::new, toList()))
                    .values()
                    .stream())
        .filter(rows -> rows.size() > 1)
        .map(SuspectRecords::doubled)
        .toList();
  }

  private static DataProblem doubled(List<OnWingUnit> rows) {
    String serialNumber = rows.get(0).serialNumber();
    String aircraft =
        RefusedException.someOf(
            rows.stream().map(unit -> unit.aircraft().registration()).distinct().sorted().toList());
    return new DataProblem(
        DataProblem.ProblemKind.DOUBLED,
        Text.of("problem_doubledOnWing", serialNumber, rows.size(), aircraft),
        RecordKind.INSTALLATIONS.home() + "?q=" + Links.encode(serialNumber));
  }

  private List<DataProblem> future(long fleetId, RecordKind kind, String column) {
    return sql.list(
        FUTURE.formatted(kind.table(), column),
        row -> {
          LocalDate day = row.getObject("day", LocalDate.class);
          return new DataProblem(
              DataProblem.ProblemKind.FUTURE,
              Text.of(
                  "problem_future",
                  Text.label(kind),
                  row.getString("registration"),
                  (kind == RecordKind.UTILISATION ? YearMonth.from(day) : day).toString()),
              RecordLinks.edit(kind, row.getLong("id")));
        },
        fleetId,
        LocalDate.now(clock));
  }
}
