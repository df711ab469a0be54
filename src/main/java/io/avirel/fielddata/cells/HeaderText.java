package io.avirel.fielddata.cells;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A header in its two parts: "Time on wing (cycles)" is the stem "Time on wing" with the qualifier
 * "cycles".
 */
public record HeaderText(String whole, String stem, String qualifier) {
  private static final int MAX_LENGTH = 100;
  private static final Pattern QUALIFIER =
      Pattern.compile("\\s*[(\\[].*|,[^,]{1,8}$", Pattern.DOTALL);

  /** A longer text is a remark, and has no parts. */
  public static HeaderText of(String header) {
    String text = header.length() > MAX_LENGTH ? "" : header;
    Matcher qualifier = QUALIFIER.matcher(text);
    return qualifier.find()
        ? new HeaderText(text, text.substring(0, qualifier.start()), qualifier.group())
        : new HeaderText(text, text, "");
  }

  /** The words of a text in lower case, also where only capitals part them. */
  public static List<String> words(String text) {
    return Stream.of(
            text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})", " ")
                .toLowerCase(Locale.ROOT)
                .split("[^\\p{L}\\d]+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
