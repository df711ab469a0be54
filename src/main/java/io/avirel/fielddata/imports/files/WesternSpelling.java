package io.avirel.fielddata.imports.files;

import java.util.List;
import java.util.regex.Pattern;

/** Notices text of another Latin code page that has been read as Windows-1252. */
final class WesternSpelling {
  /** Western letters and signs where no Western language puts them. */
  private static final Pattern MISPLACED =
      Pattern.compile(
          String.join(
              "|",
              "(?U)\uFFFD",
              // Polish and Slovak
              "\\p{L}[¿¾¼£¥¯]\\p{L}|\\p{Ll}{2}[¹¿¾]|\\p{L}¹\\p{L}|\\b[£¯³][a-zó]{2}|(?<=\\p{L})(?<![mM]|in|ft|yd)³",
              "(?iu:œ(?![uil])|ñ(?![aeiouáéíóú])|ê(?:[dkgbzw]|c[^h])|[ijk]ê\\b|[aeioy]æ\\b)",
              // Czech, Slovene and Croatian
              "(?iu:[ìù]\\p{L}|è[aeiouáíék]|[aiouáí]è\\b|\\bè(?!re|me|s\\b)\\p{L}|[aiou]èn[aio])",
              "(?iu:ø[íáéì]|\\bs?[pt]ø[ei]|[øèìù].*[íáý]|[íáý].*[øèìù]|[aeiou]ø\\b|iæ)",
              // Hungarian and Romanian
              "(?iu:õ(?!e)|[myz]û(?!r)|ã[a-z&&[^oesi]])|[a-z]º[a-z]|\\b[ºª][a-z]{2}",
              "(?iu:\\p{L}{2}[bdgipstuvz]ã\\b|\\bîn)",
              // Mac Roman
              "\\p{Ll}[ŽŠŸŒ]|\\p{L}[ŽŠŸ]\\p{Ll}|\\bŽ[a-z&&[^aeiou]]|(?i:[a-z&&[^aeiouy]]š[a-z&&[^aeiouy]])",
              "\\p{L}[ˆ‡†ƒ‰§™‹›˜]\\p{Ll}|[ƒ†‡]\\p{Ll}{2}|\\p{Ll}[ˆ‡§]|[aeiou]–[aeo]s?\\b|i—n\\b"));

  /** Turkish ğ, ı and ş fall on letters that only Icelandic and Faroese have. */
  private static final Pattern TURKISH = Pattern.compile("[ðýþÐÝÞ]");

  private static final Pattern ICELANDIC = Pattern.compile("(?iu)[áíóúæø]|ð(?:ur|i)\\b");

  /** A few odd words are forgiven in a long file. */
  private static final int WORDS_TO_AN_ODD_ONE = 20;

  private WesternSpelling() {}

  /** Takes the distinct words that are not ASCII throughout. */
  static boolean isGarbled(List<String> words) {
    boolean isIcelandic = words.stream().anyMatch(ICELANDIC.asPredicate());
    long odd =
        words.stream()
            .filter(
                word ->
                    MISPLACED.matcher(word).find()
                        || (!isIcelandic && TURKISH.matcher(word).find()))
            .count();
    return odd > 0 && odd * WORDS_TO_AN_ODD_ONE >= words.size();
  }
}
