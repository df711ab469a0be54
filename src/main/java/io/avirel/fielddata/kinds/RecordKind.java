package io.avirel.fielddata.kinds;

import com.fasterxml.jackson.annotation.JsonValue;
import io.avirel.fielddata.cells.RecordColumn;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The kinds of record that can be imported. All but LRU types are kept in the {@link
 * MaintenanceRecordService}.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
public enum RecordKind {
  AIRCRAFT("aircraft", Columns.AIRCRAFT_COLUMNS, "r.registration", "registration"),
  LRU_TYPES("lru_type", Columns.LRU_TYPES, "r.part_number", "part_number"),
  UTILISATION(
      "utilisation", Columns.UTILISATION, "r.month desc, r.id desc", "registration", "month"),
  REMOVALS(
      "removal",
      Columns.REMOVALS,
      "r.date desc, r.id desc",
      "part_number",
      "date",
      "registration",
      "serial_number",
      "position"),
  INSTALLATIONS(
      "installation",
      Columns.INSTALLATIONS,
      "r.id desc",
      "part_number",
      "registration",
      "serial_number",
      "position"),
  LIVES("life", Columns.LIVES, "r.lru_type_id, r.hours, r.id", "part_number", "hours", "failed"),
  SDR("sdr", Columns.SDR, "r.difficulty_date desc, r.id desc", "OperatorControlNumber");

  /** The path parameter that names a kind of the ledger. */
  public static final String LEDGER_PATH =
      "{records: aircraft|utilisation|removals|installations|lives|sdr}";

  /** The path parameter that names any kind. */
  public static final String PATH =
      "{records: aircraft|lru-types|utilisation|removals|installations|lives|sdr}";

  private final String table;
  private final List<RecordColumn> columns;
  private final String usualOrder;
  private final List<String> key;

  RecordKind(String table, List<RecordColumn> columns, String usualOrder, String... key) {
    this.table = table;
    this.columns = columns;
    this.usualOrder = usualOrder;
    this.key = List.of(key);
  }

  /** Reads a {@link #slug}, which lets a route take the kind as a parameter. */
  public static RecordKind fromString(String slug) {
    return valueOf(slug.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  public static List<RecordKind> inLedger() {
    return Stream.of(values()).filter(kind -> kind != LRU_TYPES).toList();
  }

  @JsonValue
  public String slug() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Where its records are listed. */
  public String home() {
    return this == LRU_TYPES ? "/lru-types" : "/records/" + slug();
  }

  public String table() {
    return table;
  }

  public List<RecordColumn> columns() {
    return columns;
  }

  /** A file of lives is about one LRU type, which is named beside it. */
  public List<RecordColumn> fileColumns() {
    return this == LIVES ? columns.subList(1, columns.size()) : columns;
  }

  /** The columns that tell one record from another. */
  public List<RecordColumn> key() {
    return key.stream().map(this::column).toList();
  }

  public RecordColumn column(String name) {
    return columns.stream().filter(column -> column.name().equals(name)).findFirst().orElseThrow();
  }

  public String usualOrder() {
    return usualOrder;
  }
}
