package io.avirel.calc.planning;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import io.avirel.calc.economy.CostItem;
import io.avirel.calc.economy.Economics;
import io.avirel.calc.economy.Equipment;
import io.avirel.calc.economy.SparesNetwork;
import io.avirel.calc.economy.Strategy;
import io.avirel.calc.indicators.Check;
import io.avirel.calc.indicators.Deferral;
import io.avirel.calc.indicators.Servicing;
import io.avirel.calc.indicators.Unit;
import io.avirel.calc.structure.Logic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

@State(org.openjdk.jmh.annotations.Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(3)
public class PlanningBenchmark {
  private static final List<Integer> CHECKS = List.of(1, 10, 50, 250, 1_000, 3_000);

  /**
   * Two hidden units of each type. One failure takes both of any type, the other one each of two
   * types.
   */
  private static PlanningProblem tenTypes() {
    Random random = new Random(1);
    List<PlannedUnit> units = new ArrayList<>();
    List<PlannedType> types = new ArrayList<>();
    for (int type = 0; type < 10; type++) {
      double rate = random.nextDouble(5e-6, 6e-5);
      for (String side : List.of("L", "R")) {
        units.add(
            new PlannedUnit(
                new Unit(
                    side + type, rate, rate, Map.of(), new Check(1, 1e-4, 0.03), Deferral.NONE),
                "t" + type,
                true,
                true,
                new Servicing(1.2, 12, 0.2, 0)));
      }
      types.add(
          new PlannedType(
              "t" + type,
              Stream.of(CostItem.values())
                  .filter(item -> item != CostItem.FLAT_RATE)
                  .collect(
                      toMap(
                          item -> item,
                          item ->
                              random.nextDouble(0.5, 1.5)
                                  * (item == CostItem.PRICE
                                      ? 60_000
                                      : item.field().endsWith("Days")
                                          ? 15
                                          : item == CostItem.CHECK_COST ? 40 : 900))),
              CHECKS));
    }
    IntFunction<Logic> anyPair =
        offset ->
            Logic.any(
                IntStream.range(0, 10)
                    .mapToObj(
                        type ->
                            Logic.all(
                                List.of(
                                    Logic.unit("L" + type),
                                    Logic.unit("R" + (type + offset) % 10))))
                    .toList());
    PlannedSystem system =
        new PlannedSystem(
            "System",
            2,
            0,
            1,
            units,
            Map.of(),
            List.of(
                new PlannedSystem.Limited("Both", anyPair.apply(0), 1e-5, false),
                new PlannedSystem.Limited("Crossed", anyPair.apply(1), 1e-5, false)),
            anyPair.apply(0),
            0,
            Map.of(Demand.Kind.KG, 4.2e-4));
    return new PlanningProblem(
        new Economics(40 * 2_800, 10, 0.08, 500, 0),
        List.of(system),
        types,
        new TreeMap<>(
            Map.of(
                Strategy.VENDOR,
                Equipment.NONE,
                Strategy.SCREEN,
                new Equipment(16e4, 12e3, 0.02, 0.03),
                Strategy.MODULE_SWAP,
                new Equipment(38e4, 3e4, 0.02, 0.03),
                Strategy.FULL_REPAIR,
                new Equipment(9e5, 7e4, 0.02, 0.03))),
        30);
  }

  /** 10 types × 6 intervals × 0 to 30 spares × 4 strategies, with a limit and a floor that bind. */
  @Benchmark
  public Planner.Optimum cheapestPlan() {
    Planner planner = new Planner(tenTypes());
    Effort effort = new Effort(60 * Effort.SECOND, share -> {});
    Planner.Optimum optimum =
        Planner.cheapest(
            Stream.of(Strategy.values()).map(strategy -> planner.best(strategy, effort)).toList());
    assertThat(optimum.exact()).isTrue();
    assertThat(Diagnosis.binding(planner, optimum.plan(), effort))
        .extracting(Demand::kind)
        .contains(Demand.Kind.FAILURE, Demand.Kind.KG);
    return optimum;
  }

  @Benchmark
  public SparesNetwork twoHundredSparesOverTwentyStations() {
    return SparesNetwork.best(
        200,
        30,
        IntStream.rangeClosed(1, 20)
            .mapToObj(station -> new SparesNetwork.Station(9.0 * station, 1 + station % 7))
            .toList());
  }
}
