package io.avirel.fielddata.cells;

import java.text.Normalizer;

/** Compares headers and keywords as people do: by their letters and digits alone. */
public final class Keywords {
  private Keywords() {}

  /** A code without what spreadsheets and typists change: case, signs and leading zeros. */
  public static String plainCode(String code) {
    String plain = plain(code);
    int start = 0;
    while (start < plain.length() - 1 && plain.charAt(start) == '0') {
      start++;
    }
    return plain.substring(start);
  }

  public static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    Normalizer.normalize(text, Normalizer.Form.NFKC)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(letter -> plain.appendCodePoint(Character.toLowerCase(letter)));
    return plain.toString();
  }
}
