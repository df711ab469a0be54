package io.avirel.fielddata.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The words that stand for each of a column's choices. The header decides what yes and no mean. */
public final class ChoiceWords {
  private static final List<String> YES = List.of("yes", "y", "true", "1", "x", "так", "да");
  private static final List<String> NO = List.of("no", "n", "false", "0", "ні", "нет");

  private final RecordColumn column;
  private final Map<String, String> byWord = new HashMap<>();

  /**
   * A header that is itself one of the first two choices, such as NFF or Censored, makes a column
   * of yes and no.
   */
  public ChoiceWords(RecordColumn column, String header) {
    this.column = column;
    column
        .choices()
        .forEach((value, spellings) -> spellings.forEach(word -> byWord.put(word, value)));
    List<String> pair = column.choices().keySet().stream().limit(2).toList();
    String affirmed = byWord.getOrDefault(Keywords.plain(HeaderText.of(header).stem()), "");
    if (pair.contains(affirmed)) {
      YES.forEach(word -> byWord.put(word, affirmed));
      NO.forEach(word -> byWord.put(word, pair.get(1 - pair.indexOf(affirmed))));
    }
  }

  /** Makes yes, no and the numbers unknown, where tools differ on what they mean. */
  public ChoiceWords withoutYesAndNo() {
    YES.forEach(byWord::remove);
    NO.forEach(byWord::remove);
    return this;
  }

  public static boolean isYes(Cell cell) {
    return YES.contains(plain(cell));
  }

  public static boolean isNo(Cell cell) {
    return NO.contains(plain(cell));
  }

  /** As a value is compared: −1 is not 1, but 1.0 is. */
  public static String plain(Cell cell) {
    String text = cell.text().matches("-?\\d+\\.0") ? cell.text().replace(".0", "") : cell.text();
    String word = Keywords.plain(text);
    return word.isEmpty() ? text : text.startsWith("-") ? "-" + word : word;
  }

  String valueOf(Cell cell) {
    String value = byWord.get(cell.text());
    value = value == null ? byWord.get(plain(cell)) : value;
    if (value == null) {
      throw new UnreadableCellException(
          UnreadableCellException.Doubt.UNKNOWN_VALUE,
          "cell_choice",
          cell.text(),
          String.join(", ", column.choices().keySet()));
    }
    return value;
  }
}
