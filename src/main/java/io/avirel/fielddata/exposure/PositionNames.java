package io.avirel.fielddata.exposure;

import io.avirel.fielddata.cells.Keywords;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the spellings of one position alike: 1, 01, #1 and No. 1, or L, LH and Left. */
final class PositionNames {
  private static final Pattern NUMBERED =
      Pattern.compile("(?:sys|system|unit|ch|channel|pos|position)?(?:n|no|nr)?0*(\\d+)");

  private PositionNames() {}

  static String plain(String position) {
    String letters = Keywords.plain(position);
    Matcher number = NUMBERED.matcher(letters);
    if (number.matches()) {
      return number.group(1);
    }
    return switch (letters) {
      case "lh", "left" -> "l";
      case "rh", "right" -> "r";
      case "ctr", "centre", "center" -> "c";
      default -> letters;
    };
  }
}
