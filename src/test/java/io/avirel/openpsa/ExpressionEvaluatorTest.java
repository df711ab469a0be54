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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  private static String operation(String name, String arguments) {
    return tag(
        name,
        Stream.of(arguments.split(" "))
            .map(value -> number(Double.parseDouble(value)))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "abs,-0.3,0.3",
    "acos,0.8,0.6435011087932843",
    "asin,0.6,0.6435011087932843",
    "atan,0.75,0.6435011087932843",
    "cos,1,0.5403023058681398",
    "sin,1,0.8414709848078965",
    "tan,0.5,0.5463024898437905",
    "cosh,0,1",
    "sinh,0.5,0.5210953054937474",
    "tanh,0.5,0.4621171572600097",
    "exp,-1,0.3678794411714423",
    "log,2,0.6931471805599453",
    "log10,2,0.3010299956639812",
    "mod,7 3,1",
    "mod,2.75 0.5,0.25",
    "pow,0.5 3,0.125",
    "pow,-0.5 2,0.25",
    "pow,0 2,0",
    "sqrt,0.25,0.5",
    "ceil,0.2,1",
    "floor,1.8,1",
    "min,0.3 0.1 0.2,0.1",
    "max,0.1 0.3 0.2,0.3",
    "mean,0.1 0.2 0.6,0.3",
    "not,0,1",
    "not,2,0",
    "and,1 -2,1",
    "and,1 0,0",
    "or,0 2,1",
    "or,0 0,0",
    "eq,2 2,1",
    "eq,1 2,0",
    "df,2 2,0",
    "df,1 2,1",
    "lt,1 2,1",
    "lt,2 2,0",
    "gt,2 1,1",
    "gt,2 2,0",
    "leq,2 2,1",
    "leq,3 2,0",
    "geq,2 2,1",
    "geq,1 2,0",
    "ite,1 0.1 0.2,0.1",
    "ite,0 0.1 0.2,0.2"
  })
  void everyOperationHasItsValue(String name, String arguments, double expected) {
    assertThat(valueOf(operation(name, arguments))).isCloseTo(expected, withinPercentage(1e-9));
  }

  @Test
  void piAndTheMissionTimeAreConstants() {
    assertThat(valueOf(tag("div", "<pi/>", "<mission-time/>"))).isEqualTo(Math.PI / 8_760);
    assertRefused("<mission-time value='10'/>", "<mission-time>");
  }

  @Test
  void theFirstCaseThatHoldsIsTheOnlyOneWorkedOut() {
    String never = tag("case", number(0), operation("div", "1 0"));
    assertThat(
            valueOf(
                tag(
                    "switch",
                    never,
                    operation("case", "1 0.2"),
                    operation("case", "1 0.3"),
                    number(0.4))))
        .isEqualTo(0.2);
    assertThat(valueOf(tag("switch", never, number(0.4)))).isEqualTo(0.4);
    assertRefused(tag("switch", never), "<switch> in A");
  }

  @Test
  void aTinyProbabilitySurvivesSubtractionFromOne() {
    String survives = operation("exp", "-1e-20");
    assertThat(valueOf(tag("sub", number(1), survives))).isCloseTo(1e-20, withinPercentage(1e-9));
    assertThat(valueOf(tag("add", tag("neg", tag("mul", survives, survives)), number(1))))
        .isCloseTo(2e-20, withinPercentage(1e-9));
    assertThat(valueOf(tag("sub", number(1), tag("pow", operation("sub", "1 1e-20"), number(3)))))
        .isCloseTo(3e-20, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "log,0",
    "log,-1",
    "sqrt,-1",
    "acos,2",
    "mod,1 0",
    "pow,-1 0.5",
    "pow,0 -1",
    "exp,1000"
  })
  void anUndefinedResultIsRefusedEvenInACondition(String name, String arguments) {
    assertRefused(
        tag("gt", operation(name, arguments), number(0)),
        "file0, line 4: the arguments of <" + name + "> in A");
  }

  @Test
  void aResultThatIsNoProbabilityIsRefused() {
    assertRefused(operation("exp", "1"), "file0, line 4: the probability of A is 2.718");
    assertRefused(operation("log", "0.5"), "file0, line 4: the probability of A is -0.693");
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
