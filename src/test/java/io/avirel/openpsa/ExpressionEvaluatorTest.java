package io.avirel.openpsa;

import static io.avirel.openpsa.Models.event;
import static io.avirel.openpsa.Models.gate;
import static io.avirel.openpsa.Models.model;
import static io.avirel.openpsa.Models.number;
import static io.avirel.openpsa.Models.tag;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.avirel.calc.InvalidModelException;
import io.avirel.calc.structure.Allowance;
import org.junit.jupiter.api.Test;

class ExpressionEvaluatorTest {
  private static double valueOf(String expression) {
    return Models.read(model(gate("Top", "<event name='A'/>") + event("A", expression)))
        .solve(Allowance.SMALL)
        .probability();
  }

  private static String bin(double upper, double weight) {
    return tag("bin", number(upper), number(weight));
  }

  @Test
  void arithmeticRunsFromLeftToRight() {
    String sum = tag("add", number(0.5), tag("neg", number(0.1)), number(0.2));

    assertThat(valueOf(tag("div", tag("sub", sum, number(0.2), number(0.1)), number(2), number(3))))
        .isCloseTo(0.05, withinPercentage(1e-9));
  }

  @Test
  void aHistogramGivesTheWeightedMeanOfItsBinsMiddles() {
    assertThat(valueOf(tag("histogram", number(0.1), bin(0.2, 3), bin(0.6, 1))))
        .isCloseTo((3 * 0.15 + 0.4) / 4, withinPercentage(1e-9));
  }

  @Test
  void whatHasNoValueIsRefusedByName() {
    assertRefused(tag("histogram", number(0.3), bin(0.2, 1)), "histogram");
    assertRefused(tag("histogram", number(0.1), bin(0.2, 2), bin(0.3, -1)), "histogram");
    assertRefused(tag("histogram", number(0.1), bin(0.2, 0)), "histogram");
    assertRefused(tag("div", number(1), number(0)), "div");
  }

  private static void assertRefused(String expression, String name) {
    assertThatThrownBy(() -> valueOf(expression))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining(name);
  }
}
