package io.avirel.calc.opinion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortDesignTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})
  void connectsAllSituationsWithAboutThreeComparisonsEach(int size) {
    List<Pair> asked = ShortDesign.pairs(size);

    assertThat(answers(size, asked, pair -> 1).unconnected()).isEmpty();
    assertThat(
            IntStream.range(0, size)
                .mapToLong(
                    situation ->
                        asked.stream()
                            .filter(pair -> pair.first() == situation || pair.second() == situation)
                            .count()))
        .allSatisfy(count -> assertThat(count).isBetween(Math.min(3L, size - 1), 4L));
  }

  @Test
  void itsStatedCostIsWhatNoisyAnswersShow() {
    Random random = new Random(17);
    SummaryStatistics full = new SummaryStatistics();
    SummaryStatistics shortened = new SummaryStatistics();
    SummaryStatistics fullRatio = new SummaryStatistics();
    SummaryStatistics shortRatio = new SummaryStatistics();
    for (int trial = 0; trial < 400; trial++) {
      note(
          answers(12, Pair.all(12), pair -> Math.exp(0.3 * random.nextGaussian())),
          full,
          fullRatio);
      note(
          answers(12, ShortDesign.pairs(12), pair -> Math.exp(0.3 * random.nextGaussian())),
          shortened,
          shortRatio);
    }

    assertThat(shortened.getQuadraticMean() / full.getQuadraticMean())
        .isCloseTo(ShortDesign.errorFactor(12), within(0.1));
    assertThat(shortRatio.getMean() / fullRatio.getMean()).isCloseTo(1, within(0.1));
    assertThat(ShortDesign.errorFactor(4)).isCloseTo(1, within(1e-12));
  }

  /** All true weights are equal, so each logarithm of a ratio is an error. */
  private static void note(
      Judgements judgements, SummaryStatistics errors, SummaryStatistics ratios) {
    List<Double> weights = judgements.completed().weights();
    Pair.all(weights.size())
        .forEach(
            pair ->
                errors.addValue(Math.log(weights.get(pair.first()) / weights.get(pair.second()))));
    ratios.addValue(judgements.testedConsistency().orElseThrow());
  }

  private static Judgements answers(int size, List<Pair> asked, ToDoubleFunction<Pair> value) {
    return Judgements.of(
        Pair.all(size).stream()
            .map(pair -> asked.contains(pair) ? (Double) value.applyAsDouble(pair) : null)
            .toList());
  }
}
