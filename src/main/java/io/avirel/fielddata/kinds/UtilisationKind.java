package io.avirel.fielddata.kinds;

import static io.avirel.fielddata.cells.RecordColumn.ColumnType.COUNT;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.HOURS;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.MONTH;
import static io.avirel.fielddata.kinds.SharedColumns.REGISTRATION;

import io.avirel.fielddata.cells.RecordColumn;
import java.util.List;

/** Each aircraft's flying in each month. */
final class UtilisationKind {
  private static final double HOURS_IN_LONGEST_MONTH = 31 * 24;
  private static final RecordColumn FLOWN_MONTH =
      RecordColumn.of("month", MONTH)
          .mandatory()
          .alsoCalled("period,year month,flight date,date,місяць,період,дата,дата польоту,месяц");

  static final KindDefinition DEFINITION =
      KindDefinition.inTable("utilisation")
          .columns(
              List.of(
                  REGISTRATION,
                  FLOWN_MONTH,
                  RecordColumn.of("flight_hours", HOURS)
                      .atMost(HOURS_IN_LONGEST_MONTH)
                      .mandatory()
                      .alsoCalled(
                          "fh,flying hours,flight time,air time,daily fh,daily hours,flight minutes,hours,hrs,наліт,льотні години,години,налет"),
                  RecordColumn.of("flights", COUNT)
                      .atMost(10_000)
                      .alsoCalled(
                          "fc,cycles,flight cycles,landings,sectors,польоти,цикли,кількість польотів,посадки")))
          .key(List.of(REGISTRATION, FLOWN_MONTH))
          .listOrder("r.month desc, r.id desc")
          .build();

  private UtilisationKind() {}
}
