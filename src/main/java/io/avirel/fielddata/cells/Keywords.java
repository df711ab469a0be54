package io.avirel.fielddata.cells;

import java.text.Normalizer;

/** Compares headers and keywords as people do: by their letters and digits alone. */
public final class Keywords {
  private Keywords() {}

  public static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    Normalizer.normalize(text, Normalizer.Form.NFKC)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(letter -> plain.appendCodePoint(Character.toLowerCase(letter)));
    return plain.toString();
  }
}
