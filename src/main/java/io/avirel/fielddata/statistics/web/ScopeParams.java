package io.avirel.fielddata.statistics.web;

import io.avirel.calc.Require;
import io.avirel.calc.life.AlertLevel;
import io.avirel.calc.life.RateEstimate;
import io.avirel.fielddata.cells.TypedMonth;
import io.avirel.fielddata.statistics.StatisticsScope;
import io.avirel.platform.text.Text;
import io.avirel.platform.text.TypedNumber;
import io.avirel.platform.validation.RefusedException;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query parameters that choose a {@link StatisticsScope}. */
public class ScopeParams {
  @RestQuery @Nullable String fleet;
  @RestQuery @Nullable String from;
  @RestQuery @Nullable String to;
  @RestQuery @Nullable String confidence;
  @RestQuery @Nullable String k;

  public StatisticsScope scope() {
    if (fleet != null && !fleet.matches("\\d{0,18}")) {
      throw RefusedException.invalid("fleet", Text.of("invalid_wholeNumber"));
    }
    StatisticsScope scope =
        new StatisticsScope(
            fleet == null || fleet.isEmpty() ? null : Long.valueOf(fleet),
            TypedMonth.parse("from", from),
            TypedMonth.parse("to", to),
            number("confidence", confidence, RateEstimate.USUAL_CONFIDENCE, 0.5, 0.999),
            number("k", k, AlertLevel.USUAL_DEVIATIONS, 0, 10));
    if (scope.from() != null && scope.to() != null && scope.from().isAfter(scope.to())) {
      throw RefusedException.invalid("from", Text.of("invalid_period"));
    }
    return scope;
  }

  private static double number(
      String name, @Nullable String text, double usual, double least, double most) {
    try {
      return text == null || text.isBlank()
          ? usual
          : Require.between(name, TypedNumber.parse(text).doubleValue(), least, most);
    } catch (NumberFormatException notANumber) {
      throw RefusedException.invalid(name, String.valueOf(notANumber.getMessage()));
    }
  }
}
