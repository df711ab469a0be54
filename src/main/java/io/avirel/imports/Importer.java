package io.avirel.imports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.avirel.database.Refusal;
import io.avirel.database.Sql;
import io.avirel.jobs.Progress;
import io.avirel.records.Column;
import io.avirel.records.Names;
import io.avirel.records.RecordKind;
import io.avirel.records.UnreadableCell;
import io.avirel.text.Text;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a file against the database, and stores it if it has no problem. */
@Singleton
class Importer {
  private static final int ROWS_SHOWN = 20;

  @Inject Sql sql;
  @Inject TypeImports typeImports;
  @Inject ObjectMapper json;

  Reading open(Path file, RecordKind kind, Settings settings, Progress progress)
      throws IOException {
    TableFile table = TableFile.open(file, kind, settings);
    Layout found = Layout.find(table, kind);
    Map<String, Integer> remembered =
        sql
            .list(
                "select key, value::int from import_mapping, jsonb_each_text(positions) where kind = ? and headers_digest = ?",
                row -> Map.entry(row.getString(1), row.getInt(2)),
                kind.name(),
                found.digest())
            .stream()
            .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    return Reading.of(
        table, found.with(remembered).with(settings.positions()), settings.spelling(), progress);
  }

  /** Call in a transaction. The preview has counts if, and only if, the file is sound. */
  Preview run(Path file, Import upload, boolean store, Progress progress) throws IOException {
    RecordKind kind = upload.kind();
    Names names = new Names(sql);
    List<@Nullable Object> subject =
        kind == RecordKind.LIVES ? List.of(typeOfLives(names, upload.settings())) : List.of();
    Reading reading = open(file, kind, upload.settings(), progress.part(0, 0.1));
    if (store) {
      sql.lock(Imports.LOCK);
    }
    Destination destination =
        kind == RecordKind.LRU_TYPES ? typeImports.destination() : new LedgerDestination(sql, kind);
    List<Map<String, @Nullable Object>> firstRows = new ArrayList<>();
    Findings findings = reading.findings();
    reading.read(
        (row, values, isRepeat) -> {
          if (firstRows.size() < ROWS_SHOWN) {
            firstRows.add(reading.byName(values));
          }
          List<@Nullable Object> stored = new ArrayList<>(subject);
          for (int index = 0; index < values.size(); index++) {
            Column column = kind.fileColumns().get(index);
            try {
              stored.add(names.toSql(column, values.get(index)));
            } catch (UnreadableCell unknown) {
              findings.problem(row, column.name(), unknown);
            }
          }
          if (findings.isClean() && !isRepeat) {
            destination.add(stored);
          }
        },
        progress.part(0.1, store ? 0.4 : 0.9));
    if (!findings.isClean()) {
      return reading.preview(firstRows, null);
    }
    Preview preview = reading.preview(firstRows, destination.compare());
    if (store) {
      destination.store(upload.id(), upload.fileName(), progress.part(0.4, 1));
      remember(reading.layout(), upload.settings());
    }
    return preview;
  }

  private static Object typeOfLives(Names names, Settings settings) {
    if (settings.partNumber() == null) {
      throw Refusal.invalid("partNumber", Text.of("import_partNumber_help"));
    }
    try {
      return requireNonNull(
          names.toSql(RecordKind.LIVES.column("part_number"), settings.partNumber()));
    } catch (UnreadableCell unknown) {
      throw Refusal.invalid("partNumber", unknown.getMessage());
    }
  }

  private void remember(Layout layout, Settings settings) throws IOException {
    if (!settings.positions().isEmpty()) {
      sql.update(
          "insert into import_mapping values (?, ?, ?::jsonb) on conflict (kind, headers_digest) do update set positions = import_mapping.positions || excluded.positions",
          layout.kind().name(),
          layout.digest(),
          json.writeValueAsString(settings.positions()));
    }
  }
}
