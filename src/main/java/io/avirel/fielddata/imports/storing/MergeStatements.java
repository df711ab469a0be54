package io.avirel.fielddata.imports.storing;

import static java.util.stream.Collectors.joining;

import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fielddata.kinds.RecordKind;
import java.util.List;

/**
 * The SQL that merges staged rows, {@code s}, into a kind's table, {@code r}, and that takes them
 * out again. Every parameter is the import's id.
 */
record MergeStatements(RecordKind kind) {
  String createStaging() {
    return filled(
        "create temporary table staged on commit drop as select :columns from :table with no data");
  }

  /** Leaves one staged row for each key. */
  String sumRepeats(RecordColumn summed) {
    return filled(
        """
        with taken as (delete from staged returning *)
        insert into staged (:key, :summed) select :key, sum(:summed) from taken group by :key
        """
            .replace(":summed", summed.sqlName()));
  }

  String countChanges() {
    return filled(
        """
        select count(*) filter (where r.id is null) as added,
          count(r.id) filter (where :differs) as updated,
          count(r.id) filter (where not :differs) as unchanged
        from staged s left join :table r on :sameKey
        """);
  }

  String keepOldValues() {
    return filled(
        """
        insert into import_change (import_id, record_id, before)
        select ?, r.id, to_jsonb(r) from staged s join :table r on :sameKey where :differs
        """);
  }

  String updateChanged() {
    return filled(
        """
        update :table r set (:columns) = row(%s), version = r.version + 1, import_id = ?
        from staged s where :sameKey and :differs
        """
            .formatted(names(kind.columns(), "s.")));
  }

  /** In the key's order, so that its index grows at one end. */
  String insertNew() {
    return filled(
        """
        insert into :table (:columns, import_id)
        select :columns, ? from staged s where not exists (select from :table r where :sameKey)
        order by :key
        """);
  }

  /** Only where this import was the last to write the row. */
  String restoreOldValues() {
    return filled(
        """
        update :table r set (:columns, import_id) = (%s, old.import_id), version = r.version + 1
        from import_change c, jsonb_populate_record(cast(null as :table), c.before) old
        where c.import_id = ? and r.id = c.record_id and r.import_id = c.import_id
        """
            .formatted(names(kind.columns(), "old.")));
  }

  String deleteAdded() {
    return filled("delete from :table where import_id = ?");
  }

  private String filled(String template) {
    return template
        .replace(":table", kind.table())
        .replace(":columns", names(kind.columns(), ""))
        .replace(":key", names(kind.key(), ""))
        .replace(
            ":sameKey", kind.key().stream().map(MergeStatements::same).collect(joining(" and ")))
        .replace(
            ":differs",
            "((%s) is distinct from (%s))"
                .formatted(names(kind.columns(), "r."), names(kind.columns(), "s.")));
  }

  private static String same(RecordColumn column) {
    String test =
        column.caseless() && column.isText()
            ? "upper(r.:name) = upper(s.:name)"
            : "r.:name = s.:name";
    return test.replace(":name", column.sqlName());
  }

  private static String names(List<RecordColumn> columns, String prefix) {
    return columns.stream().map(column -> prefix + column.sqlName()).collect(joining(", "));
  }
}
