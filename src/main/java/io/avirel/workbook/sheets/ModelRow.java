package io.avirel.workbook.sheets;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import io.avirel.fielddata.cells.Cell;
import io.avirel.platform.persistence.Secrets;
import io.avirel.platform.web.form.Form;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A stored record as its sheet shows it. {@code id} tells it from the sheet's others. */
public record ModelRow(String id, Map<String, String> cells) {
  private static final int DIGEST_LENGTH = 10;

  static ModelRow of(Object id, Form values, List<ModelColumn> columns) {
    return new ModelRow(
        id.toString(),
        columns.stream()
            .collect(toMap(ModelColumn::field, column -> values.value(column.field()))));
  }

  /** As two names are compared. */
  static String plain(String name) {
    return Cell.of(name).text().toLowerCase(Locale.ROOT);
  }

  public String cell(String field) {
    return cells.getOrDefault(field, "");
  }

  /** What names the record. */
  public List<String> key(List<ModelColumn> columns) {
    return columns.stream()
        .filter(ModelColumn::isKey)
        .map(column -> plain(cell(column.field())))
        .toList();
  }

  public String title(List<ModelColumn> columns) {
    return columns.stream()
        .filter(ModelColumn::isKey)
        .map(column -> column.words(cell(column.field())))
        .collect(joining(" / "));
  }

  /**
   * Changes whenever anything that an upload could overwrite does. Blank cells do not count, so a
   * new column changes nothing.
   */
  public String digest(List<ModelColumn> columns) {
    return Secrets.digest(
            columns.stream()
                .filter(
                    column ->
                        column.role() != ModelColumn.ColumnRole.AT_FIRST
                            && !cell(column.field()).isEmpty())
                .map(column -> column.field() + "=" + cell(column.field()))
                .collect(joining("\0")))
        .substring(0, DIGEST_LENGTH);
  }
}
