package io.avirel.reports.frozen;

import static java.util.Objects.requireNonNull;

import io.avirel.assessment.FailureAssessment;
import io.avirel.assessment.probability.FailureCutSets;
import io.avirel.assessment.summaries.SystemResults;
import io.avirel.assessment.summaries.SystemSummary;
import io.avirel.calc.structure.Logic;
import io.avirel.systems.Indicator;
import io.avirel.systems.failures.FunctionalFailure;
import io.avirel.systems.logic.LogicDiagram;
import io.avirel.systems.logic.LogicElements;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One system's part of a report: its inputs and its results. */
public record SystemSection(FrozenInputs inputs, SystemResults results) {
  private static final int CUT_SETS_SHOWN = 5;

  /**
   * One node of a failure's logic, for a drawing that runs down the page and so can cross pages.
   */
  public record LogicBranch(String label, boolean gate, List<LogicBranch> inputs) {}

  public record FailureSection(
      FailureAssessment result,
      FunctionalFailure entered,
      @Nullable LogicDiagram diagram,
      @Nullable LogicBranch tree,
      List<FailureCutSets.CutSet> cutSets) {}

  public SystemSummary summary() {
    return results.summary();
  }

  public List<FailureSection> failures() {
    LogicElements elements = inputs.elements();
    return results.failures().stream()
        .map(
            result -> {
              FunctionalFailure entered = requireNonNull(inputs.failures().get(result.id()));
              return new FailureSection(
                  result,
                  entered,
                  entered
                      .logic()
                      .map(elements::withCauses)
                      .map(logic -> new LogicDiagram(logic, elements))
                      .orElse(null),
                  entered
                      .logic()
                      .map(elements::withCauses)
                      .map(logic -> branch(logic, elements))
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

  private static LogicBranch branch(Logic logic, LogicElements elements) {
    return logic instanceof Logic.Gate gate
        ? new LogicBranch(
            LogicElements.gateName(gate),
            true,
            gate.inputs().stream().map(input -> branch(input, elements)).toList())
        : new LogicBranch(elements.sentence((Logic.Event) logic), false, List.of());
  }
}
