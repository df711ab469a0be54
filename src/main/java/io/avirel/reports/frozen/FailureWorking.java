package io.avirel.reports.frozen;

import static java.util.stream.Collectors.joining;

import io.avirel.assessment.probability.ProbabilityModel;
import io.avirel.calc.indicators.FailureCycle;
import io.avirel.calc.indicators.FailureSource;
import io.avirel.calc.indicators.SystemModel;
import io.avirel.calc.indicators.Unit;
import io.avirel.calc.structure.Logic;
import io.avirel.fleet.Fleet;
import io.avirel.platform.text.Text;
import io.avirel.systems.failures.FunctionalFailure;
import io.avirel.systems.logic.LogicDocument;
import io.avirel.systems.logic.LogicElements;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/**
 * What a reader needs to compute a failure's probability again by hand.
 *
 * @param events those of the cut sets that are listed, numbered from 1
 */
public record FailureWorking(List<WorkedEvent> events, List<WorkedCutSet> cutSets) {
  private static final int CUT_SETS_WORKED = 10;

  /**
   * A unit's failure, a common cause or a condition.
   *
   * @param rate λ; null for a condition, whose {@code probability} is the same in every flight
   * @param probability q in the last flight before a check
   */
  public record WorkedEvent(
      LogicDocument event,
      @Nullable Double rate,
      double share,
      int everyFlights,
      double missedFailure,
      double probability) {
    public String nameAmong(LogicElements elements) {
      return elements.name(event.event().orElseThrow());
    }
  }

  /**
   * The product of its events' probabilities, in the worst flight and on average over the flights.
   */
  public record WorkedCutSet(List<Integer> events, double beforeChecks, double meanPerFlight) {
    public String words() {
      return events.stream()
          .map(number -> "E" + number)
          .collect(joining(" " + Text.of("report_and") + " "));
    }
  }

  /** Call only for a failure that has a probability. */
  public static FailureWorking of(FunctionalFailure failure, ProbabilityModel system) {
    SystemModel model = system.model();
    FailureCycle cycle = system.analyse(failure).orElseThrow();
    List<List<Logic.Event>> sets =
        cycle.structure().minimalCutSets().heaviest(CUT_SETS_WORKED, model::worstProbability);
    List<Logic.Event> events = sets.stream().flatMap(List::stream).distinct().toList();
    List<WorkedCutSet> cutSets = new ArrayList<>();
    for (List<Logic.Event> set : sets) {
      double worst =
          set.stream()
              .mapToDouble(model::worstProbability)
              .reduce(1, (left, right) -> left * right);
      cutSets.add(
          new WorkedCutSet(
              set.stream().map(event -> events.indexOf(event) + 1).sorted().toList(),
              worst,
              cycle.isUpperBound() ? worst : meanOf(set, model)));
    }
    return new FailureWorking(
        events.stream().map(event -> worked(event, system)).toList(), cutSets);
  }

  public double sumOfMeans() {
    return cutSets.stream().mapToDouble(WorkedCutSet::meanPerFlight).sum();
  }

  public double sumPerHour(Fleet fleet) {
    return sumOfMeans() / fleet.flightHours();
  }

  private static WorkedEvent worked(Logic.Event event, ProbabilityModel system) {
    double worst = system.model().worstProbability(event);
    if (!(event instanceof Logic.UnitFailed failed)) {
      return new WorkedEvent(LogicDocument.from(event), null, 1, 1, 0, worst);
    }
    FailureSource source = system.model().source(failed.unit());
    Unit unit = source.checked().unit();
    return new WorkedEvent(
        LogicDocument.from(source.asEntered(failed)),
        unit.failureRate(),
        unit.share(failed.mode()),
        unit.check().everyFlights(),
        unit.check().missedFailure(),
        worst);
  }

  private static double meanOf(List<Logic.Event> set, SystemModel model) {
    int flights =
        set.stream()
            .mapToInt(
                event ->
                    event instanceof Logic.UnitFailed failed
                        ? model.source(failed.unit()).checkEveryFlights()
                        : 1)
            .reduce(1, ArithmeticUtils::lcm);
    return IntStream.range(0, flights)
        .mapToDouble(
            flight ->
                set.stream()
                    .mapToDouble(event -> probabilityIn(flight, event, model))
                    .reduce(1, (left, right) -> left * right))
        .average()
        .orElseThrow();
  }

  private static double probabilityIn(int flight, Logic.Event event, SystemModel model) {
    if (!(event instanceof Logic.UnitFailed failed)) {
      return model.worstProbability(event);
    }
    FailureSource source = model.source(failed.unit());
    return source.checked().unit().share(failed.mode())
        * source
            .checked()
            .failedAt((flight % source.checkEveryFlights() + 1) * model.flightHours());
  }
}
