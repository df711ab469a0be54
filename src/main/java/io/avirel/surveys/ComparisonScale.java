package io.avirel.surveys;

/** The two-sided scale. Step 0 is "equally"; steps 1 to 8 favour the first situation. */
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
}
