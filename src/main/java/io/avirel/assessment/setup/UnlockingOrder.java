package io.avirel.assessment.setup;

import io.avirel.assessment.probability.InputKind;
import io.avirel.platform.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Orders the missing kinds of input so that each in turn completes as many results as it can. */
final class UnlockingOrder {
  /** One missing result, and what it waits for. */
  record MissingResult(SetupStep.WaitingSystem system, Set<InputKind> kinds) {}

  private final List<MissingResult> results;
  private final Set<InputKind> done = EnumSet.noneOf(InputKind.class);

  private UnlockingOrder(List<MissingResult> results) {
    this.results = results;
  }

  static List<SetupStep> of(long fleetId, List<MissingResult> results) {
    UnlockingOrder order = new UnlockingOrder(results);
    List<SetupStep> steps = new ArrayList<>();
    for (Optional<InputKind> next = order.best(); next.isPresent(); next = order.best()) {
      steps.add(order.step(fleetId, next.get()));
      order.done.add(next.get());
    }
    return steps;
  }

  private Optional<InputKind> best() {
    return Stream.of(InputKind.values())
        .filter(kind -> !done.contains(kind) && !waitingFor(kind).isEmpty())
        .max(
            Comparator.comparingInt(this::unlockedBy)
                .thenComparingInt(kind -> waitingFor(kind).size()));
  }

  private List<MissingResult> waitingFor(InputKind kind) {
    return results.stream().filter(result -> result.kinds().contains(kind)).toList();
  }

  private int unlockedBy(InputKind kind) {
    return (int)
        waitingFor(kind).stream()
            .filter(
                result ->
                    result.kinds().stream()
                        .allMatch(other -> other == kind || done.contains(other)))
            .count();
  }

  private SetupStep step(long fleetId, InputKind kind) {
    List<SetupStep.WaitingSystem> systems =
        waitingFor(kind).stream().map(MissingResult::system).distinct().toList();
    String first = "/systems/" + systems.get(0).id();
    String link =
        switch (kind) {
          case RATES -> "/lru-types/edit?columns=RATES&fleet=" + fleetId;
          case PRICES -> "/lru-types/edit?columns=COSTS&fleet=" + fleetId;
          case TIMES_AND_COSTS -> "/fleets/" + fleetId + "/defaults";
          case DELAY_COST -> "/fleets/" + fleetId + "/edit#groundHourCost";
          case UNITS, EFFECTS, LOGIC -> first + "/model";
          case EQUIPMENT -> first + "/plan#equipment";
          case SYSTEM_FIGURES -> first;
        };
    return new SetupStep(
        kind.name(), Text.label(kind), link, waitingFor(kind).size(), unlockedBy(kind), systems);
  }
}
