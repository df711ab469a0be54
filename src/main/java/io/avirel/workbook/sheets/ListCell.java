package io.avirel.workbook.sheets;

import static java.util.stream.Collectors.joining;

import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.form.Form;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A list in one cell: {@code a; b}, with quotes around an item that holds a semicolon. */
final class ListCell {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setDelimiter(';').setIgnoreSurroundingSpaces(true).get();

  private ListCell() {}

  static String of(Stream<String> items) {
    return items
        .map(item -> item.matches("[^;\"\\v]*") ? item : '"' + item.replace("\"", "\"\"") + '"')
        .collect(joining("; "));
  }

  /** Items such as {@code loss = 0.9}. */
  static <T> String ofPairs(List<T> items, Function<T, String> name, ToDoubleFunction<T> number) {
    return of(
        items.stream()
            .map(item -> name.apply(item) + " = " + Numbers.editable(number.applyAsDouble(item))));
  }

  /** The items in the row's field. A line break parts them too. */
  static List<String> in(Form row, String field) {
    try (CSVParser parser = CSVParser.parse(row.value(field), FORMAT)) {
      return parser.stream().flatMap(CSVRecord::stream).filter(item -> !item.isEmpty()).toList();
    } catch (IOException | UncheckedIOException unpaired) {
      throw RefusedException.invalid(field, Text.of("workbook_badQuotes"));
    }
  }

  /**
   * Spreads the field's pairs over the rows of a form's list, as {@code modes[0].name} and {@code
   * modes[0].share}.
   */
  static void spreadPairs(Form row, String field, String name, String number) {
    row.withRows(
        field,
        in(row, field),
        (item, cells) -> {
          int sign = item.lastIndexOf('=');
          if (sign < 0) {
            throw RefusedException.invalid(field, Text.of("workbook_notAPair", item));
          }
          cells.put(name, item.substring(0, sign));
          cells.put(number, item.substring(sign + 1));
        });
  }
}
