package io.avirel.records;

import io.avirel.text.Text;
import io.avirel.web.Option;
import io.avirel.web.sheet.Sheet;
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
 * @param headers the headers that name it, as {@link Words#plain} writes them, the best first
 * @param choices for a choice, each value with its other spellings
 * @param usual the value of an empty cell, if it has one
 */
public record Column(
    String name,
    Type type,
    boolean required,
    double most,
    List<String> headers,
    Map<String, List<String>> choices,
    @Nullable Object usual) {
  /**
   * A code is text that a spreadsheet may mistake for a number; the last two name other records.
   */
  public enum Type {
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

  static Column of(String name, Type type, double most, String synonyms) {
    List<String> headers =
        Stream.concat(Stream.of(name), Stream.of(synonyms.split(",")))
            .map(Words::plain)
            .filter(header -> !header.isEmpty())
            .toList();
    return new Column(name, type, false, most, headers, Map.of(), null);
  }

  Column needed() {
    return new Column(name, type, true, most, headers, choices, usual);
  }

  Column orElse(Object value) {
    return new Column(name, type, required, most, headers, choices, value);
  }

  Column choice(String value, String synonyms) {
    Map<String, List<String>> more = new LinkedHashMap<>(choices);
    more.put(value, Stream.of((value + "," + synonyms).split(",")).map(Words::plain).toList());
    return new Column(name, type, required, most, headers, more, usual);
  }

  public String label() {
    return Text.of("record_" + name);
  }

  public boolean isNumber() {
    return type == Type.HOURS || type == Type.MONEY || type == Type.COUNT;
  }

  public boolean isDate() {
    return type == Type.DATE || type == Type.MONTH;
  }

  public boolean isText() {
    return type == Type.TEXT || type == Type.CODE || type == Type.ATA;
  }

  public boolean isReference() {
    return type == Type.AIRCRAFT || type == Type.LRU_TYPE;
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
        : Text.of("record_" + name + "_" + Words.plain(value.toString()));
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
