package io.avirel.fielddata.kinds;

import static io.avirel.fielddata.cells.RecordColumn.ColumnType.AIRCRAFT;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.DATE;
import static io.avirel.fielddata.kinds.SharedColumns.PART_NUMBER;
import static io.avirel.fielddata.kinds.SharedColumns.REGISTRATION_HEADERS;
import static io.avirel.fielddata.kinds.SharedColumns.SERIAL_NUMBER;

import io.avirel.fielddata.cells.RecordColumn;
import java.util.List;

/**
 * What the shop found, in a file of its own. Each row is matched to a stored removal, and changes
 * only its finding.
 */
final class ShopFindingKind {
  private static final RecordColumn RETURNED_ON =
      RecordColumn.of("date", DATE)
          .alsoCalled(
              "date returned,return date,returned,shop date,report date,repair date,date closed,removal date,date removed,date of removal,дата повернення,дата");

  static final KindDefinition DEFINITION =
      KindDefinition.inTable("removal")
          .columns(
              List.of(
                  PART_NUMBER,
                  SERIAL_NUMBER.mandatory(),
                  RETURNED_ON,
                  RemovalKind.FINDING.mandatory(),
                  RecordColumn.of("registration", AIRCRAFT)
                      .atMost(20)
                      .alsoCalled(REGISTRATION_HEADERS)))
          .key(List.of(PART_NUMBER, SERIAL_NUMBER, RETURNED_ON))
          .listOrder("r.id")
          .build();

  private ShopFindingKind() {}
}
