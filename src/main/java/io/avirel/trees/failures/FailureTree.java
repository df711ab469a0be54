package io.avirel.trees.failures;

import io.avirel.assessment.probability.MissingInput;
import io.avirel.assessment.probability.ProbabilityModel;
import io.avirel.calc.indicators.FailureCycle;
import io.avirel.calc.indicators.SystemModel;
import io.avirel.calc.indicators.WorkBudget;
import io.avirel.calc.structure.Logic;
import io.avirel.openpsa.FaultTree;
import io.avirel.openpsa.OpenPsaWriter;
import io.avirel.openpsa.WorstFlightTree;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.Download;
import io.avirel.systems.failures.FailureService;
import io.avirel.systems.failures.FunctionalFailure;
import io.avirel.systems.inputs.SystemInputs;
import io.avirel.systems.inputs.SystemInputsLoader;
import io.avirel.trees.solving.ImportanceRank;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** One of our own functional failures, with its common causes joined in and all its rates known. */
public record FailureTree(
    SystemInputs inputs, Stored<FunctionalFailure> failure, Logic logic, SystemModel model) {
  /** {@code perFlight} is the mean over the check cycle, and all worths are ratios to it. */
  public record Ranking(double perFlight, List<ImportanceRank> importance) {}

  /** Finds them by id. */
  @Singleton
  static class Finder {
    @Inject FailureService failures;
    @Inject SystemInputsLoader inputsLoader;

    FailureTree of(long failureId) {
      Stored<FunctionalFailure> failure = failures.get(failureId);
      SystemInputs inputs = inputsLoader.of(failure.data().systemId());
      ProbabilityModel system = new ProbabilityModel(inputs);
      List<MissingInput> gaps = system.gapsFor(List.of(failure));
      if (!gaps.isEmpty()) {
        throw RefusedException.conflict(
            Text.of(
                "tree_waitsFor",
                RefusedException.someOf(gaps.stream().map(MissingInput::what).toList())));
      }
      return new FailureTree(
          inputs,
          failure,
          inputs.elements().withCauses(failure.data().logic().orElseThrow()),
          system.model());
    }
  }

  Ranking ranking() {
    FailureCycle cycle = model.analyse(logic, new WorkBudget());
    List<ImportanceRank> ranks =
        cycle.structure().elements().stream()
            .map(
                element ->
                    ImportanceRank.of(
                        inputs.elements().name(element.whole()), "", cycle.importance(element)))
            .sorted(ImportanceRank.BEST_FIRST)
            .toList();
    return new Ranking(cycle.perFlight(), ranks);
  }

  Response download() {
    FailureCycle cycle = model.analyse(logic, new WorkBudget());
    FaultTree tree =
        WorstFlightTree.of(failure.data().name(), logic, model, cycle, inputs.elements()::name);
    String notes =
        Text.of("export_notes", inputs.system().name(), Double.toString(cycle.worstFlight()));
    return Download.of(
        "failure-" + failure.id() + ".xml",
        "application/xml",
        out -> OpenPsaWriter.write(tree, notes, out));
  }
}
