package io.avirel.workbook.sheets;

import static java.util.stream.Collectors.joining;

import io.avirel.fielddata.cells.Cell;
import io.avirel.fielddata.cells.ChoiceWords;
import io.avirel.fielddata.cells.Keywords;
import io.avirel.platform.text.Language;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import io.avirel.platform.text.TypedNumber;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.form.FormField;
import io.avirel.platform.web.sheet.Sheet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One column of the workbook. Inside the app its cells are text in one plain spelling, as a form
 * holds them.
 *
 * @param field its header, which stays the same in every language and release
 * @param textKey the key of its label, with {@code _help} and {@code _unit} beside it
 * @param choices the constants that it may hold, if it is a choice
 */
public record ModelColumn(
    String field, String textKey, CellKind kind, ColumnRole role, List<? extends Enum<?>> choices) {
  /** Some spreadsheets keep only fifteen digits. */
  private static final double ROUNDING = 1e-13;

  public enum CellKind {
    TEXT,
    NUMBER,
    YES_NO,
    CHOICE
  }

  /** What the column does in its row. */
  public enum ColumnRole {
    /** Names what the record belongs to, which cannot change. */
    OWNER,
    /** Tells the record from its owner's others. */
    NAME,
    /** Names records of other sheets. */
    REFERENCE,
    VALUE,
    /** Is read only for a new record. */
    AT_FIRST
  }

  static ModelColumn text(String kind, String field) {
    return new ModelColumn(
        field, FormField.key(kind, field), CellKind.TEXT, ColumnRole.VALUE, List.of());
  }

  static ModelColumn number(String kind, String field) {
    return new ModelColumn(
        field, FormField.key(kind, field), CellKind.NUMBER, ColumnRole.VALUE, List.of());
  }

  static ModelColumn yesNo(String kind, String field) {
    return new ModelColumn(
        field, FormField.key(kind, field), CellKind.YES_NO, ColumnRole.VALUE, List.of());
  }

  static ModelColumn choice(String kind, String field, Enum<?>[] constants) {
    return new ModelColumn(
        field, FormField.key(kind, field), CellKind.CHOICE, ColumnRole.VALUE, List.of(constants));
  }

  ModelColumn as(ColumnRole other) {
    return new ModelColumn(field, textKey, kind, other, choices);
  }

  public boolean isKey() {
    return role == ColumnRole.OWNER || role == ColumnRole.NAME;
  }

  /** The value as a cell of the file. */
  public @Nullable Object written(String value) {
    if (value.isEmpty()) {
      return null;
    }
    return switch (kind) {
      case NUMBER -> Double.valueOf(value);
      case YES_NO -> Boolean.valueOf(value);
      case TEXT, CHOICE -> value;
    };
  }

  /** The value for a reader. */
  public String words(String value) {
    Object written = written(value);
    return written instanceof Double number
        ? Numbers.entered(number)
        : choices.stream()
            .filter(choice -> choice.name().equals(value))
            .findFirst()
            .map(Text::label)
            .orElseGet(() -> Sheet.text(written));
  }

  /** The cell's value, or a refusal of this column. */
  public String read(Cell cell) {
    if (cell.isEmpty()) {
      return "";
    } else if (cell.content() == Cell.Content.ERROR) {
      throw refusal(Text.of("cell_error", cell.text()));
    } else if (cell.content() == Cell.Content.DATE || cell.content() == Cell.Content.DURATION) {
      throw refusal(Text.of("workbook_dateCell"));
    }
    return switch (kind) {
      case TEXT -> cell.text();
      case NUMBER -> number(cell);
      case YES_NO -> yesOrNo(cell);
      case CHOICE -> choice(cell);
    };
  }

  /** Whether a value that has been through a spreadsheet is still the stored one. */
  public boolean isSame(String stored, String read) {
    if (kind == CellKind.NUMBER && !stored.isEmpty() && !read.isEmpty()) {
      double value = Double.parseDouble(stored);
      return Math.abs(value - Double.parseDouble(read)) <= ROUNDING * Math.abs(value);
    }
    return stored.equals(read) || Cell.of(stored).text().equals(read);
  }

  private String number(Cell cell) {
    try {
      double value =
          cell.content() == Cell.Content.NUMBER
              ? Double.parseDouble(cell.text())
              : TypedNumber.parse(cell.text()).doubleValue();
      if (!Double.isFinite(value)) {
        throw refusal(Text.of("invalid_number"));
      }
      return Numbers.editable(value);
    } catch (NumberFormatException notANumber) {
      throw refusal(String.valueOf(notANumber.getMessage()));
    }
  }

  private String yesOrNo(Cell cell) {
    if (!ChoiceWords.isYes(cell) && !ChoiceWords.isNo(cell)) {
      throw refusal(Text.of("invalid_oneOf", Text.of("yes") + ", " + Text.of("no")));
    }
    return Boolean.toString(ChoiceWords.isYes(cell));
  }

  /** By its constant, or its label in any language. */
  private String choice(Cell cell) {
    String sought = Keywords.plain(cell.text());
    return choices.stream()
        .filter(
            choice ->
                Keywords.plain(choice.name()).equals(sought)
                    || Stream.of(Language.values())
                        .anyMatch(
                            language ->
                                Keywords.plain(language.during(() -> Text.label(choice)))
                                    .equals(sought)))
        .map(Enum::name)
        .findFirst()
        .orElseThrow(
            () ->
                refusal(
                    Text.of(
                        "invalid_oneOf", choices.stream().map(Enum::name).collect(joining(", ")))));
  }

  private RefusedException refusal(String cause) {
    return RefusedException.invalid(field, cause);
  }
}
