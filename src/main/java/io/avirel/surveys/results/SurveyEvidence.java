package io.avirel.surveys.results;

import io.avirel.calc.opinion.Comparison;
import io.avirel.calc.opinion.Panel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How strong the answers behind a result are. It is worked out from them, as closing fixes them
 * too.
 *
 * @param asked how many questions were put to those who count, of which they {@code skipped} some
 * @param opposition how often two experts favour different situations of a pair
 * @param matrix the panel's comparisons, row over column
 */
public record SurveyEvidence(
    int people,
    int asked,
    int skipped,
    Agreement agreement,
    double opposition,
    List<ExpertPriorities> experts,
    List<List<Double>> matrix) {

  /** The experts' consensus in words. */
  public enum Agreement {
    NOT_MEASURED,
    OPPOSED,
    LOW,
    MODERATE,
    HIGH;

    /** Two equal camps are opposed in half of their meetings. */
    private static final double CAMPS = 0.4;

    private static final double DIVIDED = 0.25;

    /** Where the consensus starts to count as moderate, and as high. */
    private static final double MODERATE_FROM = 0.65;

    private static final double HIGH_FROM = 0.75;

    static Agreement of(Panel panel) {
      Double consensus = panel.consensus();
      double opposition = panel.opposition();
      if (consensus == null) {
        return NOT_MEASURED;
      } else if (opposition >= CAMPS) {
        return OPPOSED;
      } else if (opposition >= DIVIDED || consensus < MODERATE_FROM) {
        return LOW;
      }
      return consensus < HIGH_FROM ? MODERATE : HIGH;
    }
  }

  /**
   * One expert's own importance for each situation.
   *
   * @param consistency of the pairs that they judged; null if those cannot contradict each other
   */
  public record ExpertPriorities(
      String name,
      double weight,
      int judged,
      int pairs,
      @Nullable Double consistency,
      List<Double> importance) {
    public boolean inconsistent() {
      return consistency != null && consistency > Comparison.TOLERABLE_RATIO;
    }
  }
}
