package io.avirel.trees.failures;

import io.avirel.assessment.probability.MissingInput;
import io.avirel.assessment.probability.ProbabilityModel;
import io.avirel.calc.indicators.FailureCycle;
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

/** One of our own functional failures, with all its rates known. */
public record FailureTree(
    ProbabilityModel system, Stored<FunctionalFailure> failure, FailureCycle cycle) {
  /** {@code perFlight} is the mean over the check cycle, and all worths are ratios to it. */
  public record Ranking(double perFlight, List<ImportanceRank> importance) {}

  /** Finds them by id. */
  @Singleton
  static class Finder {
    @Inject FailureService failures;
    @Inject SystemInputsLoader inputsLoader;

    FailureTree of(long failureId) {
      Stored<FunctionalFailure> failure = failures.get(failureId);
      ProbabilityModel system = ProbabilityModel.of(inputsLoader.of(failure.data().systemId()));
      List<MissingInput> gaps = system.gapsFor(List.of(failure));
      if (!gaps.isEmpty()) {
        throw RefusedException.conflict(
            Text.of(
                "tree_waitsFor",
                RefusedException.someOf(gaps.stream().map(MissingInput::what).toList())));
      }
      return new FailureTree(system, failure, system.analyse(failure.data()).orElseThrow());
    }
  }

  public SystemInputs inputs() {
    return system.inputs();
  }

  Ranking ranking() {

    List<ImportanceRank> ranks =
        cycle.structure().elements().stream()
            .map(
                element ->
                    ImportanceRank.of(system.name(element.whole()), "", cycle.importance(element)))
            .sorted(ImportanceRank.BEST_FIRST)
            .toList();
    return new Ranking(cycle.perFlight(), ranks);
  }

  Response download() {

    FaultTree tree =
        WorstFlightTree.of(
            failure.data().name(),
            failure.data().logic().orElseThrow(),
            system.model(),
            cycle,
            system::name);
    String notes =
        Text.of("export_notes", inputs().system().name(), Double.toString(cycle.worstFlight()));
    return Download.of(
        "failure-" + failure.id() + ".xml",
        "application/xml",
        out -> OpenPsaWriter.write(tree, notes, out));
  }
}
