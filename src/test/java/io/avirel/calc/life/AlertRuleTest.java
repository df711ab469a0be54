package io.avirel.calc.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AlertRuleTest {
  /** Months of 1,000 hours each. */
  private static List<AlertRule.Tally> months(IntStream baseline, int eachOfTheLatest) {
    return IntStream.concat(
            baseline, IntStream.of(eachOfTheLatest, eachOfTheLatest, eachOfTheLatest))
        .mapToObj(events -> new AlertRule.Tally(events, 1))
        .toList();
  }

  private static AlertLevel level(
      AlertRule.AlertMethod method, boolean population, List<AlertRule.Tally> months) {
    return new AlertRule(method, 2, population).applyTo(months).orElseThrow();
  }

  /** The advisory gives only the mean and the deviation; these twelve months have both. */
  @Test
  void deviationsOfMonthlyRatesGiveThePublishedLevel() {
    List<AlertRule.Tally> months =
        months(IntStream.of(17, 19, 19, 17, 25, 23, 22, 20, 19, 21, 24, 16), 26);

    AlertLevel published = level(AlertRule.AlertMethod.MONTHLY_DEVIATIONS, true, months);

    assertThat(published.mean()).isCloseTo(20.16667, within(1e-5));
    assertThat(published.level()).isCloseTo(25.69437, within(1e-5));
    assertThat(level(AlertRule.AlertMethod.MONTHLY_DEVIATIONS, false, months).deviation())
        .isCloseTo(published.deviation() * Math.sqrt(12 / 11.0), within(1e-12));
    assertThat(published.exceeded()).isTrue();
  }

  @Test
  void deviationsOfThreeMonthRatesAreThoseOfTheRunningRates() {
    // Months of 0 and 6 in turn give running rates of 2 and 4 in turn.
    AlertLevel level =
        level(
            AlertRule.AlertMethod.QUARTERLY_DEVIATIONS,
            true,
            months(IntStream.range(0, 12).map(month -> month % 2 * 6), 5));

    assertThat(level.level()).isCloseTo(3 + 2 * 1, within(1e-12));
    assertThat(level.exceeded()).isFalse();
  }

  @Test
  void theFactorGivesTwentySixForTwenty() {
    assertThat(
            level(
                    AlertRule.AlertMethod.FACTOR,
                    false,
                    months(IntStream.generate(() -> 20).limit(12), 27))
                .level())
        .isCloseTo(26, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"15,false", "16,true"})
  void poissonGivesThePublishedFifteen(int removals, boolean alerts) {
    List<AlertRule.Tally> months = new ArrayList<>();
    IntStream.range(0, 24)
        .forEach(month -> months.add(new AlertRule.Tally(month == 0 ? 16 : 2, 36.840 / 24)));
    IntStream.of(removals, 0, 0)
        .forEach(count -> months.add(new AlertRule.Tally(count, 5.895 / 3)));

    AlertLevel level = level(AlertRule.AlertMethod.POISSON, false, months);

    assertThat(level.mean() * 5.895).isCloseTo(9.92, within(0.005));
    assertThat(level.level() * 5.895).isCloseTo(15, within(1e-9));
    assertThat(level.exceeded()).isEqualTo(alerts);
  }

  @ParameterizedTest
  @EnumSource(AlertRule.AlertMethod.class)
  void elevenMonthsAreNoBaseline(AlertRule.AlertMethod method) {
    assertThat(new AlertRule(method, 2, false).applyTo(months(IntStream.range(0, 11), 99)))
        .isEmpty();
  }
}
