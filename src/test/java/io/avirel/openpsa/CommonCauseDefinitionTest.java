package io.avirel.openpsa;

import static io.avirel.openpsa.Models.gate;
import static io.avirel.openpsa.Models.model;
import static io.avirel.openpsa.Models.number;
import static io.avirel.openpsa.Models.tag;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.avirel.calc.structure.Allowance;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommonCauseDefinitionTest {
  /** Each factor is a value, or level:value. The members have the probability 0.01. */
  private static FaultTree voting(String model, int needed, int size, String factors) {
    String[] members =
        IntStream.range(0, size)
            .mapToObj(index -> "<basic-event name='M" + index + "'/>")
            .toArray(String[]::new);
    return Models.read(
        model(
            gate("Top", tag("atleast min='" + needed + "'", members))
                + tag(
                    "define-CCF-group name='Pumps' model='" + model + "'",
                    tag("members", members),
                    tag(
                        "factors",
                        Stream.of(factors.split(" "))
                            .map(CommonCauseDefinitionTest::factor)
                            .toArray(String[]::new)),
                    tag("distribution", number(0.01)))));
  }

  private static String factor(String text) {
    int colon = text.indexOf(':');
    return tag(
        colon < 0 ? "factor" : "factor level='" + text.substring(0, colon) + "'",
        number(Double.parseDouble(text.substring(colon + 1))));
  }

  /** The figures come from exact fractions, over every set of failed members. */
  @ParameterizedTest
  @CsvSource({
    "MGL,2,2,0.2,0.002063872",
    "MGL,2,3,0.1 0.3,0.0015905337362276",
    "MGL,4,4,4:0.3 2:0.1 3:0.2,6.2197620718322e-05",
    "MGL,3,3,0.1 0,1.4964160421659e-05",
    "alpha-factor,2,3,0.95 0.04 0.01,0.0016535349422172",
    "alpha-factor,3,4,1:0.9 0.05 3:0.03 0.02,0.0017374401308956",
    "phi-factor,2,3,0.9 0.07 0.03,0.002638863590146",
    "alpha-factor,5,8,0.9 0.04 0.02 0.01 0.01 0.01 0.005 0.005,0.0019178542746168"
  })
  void everyModelGivesItsProbability(
      String model, int needed, int size, String factors, double expected) {
    assertThat(voting(model, needed, size, factors).solve(Allowance.SMALL).probability())
        .isCloseTo(expected, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "MGL,3,0.1,each level from 2 to 3",
    "MGL,3,1:0.1 2:0.1,each level from 2 to 3",
    "MGL,3,2:0.1 2:0.1,each level from 2 to 3",
    "alpha-factor,2,0.9 0.05 0.05,each level from 1 to 2",
    "alpha-factor,2,0 0,out of range",
    "alpha-factor,2,0.9 1.5,outside 0 to 1",
    "phi-factor,2,0.5 0.1,sum to 1",
    "MGL,9,0.1,at most 8",
    "alpha-factor,64,0.1,at most 8"
  })
  void aFaultyGroupIsRefusedByName(String model, int size, String factors, String words) {
    assertThatThrownBy(() -> voting(model, 2, size, factors))
        .hasMessageContainingAll("file0, line 4", "Pumps", words);
  }
}
