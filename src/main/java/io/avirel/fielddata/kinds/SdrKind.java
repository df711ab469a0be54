package io.avirel.fielddata.kinds;

import static io.avirel.fielddata.cells.RecordColumn.ColumnType.ATA;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.CODE;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.DATE;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.HOURS;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.TEXT;
import static io.avirel.fielddata.kinds.SharedColumns.MAX_FIGURE;

import io.avirel.fielddata.cells.Notation;
import io.avirel.fielddata.cells.RecordColumn;
import java.util.List;

/** The FAA's Service Difficulty Reports, under the FAA's own headers. */
final class SdrKind {
  private static final RecordColumn CONTROL_NUMBER =
      RecordColumn.of("OperatorControlNumber", CODE).atMost(60).mandatory();
  private static final RecordColumn DIFFICULTY_DATE =
      RecordColumn.of("DifficultyDate", DATE).mandatory();
  private static final RecordColumn JASC_CODE =
      RecordColumn.of("JASCCode", ATA).alsoCalled("jasc,ata,ata code");
  private static final RecordColumn MODEL = RecordColumn.of("AircraftModel", TEXT).atMost(200);
  private static final RecordColumn PART_NAME = RecordColumn.of("PartName", TEXT).atMost(200);
  private static final RecordColumn PART = RecordColumn.of("PartNumber", TEXT).atMost(200);
  private static final RecordColumn DISCREPANCY =
      RecordColumn.of("Discrepancy", TEXT).atMost(10_000);
  private static final String PART_WITHOUT_PUNCTUATION =
      """
      upper(regexp_replace(?, '\\W', '', 'g'))
        in (upper(replace(r.part_number, '-', '')), upper(replace(r.component_part_number, '-', '')))""";

  static final KindDefinition DEFINITION =
      KindDefinition.inTable("sdr")
          .columns(
              List.of(
                  CONTROL_NUMBER,
                  DIFFICULTY_DATE,
                  RecordColumn.of("SubmissionDate", DATE),
                  JASC_CODE,
                  RecordColumn.of("AircraftMake", TEXT).atMost(200),
                  MODEL,
                  RecordColumn.of("AircraftTotalTime", HOURS).atMost(MAX_FIGURE),
                  PART_NAME,
                  PART,
                  RecordColumn.of("PartCondition", TEXT).atMost(200),
                  RecordColumn.of("PartTotalTime", HOURS).atMost(MAX_FIGURE),
                  RecordColumn.of("ComponentPartNumber", TEXT).atMost(200),
                  DISCREPANCY))
          .key(List.of(CONTROL_NUMBER))
          .listOrder("r.difficulty_date desc, r.id desc")
          .listedColumns(List.of(DIFFICULTY_DATE, JASC_CODE, MODEL, PART_NAME, PART, DISCREPANCY))
          .slashedDates(Notation.DateOrder.MONTH_FIRST)
          .partFilter(PART_WITHOUT_PUNCTUATION)
          .build();

  private SdrKind() {}
}
