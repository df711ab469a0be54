package io.avirel.surveys;

import io.avirel.platform.text.Text;

/** The two-sided scale in words. Step 0 is "equally"; steps 1 to 8 favour the first situation. */
public final class ComparisonScale {
  public static final int STRONGEST_STEP = 8;

  private ComparisonScale() {}

  public static double value(int step) {
    return step >= 0 ? step + 1 : 1.0 / (1 - step);
  }

  public static int nearestStep(double value) {
    int strength = (int) Math.min(STRONGEST_STEP, Math.round(Math.max(value, 1 / value)) - 1);
    return value >= 1 ? strength : -strength;
  }

  /** The value with the situations called A and B, as in "A, clearly more". */
  public static String words(double value) {
    int step = nearestStep(value);
    return step == 0
        ? Text.of("scale_0")
        : Text.of(step > 0 ? "scale_first" : "scale_second", Text.of("scale_" + Math.abs(step)));
  }
}
