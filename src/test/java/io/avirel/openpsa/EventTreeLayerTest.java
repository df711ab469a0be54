package io.avirel.openpsa;

import static io.avirel.openpsa.Models.event;
import static io.avirel.openpsa.Models.gate;
import static io.avirel.openpsa.Models.model;
import static io.avirel.openpsa.Models.number;
import static io.avirel.openpsa.Models.tag;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.avirel.calc.structure.Allowance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventTreeLayerTest {
  private static final String TREES =
      model(
          gate("Top", tag("or", "A", "H"))
              + gate("Other", tag("and", "A", "Elsewhere"))
              + event("A", "<parameter name='P'/>")
              + tag("define-parameter name='P'", number(0.1))
              + tag("define-house-event name='H'")
              + tag("define-house-event name='Elsewhere'"));

  private static double probabilityBeside(String... definitions) {
    return Models.read(TREES, tag("opsa-mef", definitions)).solve(Allowance.SMALL).probability();
  }

  @Test
  void whatCannotChangeTheTopGateIsSkipped() {
    assertThat(
            probabilityBeside(
                tag("define-parameter name='Starts' unit='years-1'", number(3)),
                tag(
                    "define-initiating-event name='I'",
                    tag("collect-expression", "<parameter name='Starts'/>")),
                tag("define-consequence name='C'", "<sequence name='S'/>"),
                tag("define-alignment name='Year'", "<define-phase name='All' time-fraction='1'/>"),
                tag(
                    "define-rule name='R'",
                    tag("set-house-event name='Elsewhere'", "<constant value='true'/>"))))
        .isEqualTo(0.1);
  }

  @ParameterizedTest
  @CsvSource({
    "set-house-event name='H',<set-house-event> changes H",
    "set-basic-event name='A',<set-basic-event> changes A",
    "set-parameter name='P',<set-parameter> changes P",
    "set-gate name='Top',<set-gate> changes Top",
    "set-gate name='Z',Z is undefined",
    "define-substitution,<define-substitution>",
    "include file='more.xml',<include>"
  })
  void whatCouldChangeItIsRefusedByName(String instruction, String words) {
    assertThatThrownBy(
            () ->
                probabilityBeside(
                    tag("define-event-tree name='E'", tag("initial-state", tag(instruction)))))
        .hasMessageContainingAll("file1, line 1", words);
  }

  @Test
  void aSubstitutionIsRefused() {
    assertThatThrownBy(() -> probabilityBeside(tag("define-substitution")))
        .hasMessageContaining("<define-substitution>");
  }
}
