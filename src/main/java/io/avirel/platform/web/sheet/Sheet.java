package io.avirel.platform.web.sheet;

import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table whose cells are text, numbers, dates, constants or null. Its rows are read once. */
public record Sheet(String name, List<String> headers, Stream<List<@Nullable Object>> rows) {
  public static List<@Nullable Object> row(@Nullable Object... cells) {
    return Arrays.asList(cells);
  }

  public static List<@Nullable Object> startingWith(
      List<? extends @Nullable Object> cells, Object... first) {
    List<@Nullable Object> row = new ArrayList<>(List.of(first));
    row.addAll(cells);
    return row;
  }

  /** A sheet with a row for each item, named by the text of {@code nameKey}. */
  public static <T> Sheet of(String nameKey, List<T> items, List<SheetColumn<T>> columns) {
    return of(
        nameKey,
        columns.stream().map(SheetColumn::headerKey).toList(),
        items,
        item ->
            columns.stream().<@Nullable Object>map(column -> column.value().apply(item)).toList());
  }

  /** A sheet whose name and headers are the texts of these keys. */
  public static <T> Sheet of(
      String nameKey,
      List<String> headerKeys,
      List<T> items,
      Function<T, List<@Nullable Object>> row) {
    return new Sheet(
        Text.of(nameKey), headerKeys.stream().map(Text::of).toList(), items.stream().map(row));
  }

  public static String text(@Nullable Object cell) {
    if (cell instanceof Enum<?> constant) {
      return Text.label(constant);
    } else if (cell instanceof Boolean yes) {
      return Text.of(yes ? "yes" : "no");
    } else if (cell instanceof Double number && Double.isFinite(number)) {
      return Numbers.editable(number);
    }
    return cell == null ? "" : cell.toString();
  }
}
