package io.avirel.fielddata.cells;

import io.avirel.platform.text.Text;
import io.avirel.platform.web.form.Option;
import io.avirel.platform.web.sheet.Sheet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One column of a kind of record.
 *
 * @param name its header in templates, and its field in forms and in the API
 * @param most the largest value, or the longest text
 * @param headers the headers that name it, as {@link Keywords#plain} writes them, the best first
 * @param choices for a choice, each value with its other spellings
 * @param usual the value of an empty cell, if it has one
 */
public record RecordColumn(
    String name,
    ColumnType type,
    boolean required,
    double most,
    List<String> headers,
    Map<String, List<String>> choices,
    @Nullable Object usual) {
  /**
   * A code is text that a spreadsheet may mistake for a number; the last two name other records.
   */
  public enum ColumnType {
    TEXT,
    CODE,
    ATA,
    DATE,
    MONTH,
    HOURS,
    MONEY,
    COUNT,
    CHOICE,
    FLAG,
    AIRCRAFT,
    LRU_TYPE
  }

  public static RecordColumn of(String name, ColumnType type, double most, String synonyms) {
    List<String> headers =
        Stream.concat(Stream.of(name), Stream.of(synonyms.split(",")))
            .map(Keywords::plain)
            .filter(header -> !header.isEmpty())
            .toList();
    return new RecordColumn(name, type, false, most, headers, Map.of(), null);
  }

  public RecordColumn needed() {
    return new RecordColumn(name, type, true, most, headers, choices, usual);
  }

  public RecordColumn orElse(Object value) {
    return new RecordColumn(name, type, required, most, headers, choices, value);
  }

  public RecordColumn choice(String value, String synonyms) {
    Map<String, List<String>> more = new LinkedHashMap<>(choices);
    more.put(value, Stream.of((value + "," + synonyms).split(",")).map(Keywords::plain).toList());
    return new RecordColumn(name, type, required, most, headers, more, usual);
  }

  public String label() {
    return Text.of("record_" + name);
  }

  public boolean isNumber() {
    return type == ColumnType.HOURS || type == ColumnType.MONEY || type == ColumnType.COUNT;
  }

  public boolean isDate() {
    return type == ColumnType.DATE || type == ColumnType.MONTH;
  }

  public boolean isText() {
    return type == ColumnType.TEXT || type == ColumnType.CODE || type == ColumnType.ATA;
  }

  public boolean isReference() {
    return type == ColumnType.AIRCRAFT || type == ColumnType.LRU_TYPE;
  }

  public List<Option> options() {
    return choices.keySet().stream().map(value -> Option.of(value, words(value))).toList();
  }

  /** A value as a page shows it. */
  public String words(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    return choices.isEmpty()
        ? Sheet.text(value)
        : Text.of("record_" + name + "_" + Keywords.plain(value.toString()));
  }

  /** Its name in the database. */
  public String sqlName() {
    return switch (type) {
      case AIRCRAFT -> "aircraft_id";
      case LRU_TYPE -> "lru_type_id";
      default -> name.replaceAll("(?<=.)([A-Z][a-z])", "_$1").toLowerCase(Locale.ROOT);
    };
  }
}
