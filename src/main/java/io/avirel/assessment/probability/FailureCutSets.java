package io.avirel.assessment.probability;

import io.avirel.calc.indicators.FailureCycle;
import io.avirel.calc.structure.Logic;
import io.avirel.calc.structure.MinimalCutSets;
import io.avirel.systems.logic.LogicElements;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A failure's minimal cut sets.
 *
 * @param leading the most probable ones, or the shortest while rates are missing
 * @param singleFailures the units that cause it alone; a common cause is not one
 */
public record FailureCutSets(
    BigInteger count,
    @Nullable Integer smallest,
    List<CutSet> leading,
    List<String> singleFailures) {
  private static final int LISTED = 25;

  /** {@code probability} is the product of the events' own, each just before its check. */
  public record CutSet(List<String> events, @Nullable Double probability) {}

  public static FailureCutSets of(FailureCycle cycle, ProbabilityModel system, boolean rated) {
    MinimalCutSets sets = cycle.structure().minimalCutSets();
    LogicElements elements = system.inputs().elements();
    ToDoubleFunction<Logic.Event> weight = rated ? system.model()::worstProbability : event -> 0.5;
    List<CutSet> leading = new ArrayList<>();
    for (List<Logic.Event> events : sets.heaviest(LISTED, weight)) {
      double product = events.stream().mapToDouble(weight).reduce(1, (left, right) -> left * right);
      leading.add(new CutSet(events.stream().map(system::name).toList(), rated ? product : null));
    }
    OptionalInt smallest = cycle.smallestCutSet();
    return new FailureCutSets(
        sets.count(),
        smallest.isPresent() ? smallest.getAsInt() : null,
        List.copyOf(leading),
        cycle.weaknesses().singleFailures().stream().map(elements::unitName).toList());
  }

  public boolean truncated() {
    return count.compareTo(BigInteger.valueOf(leading.size())) > 0;
  }
}
