package io.avirel.fielddata.imports.storing;

import io.avirel.fielddata.cells.UnreadableCellException;
import io.avirel.fielddata.imports.questions.ImportQuestions;
import io.avirel.fielddata.imports.reading.ImportPreview;
import io.avirel.fielddata.imports.reading.ReadRow;
import io.avirel.fielddata.imports.reading.ReadingLog;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.platform.jobs.Progress;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.text.Text;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Matches each finding to a stored removal of the same part and serial number, and then updates the
 * removals as any file of them would.
 */
final class ShopFindingsDestination implements ImportDestination {
  /**
   * A dated finding is of the unit's latest removal up to then, give or take a day. One with no
   * date is of its latest pending removal, or else of its latest.
   */
  private static final String MATCH =
      """
      insert into staged (date, aircraft_id, lru_type_id, serial_number, position, reason, finding, note, source_row)
      select distinct on (f.source_row)
        r.date, r.aircraft_id, r.lru_type_id, r.serial_number, r.position, r.reason, f.finding, '', f.source_row
      from shop_findings f join removal r
        on r.lru_type_id = f.lru_type_id and plain_code(r.serial_number) = plain_code(f.serial_number)
      where r.date <= coalesce(f.date + 1, 'infinity') and r.serial_number <> ''
        and r.aircraft_id = coalesce(f.aircraft_id, r.aircraft_id)
      order by f.source_row, (f.date is null and r.finding = 'pending') desc, r.date desc, r.id desc
      """;

  private static final String UNMATCHED =
      "select source_row, serial_number from shop_findings f where not exists (select from staged where source_row = f.source_row) order by 1";
  private static final String SAME_REMOVAL =
      "(s.lru_type_id, s.date, s.aircraft_id, s.serial_number, s.position) = (earlier.lru_type_id, earlier.date, earlier.aircraft_id, earlier.serial_number, earlier.position) and earlier.source_row < s.source_row";

  private final Sql sql;
  private final ReadingLog log;
  private final StagingTable findings;
  private final RecordTableDestination removals;

  ShopFindingsDestination(Sql sql, ReadingLog log) {
    this.sql = sql;
    this.log = log;
    findings = new StagingTable(sql, "shop_findings", RecordKind.FINDINGS);
    removals = new RecordTableDestination(sql, RecordKind.REMOVALS, log);
  }

  @Override
  public void add(ReadRow row, Map<String, @Nullable Object> values) {
    findings.add(row, values);
  }

  @Override
  public ImportPreview.ChangeCounts compare() {
    findings.flush();
    sql.update("analyze shop_findings");
    sql.update(MATCH);
    sql.forEach(
        UNMATCHED, row -> unmatched(row.getInt("source_row"), row.getString("serial_number")));
    sql.forEach(
        "select s.source_row, min(earlier.source_row) as other from staged s join staged earlier on "
            + SAME_REMOVAL
            + " and s.finding <> earlier.finding group by 1 order by 1",
        row ->
            log.problem(
                row.getInt("source_row"),
                "finding",
                new UnreadableCellException("file_twoFindings", row.getInt("other"))));
    sql.update("delete from staged s using staged earlier where " + SAME_REMOVAL);
    return removals.compare();
  }

  @Override
  public void store(long importId, Progress progress) {
    removals.store(importId, progress);
  }

  private void unmatched(int row, String serialNumber) {
    if (log.questions()
        .ask(
            "all",
            "unmatched",
            () -> Text.of("question_unmatched"),
            () -> List.of(ImportQuestions.skipping()))
        .isPresent()) {
      log.leftOut(1);
    } else {
      log.problem(
          row, "serial_number", new UnreadableCellException("file_noSuchRemoval", serialNumber));
    }
  }
}
