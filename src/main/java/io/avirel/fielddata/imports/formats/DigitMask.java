package io.avirel.fielddata.imports.formats;

import io.avirel.fielddata.cells.Cell;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A format that spells a whole number as a code, such as 000-0000-000 or 000000.
 *
 * @param places a 0 for each digit that is always shown, and a # for each other
 * @param literals the text before each place, and after the last
 */
record DigitMask(String places, List<String> literals) {
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|.");
  private static final Pattern GROUP_MARKS = Pattern.compile("[\\h,.'’]*");
  private static final Pattern CODE_PREFIX = Pattern.compile("\\(|[\\p{L}\\d][\\p{L}\\d/.-]*");
  private static final Pattern CODE_SUFFIX = Pattern.compile("-[\\p{L}\\d-]+|/\\d+|[A-GI-Z]");
  private static final Pattern LOCAL_CURRENCY = Pattern.compile("(?iu)(kr|fr|rs|zł|грн)\\.?");
  private static final Pattern GROUPED =
      Pattern.compile("\\D*[1-9]\\d{0,2}([\\h,.'’]\\d{2,3})*[\\h,.'’]\\d{3}\\D*");

  /** Empty if the format shows a quantity, whose value must be kept whole. */
  static Optional<DigitMask> of(String code) {
    StringBuilder places = new StringBuilder();
    List<String> literals = new ArrayList<>();
    StringBuilder literal = new StringBuilder();
    for (String token : TOKEN.matcher(code).results().map(found -> found.group()).toList()) {
      switch (token.charAt(0)) {
        case '0', '#' -> {
          places.append(token);
          literals.add(literal.toString());
          literal.setLength(0);
        }
        case '.', ',', '%', '?', '@', 'E', 'e' -> {
          return Optional.empty();
        }
        case '"' -> literal.append(token.replace("\"", ""));
        case '\\' -> literal.append(token.substring(1));
        case '[' -> literal.append(token.matches("\\[\\$[^-].*") ? "¤" : "");
        case '_', '*' -> {}
        default -> literal.append(token);
      }
    }
    literals.add(literal.toString());
    return places.isEmpty() ? Optional.empty() : withoutUnits(places.toString(), literals);
  }

  /** For a file that stores the shown text beside the number, in place of a format code. */
  static Cell asShown(Cell number, String shown) {
    String digits = shown.replaceAll("\\D", "");
    if (shown.length() > 100
        || !digits.replaceFirst("^0+(?=.)", "").equals(number.text())
        || shown.matches("\\D*\\d+[.,]\\d+\\D*")
        || GROUPED.matcher(shown).matches()) {
      return number;
    }
    return withoutUnits("0".repeat(digits.length()), List.of(shown.split("\\d", -1)))
        .map(mask -> mask.apply(number.text()))
        .orElse(number);
  }

  private static Optional<DigitMask> withoutUnits(String places, List<String> literals) {
    String prefix = literals.get(0);
    String suffix = literals.get(places.length());
    String between = String.join("", literals.subList(1, places.length()));
    boolean isGrouping = places.endsWith("##0") || places.endsWith("###");
    boolean isCode =
        (isGrouping ? !GROUP_MARKS.matcher(between).matches() : !between.isEmpty())
            || (CODE_PREFIX.matcher(prefix).matches()
                && !isCurrency(prefix)
                && (places.startsWith("00") || prefix.endsWith("-")))
            || (CODE_SUFFIX.matcher(suffix).matches() && places.startsWith("000"));
    boolean isPadding = prefix.isEmpty() && suffix.isEmpty() && between.isEmpty();
    return isCode || isPadding ? Optional.of(new DigitMask(places, literals)) : Optional.empty();
  }

  private static boolean isCurrency(String text) {
    return LOCAL_CURRENCY.matcher(text).matches()
        || Currency.getAvailableCurrencies().stream()
            .anyMatch(currency -> currency.getCurrencyCode().equals(text));
  }

  /** Digits fill the places from the right, and the first place takes all that are left. */
  Cell apply(String digits) {
    StringBuilder shown = new StringBuilder();
    int extra = digits.length() - places.length();
    for (int place = 0; place < places.length(); place++) {
      shown.append(literals.get(place));
      if (place + extra >= 0) {
        shown.append(digits, place == 0 ? 0 : place + extra, place + extra + 1);
      } else if (places.charAt(place) == '0') {
        shown.append('0');
      }
    }
    String text = shown.append(literals.get(places.length())).toString();
    // Leading zeros alone leave it a number.
    return literals.stream().allMatch(String::isEmpty)
        ? new Cell(text, Cell.Content.NUMBER)
        : Cell.of(text);
  }
}
