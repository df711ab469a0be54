package io.avirel.fielddata.kinds;

import static io.avirel.fielddata.cells.RecordColumn.ColumnType.ATA;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.CODE;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.COUNT;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.HOURS;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.MONEY;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.TEXT;
import static io.avirel.fielddata.kinds.SharedColumns.MAX_FIGURE;
import static io.avirel.fielddata.kinds.SharedColumns.PART_NUMBER_HEADERS;
import static io.avirel.fielddata.kinds.SharedColumns.QUANTITY_HEADERS;

import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fleet.lrutypes.LruType;
import java.util.List;

/**
 * Part numbers with their maker's figures. They are imported here, but listed and edited with the
 * fleets.
 */
final class LruTypeKind {
  private static final RecordColumn OWN_PART_NUMBER =
      RecordColumn.of("part_number", CODE)
          .atMost(60)
          .mandatory()
          .ignoringCase()
          .alsoCalled(PART_NUMBER_HEADERS);

  static final KindDefinition DEFINITION =
      KindDefinition.inTable("lru_type")
          .columns(
              List.of(
                  OWN_PART_NUMBER,
                  RecordColumn.of("name", TEXT)
                      .atMost(200)
                      .mandatory()
                      .alsoCalled("description,part name,part description,nomenclature")
                      .alsoCalled("назва,наименование"),
                  RecordColumn.of("ata", ATA)
                      .alsoCalled("ata code,ata chapter,jasc,jasc code,chapter"),
                  RecordColumn.of("manufacturer", TEXT)
                      .atMost(200)
                      .alsoCalled("maker,mfr,mfg,oem,vendor,виробник,производитель"),
                  RecordColumn.of("mtbf_hours", HOURS)
                      .atLeast(1)
                      .atMost(MAX_FIGURE)
                      .alsoCalled("mtbf"),
                  RecordColumn.of("price", MONEY)
                      .atMost(MAX_FIGURE)
                      .alsoCalled("unit price,list price,cost,ціна,цена"),
                  RecordColumn.of("quantity_per_aircraft", COUNT)
                      .atLeast(1)
                      .atMost(LruType.MAX_QUANTITY)
                      .alsoCalled(QUANTITY_HEADERS)))
          .key(List.of(OWN_PART_NUMBER))
          .listOrder("r.part_number")
          .build();

  private LruTypeKind() {}
}
