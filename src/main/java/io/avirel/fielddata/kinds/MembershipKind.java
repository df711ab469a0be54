package io.avirel.fielddata.kinds;

import static io.avirel.fielddata.cells.RecordColumn.ColumnType.DATE;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.TEXT;
import static io.avirel.fielddata.kinds.SharedColumns.REGISTRATION;

import io.avirel.fielddata.cells.RecordColumn;
import java.util.List;

/** The dates between which an aircraft belongs to a fleet, where that is not always. */
final class MembershipKind {
  private static final RecordColumn JOINED_ON =
      RecordColumn.of("joined_on", DATE)
          .mandatory()
          .alsoCalled("joined,from,in service,entry into service,delivery date,з,дата введення");

  static final KindDefinition DEFINITION =
      KindDefinition.inTable("membership")
          .columns(
              List.of(
                  REGISTRATION,
                  RecordColumn.of("fleet", TEXT)
                      .atMost(100)
                      .mandatory()
                      .alsoCalled("fleet name,aircraft type,a/c type,парк"),
                  JOINED_ON,
                  RecordColumn.of("left_on", DATE)
                      .alsoCalled("left,to,until,phase out,redelivery date,до,дата виведення")))
          .key(List.of(REGISTRATION, JOINED_ON))
          .listOrder("r.joined_on desc, r.id desc")
          .build();

  private MembershipKind() {}
}
