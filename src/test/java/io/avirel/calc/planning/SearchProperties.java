package io.avirel.calc.planning;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.avirel.calc.economy.CostItem;
import io.avirel.calc.economy.Economics;
import io.avirel.calc.economy.Equipment;
import io.avirel.calc.economy.Strategy;
import io.avirel.calc.indicators.Check;
import io.avirel.calc.indicators.CommonCauseGroup;
import io.avirel.calc.indicators.Deferral;
import io.avirel.calc.indicators.JointDeferral;
import io.avirel.calc.indicators.Servicing;
import io.avirel.calc.indicators.Unit;
import io.avirel.calc.structure.Logic;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SearchProperties {
  private static final Effort PLENTY = new Effort(Long.MAX_VALUE / 2, share -> {});
  private static final List<String> TYPES = List.of("a", "b", "c");
  private static final List<List<Integer>> CHECK_LISTS =
      List.of(List.of(1, 4, 12), List.of(10, 11, 5), List.of(6, 4), List.of(30, 7, 2));

  private static Logic logic(Random random, List<PlannedUnit> units, int depth) {
    if (depth == 0) {
      Unit unit = units.get(random.nextInt(units.size())).unit();
      return new Logic.UnitFailed(
          unit.id(), unit.modes().isEmpty() || random.nextBoolean() ? null : "y");
    }
    List<Logic> inputs =
        Stream.generate(() -> logic(random, units, depth - 1))
            .limit(2 + random.nextInt(2))
            .toList();
    return Logic.atLeast(1 + random.nextInt(inputs.size()), inputs);
  }

  private static PlannedSystem system(Random random, String name) {
    List<PlannedUnit> units =
        IntStream.range(0, 4)
            .mapToObj(
                index -> {
                  boolean modes = random.nextInt(3) == 0;
                  return new PlannedUnit(
                      new Unit(
                          "u" + index,
                          Math.pow(10, random.nextDouble(-5, -2.5)),
                          1e-4 * random.nextDouble(),
                          modes ? Map.of("x", 0.7, "y", 0.3) : Map.of(),
                          new Check(1, 2e-3 * random.nextDouble(), 0.1 * random.nextDouble()),
                          new Deferral(random.nextInt(4) == 0 ? 50 : 0, modes ? "x" : null),
                          modes && random.nextBoolean() ? Map.of("y", 60) : Map.of()),
                      TYPES.get(random.nextInt(3)),
                      random.nextInt(5) > 0,
                      true,
                      new Servicing(1.5, 12, 0.1, 0));
                })
            .toList();
    Logic loss = logic(random, units, 2);
    return new PlannedSystem(
        name,
        2,
        3,
        1,
        units,
        Map.of(),
        List.of(
            new PlannedSystem.Limited("loss", loss, 1.0, false),
            new PlannedSystem.Limited("other", logic(random, units, 1), 1.0, false)),
        List.of(loss),
        random.nextBoolean() ? 0 : 200,
        Map.of(
            random.nextBoolean() ? Demand.Kind.KG : Demand.Kind.KOG,
            1.0,
            random.nextBoolean() ? Demand.Kind.RE : Demand.Kind.KTV,
            1.0),
        random.nextBoolean()
            ? List.of()
            : List.of(
                new CommonCauseGroup(
                    "cause", List.of("u0", "u" + (1 + random.nextInt(3))), 0.05, null)),
        List.of(new JointDeferral(List.of("u0", "u1", "u2"), 1 + random.nextInt(2))),
        null);
  }

  /** The limits are set just above some plan's own figures, so that they bind. */
  private static PlanningProblem problem(Random random) {
    List<Integer> checks = CHECK_LISTS.get(random.nextInt(CHECK_LISTS.size()));
    List<PlannedType> types =
        TYPES.stream()
            .map(
                id ->
                    new PlannedType(
                        id,
                        Stream.of(CostItem.values())
                            .filter(item -> item != CostItem.FLAT_RATE)
                            .collect(
                                toMap(
                                    item -> item,
                                    item ->
                                        random.nextDouble(0.5, 1.5)
                                            * (item == CostItem.PRICE
                                                ? 90_000
                                                : item.field().endsWith("Days")
                                                    ? 12
                                                    : item == CostItem.CHECK_COST ? 20 : 900))),
                        checks))
            .toList();
    Function<List<PlannedSystem>, PlanningProblem> with =
        systems ->
            new PlanningProblem(
                new Economics(6_000, 10, 0.08, 100, 0),
                systems,
                types,
                Map.of(Strategy.SCREEN, new Equipment(1e5, 1e4, 0.02, 0.03)),
                3);
    PlanningProblem loose =
        with.apply(
            IntStream.range(0, 1 + random.nextInt(2))
                .mapToObj(index -> system(random, "s" + index))
                .toList());
    List<Choice> all = choices(loose);
    Iterator<Demand> figures =
        new Planner(loose)
            .evaluate(all.get(random.nextInt(all.size())), PLENTY)
            .demands()
            .iterator();
    DoubleSupplier limit = () -> figures.next().value() * random.nextDouble(0.97, 1.3);
    return with.apply(
        loose.systems().stream()
            .map(
                system ->
                    new PlannedSystem(
                        system.name(),
                        2,
                        3,
                        1,
                        system.units(),
                        Map.of(),
                        system.failures().stream()
                            .map(
                                failure ->
                                    new PlannedSystem.Limited(
                                        failure.name(),
                                        failure.logic(),
                                        limit.getAsDouble(),
                                        false))
                            .toList(),
                        system.losses(),
                        system.failedHourCost(),
                        system.floors().keySet().stream()
                            .sorted()
                            .collect(toMap(kind -> kind, kind -> Math.min(1, limit.getAsDouble()))),
                        system.commonCauses(),
                        system.jointDeferrals(),
                        null))
            .toList());
  }

  private static List<Choice> choices(PlanningProblem problem) {
    List<Choice> choices = List.of(Choice.of(problem, Strategy.SCREEN, Map.of(), Map.of()));
    for (PlannedType type : problem.types()) {
      choices =
          choices.stream()
              .flatMap(
                  choice ->
                      IntStream.range(0, type.optionCount())
                          .mapToObj(option -> choice.withInterval(type.interval(option))))
              .flatMap(
                  choice ->
                      IntStream.rangeClosed(0, problem.maxSpares())
                          .mapToObj(spares -> choice.withSpares(type.id(), spares)))
              .toList();
    }
    return choices;
  }

  @Property(seed = "11", tries = 60)
  void theSearchFindsWhatEnumerationFindsAndBoundsItWhenCutShort(@ForAll long seed) {
    Planner planner = new Planner(problem(new Random(seed)));
    List<Evaluation> all =
        choices(planner.problem()).stream()
            .map(choice -> planner.evaluate(choice, PLENTY))
            .toList();
    OptionalDouble least =
        all.stream().filter(Evaluation::feasible).mapToDouble(Evaluation::psez).min();
    Planner.Optimum found = planner.best(Strategy.SCREEN, PLENTY);

    boolean binds =
        least.isPresent() && all.stream().anyMatch(plan -> plan.psez() < least.getAsDouble());
    net.jqwik.api.statistics.Statistics.label("a limit binds")
        .collect(binds)
        .coverage(coverage -> coverage.check(true).percentage(share -> share > 50));
    assertThat(found.exact()).isTrue();
    assertThat(found.plan() != null).isEqualTo(least.isPresent());
    if (least.isPresent()) {
      assertThat(found.plan().psez()).isCloseTo(least.getAsDouble(), withinPercentage(1e-8));
    }
    Planner.Optimum hurried = planner.best(Strategy.SCREEN, new Effort(1, share -> {}));
    if (hurried.plan() != null) {
      assertThat(hurried.plan().psez() - hurried.gap())
          .isLessThanOrEqualTo(least.orElseThrow() * (1 + 1e-9));
    } else {
      assertThat(hurried.exact() && least.isPresent()).isFalse();
    }
  }
}
