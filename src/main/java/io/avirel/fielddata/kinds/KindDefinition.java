package io.avirel.fielddata.kinds;

import static java.util.Objects.requireNonNullElse;

import io.avirel.fielddata.cells.Notation;
import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.platform.persistence.WithBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that sets one kind of record apart. Its import, list, form, API and export follow from this.
 *
 * @param table holds the columns under their names in snake case, beside id, version and import_id
 * @param key the columns that tell one record from another; the table has a unique index on them
 * @param listOrder the SQL ordering of a list, in which the table is {@code r}
 * @param listedColumns the columns that a list shows; all of them if none are given
 * @param namedBesideFile the LRU type's column, if the user names one type for the whole file
 * @param summed a column that is added up over rows with the same key; with none, they must agree
 * @param slashedDates how to read 03/04/2026 if the file does not settle it; with none, ask the
 *     user
 * @param partFilter an SQL test for one part number, where no column names a stored LRU type
 * @param resemblance an SQL test of whether a stored row {@code r} is probably a file's row {@code
 *     s}, though their keys differ
 */
@WithBuilder
public record KindDefinition(
    String table,
    List<RecordColumn> columns,
    List<RecordColumn> key,
    String listOrder,
    List<RecordColumn> listedColumns,
    @Nullable RecordColumn namedBesideFile,
    @Nullable RecordColumn summed,
    Notation.@Nullable DateOrder slashedDates,
    @Nullable String partFilter,
    @Nullable String resemblance) {
  public KindDefinition {
    listedColumns = requireNonNullElse(listedColumns, columns);
  }

  static KindDefinitionBuilder inTable(String table) {
    return KindDefinitionBuilder.builder().table(table);
  }
}
