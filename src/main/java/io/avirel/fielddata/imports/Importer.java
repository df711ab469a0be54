package io.avirel.fielddata.imports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fielddata.cells.UnreadableCellException;
import io.avirel.fielddata.imports.files.ColumnLayout;
import io.avirel.fielddata.imports.files.ImportSettings;
import io.avirel.fielddata.imports.files.TableFile;
import io.avirel.fielddata.imports.reading.ImportPreview;
import io.avirel.fielddata.imports.reading.ReadingLog;
import io.avirel.fielddata.imports.reading.RecordFileReader;
import io.avirel.fielddata.imports.storing.ImportDestination;
import io.avirel.fielddata.imports.storing.ImportDestinations;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.fielddata.records.SqlValues;
import io.avirel.fleet.lrutypes.AlternatePartNumbers;
import io.avirel.platform.jobs.Progress;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a file against the database, and stores it if it has no problem. */
@Singleton
class Importer {
  private static final int ROWS_SHOWN = 20;

  @Inject Sql sql;
  @Inject AlternatePartNumbers alternates;
  @Inject ImportDestinations destinations;
  @Inject ObjectMapper json;

  RecordFileReader open(Path file, RecordKind kind, ImportSettings settings, Progress progress)
      throws IOException {
    TableFile table = TableFile.open(file, kind, settings);
    ColumnLayout found = ColumnLayout.find(table, kind);
    Map<String, Integer> remembered =
        sql
            .list(
                "select key, value::int as position from import_mapping, jsonb_each_text(positions) where kind = ? and headers_digest = ?",
                row -> Map.entry(row.getString("key"), row.getInt("position")),
                kind.name(),
                found.digest())
            .stream()
            .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    return RecordFileReader.of(
        table, found.with(remembered).with(settings.positions()), settings.spelling(), progress);
  }

  /** Call in a transaction. The preview has counts if, and only if, the file is sound. */
  ImportPreview run(Path file, Import upload, boolean store, Progress progress) throws IOException {
    RecordKind kind = upload.kind();
    SqlValues sqlValues = new SqlValues(sql, alternates);
    Map<String, Object> besideFile = valuesBesideFile(kind, sqlValues, upload.settings());
    List<RecordColumn> fileColumns = kind.fileColumns();
    RecordFileReader reader = open(file, kind, upload.settings(), progress.part(0, 0.1));
    if (store) {
      sql.lock(ImportService.LOCK);
    }
    ImportDestination destination = destinations.open(kind);
    List<Map<String, @Nullable Object>> firstRows = new ArrayList<>();
    ReadingLog log = reader.findings();
    reader.read(
        (row, values, isRepeat) -> {
          if (firstRows.size() < ROWS_SHOWN) {
            firstRows.add(reader.byName(values));
          }
          Map<String, @Nullable Object> stored = new HashMap<>(besideFile);
          for (int index = 0; index < values.size(); index++) {
            RecordColumn column = fileColumns.get(index);
            try {
              stored.put(column.name(), sqlValues.toSql(column, values.get(index)));
            } catch (UnreadableCellException unknown) {
              log.problem(row, column.name(), unknown);
            }
          }
          if (log.isClean() && !isRepeat) {
            destination.add(stored);
          }
        },
        progress.part(0.1, store ? 0.4 : 0.9));
    if (!log.isClean()) {
      return reader.preview(firstRows, null);
    }
    ImportPreview preview = reader.preview(firstRows, destination.compare());
    if (store) {
      destination.store(upload.id(), upload.fileName(), progress.part(0.4, 1));
      remember(reader.layout(), upload.settings());
    }
    return preview;
  }

  private static Map<String, Object> valuesBesideFile(
      RecordKind kind, SqlValues sqlValues, ImportSettings settings) {
    RecordColumn column = kind.definition().namedBesideFile();
    if (column == null) {
      return Map.of();
    } else if (settings.partNumber() == null) {
      throw RefusedException.invalid("partNumber", Text.of("import_partNumber_help"));
    }
    try {
      return Map.of(column.name(), requireNonNull(sqlValues.toSql(column, settings.partNumber())));
    } catch (UnreadableCellException unknown) {
      throw RefusedException.invalid("partNumber", unknown.getMessage());
    }
  }

  private void remember(ColumnLayout layout, ImportSettings settings) throws IOException {
    if (!settings.positions().isEmpty()) {
      sql.update(
          "insert into import_mapping values (?, ?, ?::jsonb) on conflict (kind, headers_digest) do update set positions = import_mapping.positions || excluded.positions",
          layout.kind().name(),
          layout.digest(),
          json.writeValueAsString(settings.positions()));
    }
  }
}
