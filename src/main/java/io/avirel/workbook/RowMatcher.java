package io.avirel.workbook;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.workbook.sheets.ModelColumn;
import io.avirel.workbook.sheets.ModelRow;
import io.avirel.workbook.sheets.ModelSheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the record that each uploaded row of one sheet stands for, and the cells that it changes.
 */
final class RowMatcher {
  /** {@code id} is null for a new record. {@code values} is the whole row as it is to be stored. */
  record PlannedRow(int number, @Nullable String id, ModelRow values) {}

  private final ModelSheet sheet;
  private final List<ModelColumn> columns;
  private final UploadedWorkbook workbook;
  private final String origin;
  private final Map<String, ModelRow> before;
  private final Map<String, ModelRow> now;
  private final Map<List<String>, String> idsByKey = new HashMap<>();

  /**
   * {@code now} differs from {@code before} by what the workbook's earlier sheets have done, such
   * as a new name.
   */
  RowMatcher(
      ModelSheet sheet,
      UploadedWorkbook workbook,
      String origin,
      List<ModelRow> before,
      List<ModelRow> now) {
    this.sheet = sheet;
    this.workbook = workbook;
    this.origin = origin;
    columns = sheet.columns();
    this.before = before.stream().collect(toMap(ModelRow::id, row -> row));
    this.now = now.stream().collect(toMap(ModelRow::id, row -> row));
    Stream.concat(before.stream(), now.stream())
        .forEach(row -> idsByKey.put(row.key(columns), row.id()));
  }

  /**
   * The rows that add or change something. Conflicts and repeats become the workbook's problems.
   */
  List<PlannedRow> plan() {
    List<UploadedWorkbook.UploadedRow> rows = workbook.rowsOf(sheet);
    Set<String> named =
        rows.stream()
            .map(row -> idsByKey.get(row.values().key(columns)))
            .filter(Objects::nonNull)
            .collect(toSet());
    Map<String, Long> stampUses =
        rows.stream().collect(groupingBy(UploadedWorkbook.UploadedRow::stamp, counting()));
    Map<List<String>, Integer> firstRows = new HashMap<>();
    List<PlannedRow> planned = new ArrayList<>();
    for (UploadedWorkbook.UploadedRow row : rows) {
      try {
        Integer first = firstRows.putIfAbsent(row.values().key(columns), row.number());
        if (first != null) {
          throw refusal("workbook_rowTwice", first);
        }
        Optional<RowStamp> stamp =
            RowStamp.read(row.stamp(), origin)
                .flatMap(
                    one -> ownStamp(one, row, named, stampUses.getOrDefault(row.stamp(), 0L) > 1));
        if (stamp.isPresent() && !before.containsKey(stamp.get().id())) {
          workbook.refuse(sheet, row.number(), "", Text.of("workbook_deletedSince"), true);
        } else {
          plan(row, stamp).ifPresent(planned::add);
        }
      } catch (RefusedException unclear) {
        workbook.refuse(sheet, row.number(), "", String.valueOf(unclear.getMessage()), false);
      }
    }
    return planned;
  }

  /**
   * The stamp, if the row is that record's; empty if it is a copy of that record's row.
   *
   * @param named the records whose names some row has
   * @param shared whether another row has the same stamp
   */
  private Optional<RowStamp> ownStamp(
      RowStamp stamp, UploadedWorkbook.UploadedRow row, Set<String> named, boolean shared) {
    String byName = idsByKey.get(row.values().key(columns));
    if (!before.containsKey(stamp.id()) || stamp.id().equals(byName)) {
      // A record that was deleted and entered again counts as edited.
      return Optional.of(
          new RowStamp(origin, requireNonNullElse(byName, stamp.id()), stamp.digest()));
    }
    boolean inAnotherSystem =
        changedColumns(row.values(), stamp.id())
            .anyMatch(column -> column.role() == ModelColumn.ColumnRole.OWNER);
    if (inAnotherSystem || (shared && named.contains(stamp.id()))) {
      return Optional.empty();
    } else if (shared) {
      throw refusal("workbook_renamedAndCopied");
    } else if (byName != null || named.contains(stamp.id())) {
      throw refusal("workbook_namePassesOn");
    }
    return Optional.of(stamp);
  }

  private static RefusedException refusal(String key, Object... details) {
    return RefusedException.invalid(RefusedException.WHOLE_RECORD, Text.of(key, details));
  }

  private Optional<PlannedRow> plan(UploadedWorkbook.UploadedRow row, Optional<RowStamp> stamp) {
    String id = stamp.map(RowStamp::id).orElseGet(() -> idsByKey.get(row.values().key(columns)));
    if (id == null) {
      return Optional.of(new PlannedRow(row.number(), null, row.values()));
    }
    List<ModelColumn> changed = new ArrayList<>();
    for (ModelColumn column : changedColumns(row.values(), id).toList()) {
      if (column.role() != ModelColumn.ColumnRole.AT_FIRST) {
        changed.add(column);
      } else if (!row.values().cell(column.field()).isEmpty()) {
        workbook.note(Text.of("workbook_onlyForNew", sheet.name(), row.number(), column.field()));
      }
    }
    ModelRow current = now.get(id);
    if (changed.isEmpty()) {
      return Optional.empty();
    } else if (current == null) {
      // An earlier sheet has done away with it, as a unit's new type does with the spares of its
      // old one.
      return Optional.of(new PlannedRow(row.number(), null, row.values()));
    } else if (stamp.isPresent()
        && !requireNonNull(before.get(id)).digest(columns).equals(stamp.get().digest())) {
      ModelColumn first = changed.get(0);
      workbook.refuse(
          sheet,
          row.number(),
          first.field(),
          Text.of("workbook_conflict", first.words(current.cell(first.field()))),
          true);
      return Optional.empty();
    }
    Map<String, String> merged = new HashMap<>(current.cells());
    changed.forEach(column -> merged.put(column.field(), row.values().cell(column.field())));
    return Optional.of(new PlannedRow(row.number(), id, new ModelRow(id, merged)));
  }

  /**
   * Those in which the row has neither what the record had before the upload nor what it has now.
   */
  private Stream<ModelColumn> changedColumns(ModelRow uploaded, String id) {
    return columns.stream()
        .filter(column -> uploaded.cells().containsKey(column.field()))
        .filter(
            column ->
                Stream.of(before.get(id), now.get(id))
                    .filter(Objects::nonNull)
                    .noneMatch(
                        known ->
                            column.isSame(
                                known.cell(column.field()), uploaded.cell(column.field()))));
  }
}
