package io.avirel.reports;

import static java.util.Objects.requireNonNull;

import io.avirel.calc.structure.Logic;
import io.avirel.classification.CutSets;
import io.avirel.classification.FailureAssessment;
import io.avirel.classification.SystemResults;
import io.avirel.classification.SystemSummary;
import io.avirel.systems.FunctionalFailure;
import io.avirel.systems.Indicator;
import io.avirel.systems.LogicDiagram;
import io.avirel.systems.Parts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One system's part of a report: its inputs and its results. */
public record SystemSection(Inputs inputs, SystemResults results) {
  private static final int CUT_SETS_SHOWN = 5;

  /**
   * One node of a failure's logic, for a drawing that runs down the page and so can cross pages.
   */
  public record Branch(String label, boolean gate, List<Branch> inputs) {}

  public record FailureView(
      FailureAssessment result,
      FunctionalFailure entered,
      @Nullable LogicDiagram diagram,
      @Nullable Branch tree,
      List<CutSets.CutSet> cutSets) {}

  public SystemSummary summary() {
    return results.summary();
  }

  public List<FailureView> failures() {
    Parts parts = inputs.parts();
    return results.failures().stream()
        .map(
            result -> {
              FunctionalFailure entered = requireNonNull(inputs.failures().get(result.id()));
              return new FailureView(
                  result,
                  entered,
                  entered
                      .logic()
                      .map(parts::withCauses)
                      .map(logic -> new LogicDiagram(logic, parts))
                      .orElse(null),
                  entered
                      .logic()
                      .map(parts::withCauses)
                      .map(logic -> branch(logic, parts))
                      .orElse(null),
                  result.cutSets() == null
                      ? List.of()
                      : result.cutSets().leading().stream().limit(CUT_SETS_SHOWN).toList());
            })
        .toList();
  }

  public List<Indicator> technicalIndicators() {
    return List.of(Indicator.RE, Indicator.KG, Indicator.KOG, Indicator.KTV);
  }

  private static Branch branch(Logic logic, Parts parts) {
    return logic instanceof Logic.Gate gate
        ? new Branch(
            Parts.gateName(gate),
            true,
            gate.inputs().stream().map(input -> branch(input, parts)).toList())
        : new Branch(parts.sentence((Logic.Event) logic), false, List.of());
  }
}
