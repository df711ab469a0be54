package io.avirel.trees;

import io.avirel.calc.indicators.FailureCycle;
import io.avirel.calc.indicators.SystemModel;
import io.avirel.calc.indicators.WorkBudget;
import io.avirel.calc.structure.Logic;
import io.avirel.classification.Gap;
import io.avirel.classification.RatedSystem;
import io.avirel.database.Refusal;
import io.avirel.database.Stored;
import io.avirel.mef.FaultTree;
import io.avirel.mef.MefWriter;
import io.avirel.mef.WorstFlightTree;
import io.avirel.systems.Dossier;
import io.avirel.systems.Dossiers;
import io.avirel.systems.Failures;
import io.avirel.systems.FunctionalFailure;
import io.avirel.text.Text;
import io.avirel.web.Download;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** One of our own functional failures, with its common causes joined in and all its rates known. */
public record FailureTree(
    Dossier dossier, Stored<FunctionalFailure> failure, Logic logic, SystemModel model) {
  /** {@code perFlight} is the mean over the check cycle, and all worths are ratios to it. */
  public record Ranking(double perFlight, List<Rank> importance) {}

  /** Finds them by id. */
  @Singleton
  static class Finder {
    @Inject Failures failures;
    @Inject Dossiers dossiers;

    FailureTree of(long failureId) {
      Stored<FunctionalFailure> failure = failures.get(failureId);
      Dossier dossier = dossiers.of(failure.data().systemId());
      RatedSystem system = new RatedSystem(dossier);
      List<Gap> gaps = system.gapsFor(List.of(failure));
      if (!gaps.isEmpty()) {
        throw Refusal.conflict(
            Text.of("tree_waitsFor", Refusal.someOf(gaps.stream().map(Gap::what).toList())));
      }
      return new FailureTree(
          dossier,
          failure,
          dossier.parts().withCauses(failure.data().logic().orElseThrow()),
          system.model());
    }
  }

  Ranking ranking() {
    FailureCycle cycle = model.analyse(logic, new WorkBudget());
    List<Rank> ranks =
        cycle.structure().elements().stream()
            .map(
                element ->
                    Rank.of(dossier.parts().name(element.whole()), "", cycle.importance(element)))
            .sorted(Rank.BEST_FIRST)
            .toList();
    return new Ranking(cycle.perFlight(), ranks);
  }

  Response download() {
    FailureCycle cycle = model.analyse(logic, new WorkBudget());
    FaultTree tree =
        WorstFlightTree.of(failure.data().name(), logic, model, cycle, dossier.parts()::name);
    String notes =
        Text.of("export_notes", dossier.system().name(), Double.toString(cycle.worstFlight()));
    return Download.of(
        "failure-" + failure.id() + ".xml",
        "application/xml",
        out -> MefWriter.write(tree, notes, out));
  }
}
