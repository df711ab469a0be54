package io.avirel.workbook;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.avirel.calc.InvalidModelException;
import io.avirel.platform.text.ModelRefusals;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.form.Form;
import io.avirel.workbook.sheets.FleetModel;
import io.avirel.workbook.sheets.ModelColumn;
import io.avirel.workbook.sheets.ModelRow;
import io.avirel.workbook.sheets.ModelSheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Stores one workbook's rows in a fleet, sheet by sheet, within a transaction that may yet be
 * rolled back.
 */
final class WorkbookMerge {
  /** By a record's field, the column in which it is entered, where their names differ. */
  private static final Map<String, String> COLUMNS =
      Map.of(
          "systemId",
          "system",
          "lruTypeId",
          "partNumber",
          "melItemId",
          "linkedToMel",
          "unitIds",
          "units",
          "when",
          "logic",
          "effects",
          "phase");

  private final UploadedWorkbook workbook;
  private final Function<ModelSheet, String> origins;
  private final Supplier<FleetModel> loader;
  private final BooleanSupplier afterRow;
  private final FleetModel before;
  private final List<WorkbookPreview.RowChange> changes = new ArrayList<>();
  private FleetModel now;
  private boolean canGoOn = true;

  /** {@code afterRow} is called after each row, and says whether the transaction is still sound. */
  WorkbookMerge(
      UploadedWorkbook workbook,
      Function<ModelSheet, String> origins,
      Supplier<FleetModel> loader,
      BooleanSupplier afterRow) {
    this.workbook = workbook;
    this.origins = origins;
    this.loader = loader;
    this.afterRow = afterRow;
    before = loader.get();
    now = before;
  }

  /** Returns what changed. What was refused is among the workbook's problems. */
  List<WorkbookPreview.RowChange> run(List<ModelSheet> sheets) {
    Map<ModelSheet, List<ModelRow>> atFirst =
        sheets.stream().collect(toMap(sheet -> sheet, sheet -> sheet.rows(before)));
    for (ModelSheet sheet : sheets) {
      if (canGoOn && !workbook.rowsOf(sheet).isEmpty()) {
        merge(sheet, requireNonNull(atFirst.get(sheet)));
      }
    }
    return changes;
  }

  private void merge(ModelSheet sheet, List<ModelRow> atFirst) {
    List<ModelRow> current = sheet.rows(now);
    FleetModel model = now;
    List<RowMatcher.PlannedRow> stored =
        eachSound(
            sheet,
            new RowMatcher(sheet, workbook, origins.apply(sheet), atFirst, current).plan(),
            row -> sheet.store(row.id(), formOf(row), model));
    if (stored.isEmpty() || !canGoOn) {
      return;
    }
    stored.forEach(
        row ->
            sheet
                .remark(row.id(), formOf(row), model)
                .ifPresent(
                    remark ->
                        workbook.note(
                            Text.of("workbook_remark", sheet.name(), row.number(), remark))));
    FleetModel withRows = loader.get();
    List<RowMatcher.PlannedRow> completed =
        eachSound(sheet, stored, row -> sheet.complete(formOf(row), withRows));
    if (canGoOn) {
      now = loader.get();
      describe(sheet, completed, current);
    }
  }

  /** Returns the rows that were not refused. */
  private List<RowMatcher.PlannedRow> eachSound(
      ModelSheet sheet, List<RowMatcher.PlannedRow> rows, Consumer<RowMatcher.PlannedRow> action) {
    boolean afterOtherProblems =
        workbook.problems().stream().anyMatch(problem -> !problem.sheet().equals(sheet.name()));
    List<RowMatcher.PlannedRow> sound = new ArrayList<>();
    for (int index = 0; index < rows.size() && canGoOn; index++) {
      RowMatcher.PlannedRow row = rows.get(index);
      try {
        action.accept(row);
        sound.add(row);
      } catch (RefusedException refused) {
        refused
            .causes()
            .forEach((field, cause) -> refuse(sheet, row, field, cause, afterOtherProblems));
      } catch (InvalidModelException beyondLimits) {
        workbook.refuse(sheet, row.number(), "", ModelRefusals.reasonOf(beyondLimits), false);
      }
      canGoOn = afterRow.getAsBoolean();
    }
    return sound;
  }

  /**
   * After a problem in another sheet, a name that is not found is most likely that of a refused
   * row.
   */
  private void refuse(
      ModelSheet sheet,
      RowMatcher.PlannedRow row,
      String field,
      String cause,
      boolean afterOtherProblems) {
    String header = field.replaceFirst("\\[.*", "");
    Optional<ModelColumn> column =
        sheet.columns().stream()
            .filter(one -> one.field().equals(COLUMNS.getOrDefault(header, header)))
            .findFirst();
    boolean names =
        column
            .filter(
                one ->
                    one.role() == ModelColumn.ColumnRole.OWNER
                        || one.role() == ModelColumn.ColumnRole.REFERENCE)
            .isPresent();
    if (!(names && afterOtherProblems)) {
      workbook.refuse(sheet, row.number(), column.map(ModelColumn::field).orElse(""), cause, false);
    }
  }

  /** From what is now stored, so that the preview shows what would really be there. */
  private void describe(
      ModelSheet sheet, List<RowMatcher.PlannedRow> stored, List<ModelRow> earlier) {
    List<ModelColumn> columns = sheet.columns();
    Map<String, ModelRow> earlierById = earlier.stream().collect(toMap(ModelRow::id, row -> row));
    Map<List<String>, ModelRow> byKey =
        sheet.rows(now).stream()
            .collect(toMap(row -> row.key(columns), row -> row, (first, same) -> first));
    for (RowMatcher.PlannedRow row : stored) {
      ModelRow was = earlierById.getOrDefault(row.id(), new ModelRow("", Map.of()));
      ModelRow is = byKey.getOrDefault(row.values().key(columns), was);
      List<WorkbookPreview.CellChange> values =
          columns.stream()
              .filter(column -> !was.cell(column.field()).equals(is.cell(column.field())))
              .map(
                  column ->
                      new WorkbookPreview.CellChange(
                          column.field(),
                          Text.of(column.textKey()),
                          column.words(was.cell(column.field())),
                          column.words(is.cell(column.field()))))
              .toList();
      if (!values.isEmpty()) {
        changes.add(
            new WorkbookPreview.RowChange(
                sheet.name(), row.number(), is.title(columns), row.id() == null, values));
      }
    }
  }

  private static Form formOf(RowMatcher.PlannedRow row) {
    Form form = Form.empty();
    row.values().cells().forEach(form::with);
    return form;
  }
}
