package io.avirel.calc.structure;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the decision diagram against plain enumeration of every state, on random trees. */
class StructureProperties {
  private static final List<String> MODES = List.of("loss", "misleading", "stuck");

  @Property(seed = "1", tries = 120)
  void probabilityEqualsEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    Logic logic = randomLogic(random, 3);
    Structure structure = Structure.of(logic, unit -> MODES);
    List<Element> elements = structure.elements();
    double[][][] chances =
        elements.stream()
            .map(element -> randomChances(random, element.states()))
            .toArray(double[][][]::new);
    List<StateDiagram.Forcing> forcings =
        elements.stream()
            .map(
                element ->
                    new StateDiagram.Forcing(
                        random.nextBoolean() ? random.nextDouble() : 0,
                        1 + random.nextInt(element.faults().size())))
            .toList();

    double expected = 0;
    for (int[] states : allStates(elements)) {
      double chance =
          IntStream.range(0, states.length)
              .mapToDouble(index -> chances[index][states[index]][0])
              .reduce(1, (left, right) -> left * right);
      expected += occurs(logic, eventsIn(elements, states)) ? chance : 0;
      for (int index = 0; index < states.length; index++) {
        int[] forced = states.clone();
        forced[index] = forcings.get(index).state();
        expected +=
            occurs(logic, eventsIn(elements, forced)) ? chance * forcings.get(index).weight() : 0;
      }
    }
    double[] result = new double[1];
    structure.stateDiagram().evaluator(1, forcings).evaluate(chances, 0, result);
    assertThat(result[0]).isCloseTo(expected, within(1e-11 * expected));
  }

  @Property(seed = "2", tries = 120)
  void cutSetsEqualEnumeration(@ForAll long seed) {
    Logic logic = randomLogic(new Random(seed), 3);
    Structure structure = Structure.of(logic, unit -> MODES);
    Set<Set<Logic.Event>> expected =
        allStates(structure.elements()).stream()
            .map(states -> eventsIn(structure.elements(), states))
            .filter(
                events ->
                    occurs(logic, events)
                        && events.stream()
                            .noneMatch(event -> occurs(logic, without(events, event))))
            .collect(toSet());
    ToDoubleFunction<Logic.Event> weight =
        event -> (1 + Math.floorMod(event.toString().hashCode(), 8)) / 16.0;

    MinimalCutSets sets = structure.minimalCutSets();
    List<List<Logic.Event>> listed = sets.heaviest(Integer.MAX_VALUE, weight);
    assertThat(listed.stream().map(Set::copyOf)).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(
            listed.stream()
                .map(
                    set ->
                        set.stream().mapToDouble(weight).reduce(1, (left, right) -> left * right))
                .toList())
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(sets.count()).isEqualTo(expected.size());
    assertThat(structure.stateDiagram().fewestFailedUnits())
        .isEqualTo(expected.stream().mapToInt(set -> unitsIn(set).size()).min());
    assertThat(sets.singleFailures())
        .isEqualTo(
            expected.stream()
                .map(StructureProperties::unitsIn)
                .filter(units -> units.size() == 1)
                .map(units -> units.get(0))
                .collect(toSet()));
  }

  private static Logic randomLogic(Random random, int depth) {
    if (depth == 0 || random.nextInt(5) == 0) {
      return switch (random.nextInt(6)) {
        case 0 -> new Logic.ConditionHolds("c" + random.nextInt(2));
        case 1, 2 ->
            new Logic.UnitFailed("u" + random.nextInt(2), MODES.get(random.nextInt(MODES.size())));
        default -> Logic.unit("u" + random.nextInt(6));
      };
    }
    List<Logic> inputs =
        Stream.generate(() -> randomLogic(random, depth - 1)).limit(1 + random.nextInt(4)).toList();
    return Logic.atLeast(1 + random.nextInt(inputs.size()), inputs);
  }

  /** Faults from likely to very rare, so that lost digits would show. */
  private static double[][] randomChances(Random random, int states) {
    double[][] chances = new double[states][1];
    chances[0][0] = 1;
    for (int state = 1; state < states; state++) {
      chances[state][0] = 0.3 * Math.pow(10, -8 * random.nextDouble());
      chances[0][0] -= chances[state][0];
    }
    return chances;
  }

  private static List<int[]> allStates(List<Element> elements) {
    List<int[]> all = List.of(new int[0]);
    for (Element element : elements) {
      all =
          all.stream()
              .flatMap(
                  prefix ->
                      IntStream.range(0, element.states())
                          .mapToObj(
                              state ->
                                  IntStream.concat(IntStream.of(prefix), IntStream.of(state))
                                      .toArray()))
              .toList();
    }
    return all;
  }

  private static Set<Logic.Event> eventsIn(List<Element> elements, int[] states) {
    return IntStream.range(0, states.length)
        .filter(index -> states[index] > 0)
        .mapToObj(index -> elements.get(index).faults().get(states[index] - 1))
        .collect(toSet());
  }

  private static boolean occurs(Logic logic, Set<Logic.Event> events) {
    if (logic instanceof Logic.Gate gate) {
      return gate.inputs().stream().filter(input -> occurs(input, events)).count()
          >= gate.threshold();
    }
    return events.contains((Logic.Event) logic)
        || (logic instanceof Logic.UnitFailed failed
            && failed.mode() == null
            && unitsIn(events).contains(failed.unit()));
  }

  private static Set<Logic.Event> without(Set<Logic.Event> events, Logic.Event event) {
    return events.stream().filter(other -> !other.equals(event)).collect(toSet());
  }

  private static List<String> unitsIn(Set<Logic.Event> events) {
    return events.stream().flatMap(event -> event.units().stream()).toList();
  }
}
