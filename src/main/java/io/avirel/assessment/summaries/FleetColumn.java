package io.avirel.assessment.summaries;

import io.avirel.platform.text.Text;
import io.avirel.platform.web.sheet.Sheet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One column of a fleet's table of systems, for its page, its sorting and its exports alike.
 *
 * @param headerKey the key of its header's text; the page explains it with that key's {@code
 *     _help}, if any
 * @param sortKey its name in {@code ?sort=}; null if lists cannot be sorted by it
 * @param sortSql what {@code sortKey} orders the table system_result by
 */
public record FleetColumn(
    String headerKey,
    CellStyle style,
    Function<SystemSummary, @Nullable Object> value,
    @Nullable String sortKey,
    @Nullable String sortSql) {
  /** How the page draws a cell; the tag fleetCell has a case for each. */
  public enum CellStyle {
    TEXT,

    MONEY,
    MARGIN,
    NAME,
    VERDICT,
    CLASS,
    SUBCLASS,
    APPROVAL,
    GOVERNING
  }

  static FleetColumn of(
      String headerKey, CellStyle style, Function<SystemSummary, @Nullable Object> value) {
    return new FleetColumn(headerKey, style, value, null, null);
  }

  FleetColumn sortedBy(String key, String sql) {
    return new FleetColumn(headerKey, style, value, key, sql);
  }

  /**
   * Sorts by the number at this path in the stored summary, so that the table needs no column for
   * it.
   */
  FleetColumn sortedByNumberAt(String... path) {
    return sortedBy(
        path[path.length - 1], "(summary #>> '{" + String.join(",", path) + "}')::float");
  }

  public String header() {
    return Text.of(headerKey);
  }

  public String help() {
    return Text.find(headerKey + "_help").orElse("");
  }

  public boolean numeric() {
    return style == CellStyle.MONEY || style == CellStyle.MARGIN;
  }

  /** The value as a cell of the style TEXT shows it. */
  public String text(SystemSummary system) {
    return Sheet.text(value.apply(system));
  }

  /** The value of a numeric column; null while it is missing. */
  public @Nullable Double number(SystemSummary system) {
    return value.apply(system) instanceof Number number ? number.doubleValue() : null;
  }
}
