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
import io.avirel.calc.structure.Importance;
import io.avirel.calc.structure.Solution;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenPsaReaderTest {
  private static Solution solve(String... files) {
    return Models.read(files).solve(Allowance.SMALL);
  }

  private static void assertGives(double expected, String... files) {
    assertThat(solve(files).probability()).isCloseTo(expected, withinPercentage(1e-9));
  }

  private static void assertRefused(String model, String... words) {
    assertThatThrownBy(() -> Models.read(model))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContainingAll(words);
  }

  private static String oneEvent(String law, String arguments) {
    return model(
        gate("Top", "<event name='A'/>")
            + event(
                "A",
                tag(
                    law,
                    Stream.of(arguments.split(" "))
                        .map(
                            value ->
                                value.equals("t")
                                    ? "<system-mission-time/>"
                                    : number(Double.parseDouble(value)))
                        .toArray(String[]::new))));
  }

  @Test
  void votingGatesAreExactDownToTinyProbabilities() {
    assertGives(0.104, Models.of(tag("atleast min='2'", "A", "B", "C"), 0.2, 0.2, 0.2));
    assertGives(
        6e-10 - 8e-15 + 3e-20,
        Models.of(tag("atleast min='2'", "A", "B", "C", "D"), 1e-5, 1e-5, 1e-5, 1e-5));
    assertGives(
        1e-20, Models.of(tag("atleast min='4'", "A", "B", "C", "D"), 1e-5, 1e-5, 1e-5, 1e-5));
  }

  @Test
  void anEventInEveryCutSetHasInfiniteReductionWorth() {
    List<Importance> importances =
        solve(Models.of(tag("or", tag("and", "A", "B"), tag("and", "A", "C")), 0.1, 0.2, 0.3))
            .importances();
    assertThat(importances.get(0).riskReductionWorth()).isInfinite().isPositive();
    assertThat(importances.get(0).fussellVesely()).isCloseTo(1, withinPercentage(1e-9));
    assertThat(importances.get(1).riskReductionWorth())
        .isCloseTo(0.44 / 0.3, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"and,true,0.1,1", "and,false,0,0", "or,true,1,1", "or,false,0.1,1"})
  void aHouseEventIsAConstant(String gate, boolean value, double probability, int cutSets) {
    Solution solution =
        solve(
            model(
                gate("Top", tag(gate, "A", "H"))
                    + event("A", number(0.1))
                    + tag("define-house-event name='H'", "<constant value='" + value + "'/>")));
    assertThat(solution.probability()).isEqualTo(probability);
    assertThat(solution.cutSets(5).count()).isEqualTo(cutSets);
  }

  @Test
  void aNegatedGateStaysNegatedForBothParents() {
    assertGives(
        0.9 * 0.8 * (1 - 0.7 * 0.6),
        model(
            gate("Top", tag("or", tag("and", "N", "C"), tag("and", "N", "D")))
                + gate("N", tag("not", tag("or", "A", "B")))
                + event("A", number(0.1))
                + event("B", number(0.2))
                + event("C", number(0.3))
                + event("D", number(0.4))));
  }

  @ParameterizedTest
  @CsvSource({
    "imply,0.92",
    "iff,0.74",
    "cardinality min='1' max='1',0.26",
    "cardinality min='0' max='1',0.98",
    "cardinality min='1' max='2',0.28"
  })
  void compoundConnectivesFollowTheirTruthTables(String connective, double expected) {
    assertGives(expected, Models.of(tag(connective, "A", "B"), 0.1, 0.2));
    assertGives(expected, Models.of(tag("and", "<true/>", tag(connective, "A", "B")), 0.1, 0.2));
  }

  @ParameterizedTest
  @CsvSource({
    "xfta-dialect,0.0298",
    "tree-beside-event-tree,0.006988",
    "alpha-and-mgl,0.00103416240147",
    "exp-and-pow,0.00971302124897"
  })
  void filesOfOtherToolsAreReadAsTheyAre(String name, double expected) throws IOException {
    Solution solution =
        solve(Files.readString(Path.of("src/test/resources/imports/awkward", name + ".xml")));
    assertThat(solution.probability()).isCloseTo(expected, withinPercentage(1e-8));
    assertThat(solution.cutSets(5).count()).isEqualTo(2);
  }

  @Test
  void aRepeatedInputIsHarmlessUnlessItCouldCount() {
    assertGives(0.02, Models.of(tag("and", "A", "A", "B"), 0.1, 0.2));
    assertGives(0.28, Models.of(tag("or", "A", "B", "A"), 0.1, 0.2));
    assertRefused(Models.of(tag("atleast min='2'", "A", "A", "B"), 0.1, 0.2), "same input twice");
  }

  @Test
  void aLabelledGateMayHaveOneInput() {
    FaultTree tree =
        Models.read(Models.of("<label>Just &lt;A&gt;</label><basic-event name='A'/>", 0.1));
    assertThat(tree.top().label()).isEqualTo("Just <A>");
    assertThat(tree.solve(Allowance.SMALL).probability()).isEqualTo(0.1);
  }

  @ParameterizedTest
  @CsvSource({
    "exponential,1e-15 1,1e-15",
    "GLM,0 1e-15 0 1,1e-15",
    "Weibull,1e15 1 0 1,1e-15",
    "Weibull,100 2 9000 t,0",
    "periodic-test,1e-15 10 5 16,1e-15",
    "uniform-deviate,0.1 0.3,0.2",
    "normal-deviate,0.2 0.01,0.2",
    "lognormal-deviate,0.01 3 0.95,0.01",
    "gamma-deviate,2 0.05,0.1",
    "beta-deviate,1 3,0.25",
    "mul,0.5 0.5 0.5,0.125"
  })
  void expressionsKeepTheirDigits(String law, String arguments, double expected) {
    assertGives(expected, oneEvent(law, arguments));
  }

  /** The figures are those that SCRAM 0.16.2 prints. */
  @ParameterizedTest
  @CsvSource({
    "GLM,0.01 1e-4 0.02 t,0.00497512",
    "Weibull,20000 1.5 100 t,0.24793",
    "periodic-test,1e-4 720 100 t,0.001998",
    "periodic-test,1e-4 730 730 t,0.0703992",
    "periodic-test,7e-4 4e-2 720 100 t,0.186149",
    "periodic-test,1e-3 1e-3 720 100 t,0.590622",
    "periodic-test,7e-4 6e-4 4e-3 120 4740 0.01 20 1 0.9 0.01 t,0.197644",
    "periodic-test,7e-4 6e-4 4e-3 120 4750 0.01 70 0 0.9 0.01 t,0.973132",
    "periodic-test,7e-4 6e-4 4e-3 120 4750 0.01 70 1 0.9 0.01 t,0.195164",
    "lognormal-deviate,-5 1,0.011109"
  })
  void lawsAgreeWithAnotherTool(String law, String arguments, double expected) {
    assertThat(solve(oneEvent(law, arguments)).probability())
        .isCloseTo(expected, withinPercentage(1e-3));
  }

  @Test
  void filesComponentsAndParametersMakeOneModel() {
    String component =
        tag(
            "define-component name='%s' role='private'",
            gate("G", tag("or", "E", "Shared")), event("E", "<parameter name='P'/>"));
    String data =
        tag(
            "opsa-mef",
            tag(
                "model-data",
                tag("define-parameter name='P'", number(0.1)),
                event("Shared", number(0.5))));
    assertGives(
        0.5 + 0.5 * 0.01,
        model(
            gate("Top", tag("and", "L.G", "FT.R.G"))
                + component.formatted("L")
                + component.formatted("R")),
        data);
  }

  @Test
  void aBetaFactorGroupFailsTogether() {
    String group =
        tag(
            "define-CCF-group name='Pair' model='%s'",
            tag("members", "<basic-event name='A'/>", "<basic-event name='B'/>"),
            tag("distribution", number(0.1)),
            tag("factor level='2'", number(0.2)));
    assertGives(
        0.02 + 0.98 * 0.08 * 0.08,
        model(gate("Top", tag("and", "A", "B")) + group.formatted("beta-factor")));
    assertRefused(
        model(gate("Top", tag("and", "A", "B")) + group.formatted("binomial")),
        "line 4",
        "binomial");
  }

  @Test
  void whatCannotBeReadIsRefusedByNameAndLine() {
    assertRefused(Models.of(tag("pand", "A", "B"), 0.1, 0.2), "file0, line 3", "<pand>");
    assertRefused(Models.of(tag("or", "A", "Z"), 0.1), "line 3", "Z is undefined");
    assertRefused(Models.of(tag("or", "A"), 1.5), "line 4", "1.5");
    assertRefused(
        model(gate("Top", tag("or", "G")) + gate("G", tag("or", "Top"))), "Top → G → Top");
    assertRefused(model(gate("Top", tag("or", "A")) + event("A", "")), "A has no probability");
    assertRefused(model(event("A", number(0)) + event("A", number(0))), "line 4", "twice");
    assertRefused(model(tag("define-parameter name='P' unit='years-1'", number(1))), "years-1");
    assertRefused(model(tag("define-parameter name='P'", "<parameter name='P'/>")), "P → P");
    assertRefused(oneEvent("exponential", "-1 t"), "out of range");
    assertRefused("<opsa-mef>\n<model-data>", "line 2", "well-formed");
    assertRefused(Models.of("<not>".repeat(200) + "</not>".repeat(200)), "100 deep");
  }

  @Test
  void nothingOutsideTheFileIsRead(@TempDir Path folder) throws IOException {
    URI other = Files.writeString(folder.resolve("other.xml"), event("A", number(0.1))).toUri();
    String top = gate("Top", "<event name='A'/>");
    assertRefused(
        "<!DOCTYPE opsa-mef [<!ENTITY other SYSTEM '" + other + "'>]>" + model(top + "&other;"),
        "DOCTYPE");
    assertRefused(
        model(
            top + "<xi:include xmlns:xi='http://www.w3.org/2001/XInclude' href='" + other + "'/>"),
        "<xi:include>");
    assertRefused("<!DOCTYPE opsa-mef SYSTEM '" + other + "'>" + model(top), "DOCTYPE");
    assertGives(0.1, "<!DOCTYPE opsa-mef>" + Models.of("<event name='A'/>", 0.1));
  }
}
