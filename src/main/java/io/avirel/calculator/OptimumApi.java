package io.avirel.calculator;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import io.avirel.calc.Complement;
import io.avirel.calc.Require;
import io.avirel.calc.economy.Strategy;
import io.avirel.calc.indicators.Check;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.planning.Choice;
import io.avirel.calc.planning.Demand;
import io.avirel.calc.planning.Diagnosis;
import io.avirel.calc.planning.Effort;
import io.avirel.calc.planning.Evaluation;
import io.avirel.calc.planning.Planner;
import io.avirel.calc.planning.PlanningProblem;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/calc")
@Tag(name = "Models")
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@Authenticated
public class OptimumApi {
  private static final long STEPS_FOR_A_STRATEGY = 4 * Effort.SECOND;

  /** A strategy whose equipment is absent is not tried, and a class with no limit has none. */
  public record OptimumInput(
      CostInput.@Nullable FleetInput fleet,
      @Nullable SystemInput system,
      @Nullable List<CostInput.TypeInput> types,
      @Nullable Map<Strategy, CostInput.EquipmentInput> equipment,
      @Nullable List<Integer> checkOptions,
      @Nullable Integer maxSpares,
      @Nullable Map<SituationClass, Double> limits,
      @Nullable Double minRe,
      @Nullable Double minKg,
      @Nullable Double minKog,
      @Nullable Double minKtv) {}

  /**
   * If it is not {@code exact}, the optimum is at most {@code gap} cheaper. {@code blocking} holds
   * what no plan meets.
   */
  public record OptimumOutput(
      boolean feasible,
      CostInput.@Nullable PlanInput plan,
      @Nullable Double psez,
      boolean exact,
      double gap,
      List<Demand> blocking) {}

  @POST
  @Path("optimum")
  @Operation(summary = "The plan of least PSEZ that meets every limit and floor")
  public OptimumOutput optimum(@Nullable OptimumInput body) {
    Planner planner = new Planner(toProblem(Require.present("body", body)));
    Planner.Optimum optimum =
        Planner.cheapest(
            planner.problem().equipment().keySet().stream()
                .map(strategy -> planner.best(strategy, effort()))
                .toList());
    Evaluation plan = optimum.plan();
    if (plan == null) {
      List<Demand> demands = Diagnosis.nearest(planner, Strategy.VENDOR, effort()).demands();
      return new OptimumOutput(
          false,
          null,
          null,
          optimum.exact(),
          0,
          demands.stream().filter(demand -> !demand.holds()).toList());
    }
    Choice choice = plan.choice();
    return new OptimumOutput(
        true,
        new CostInput.PlanInput(choice.strategies().get(0), choice.intervals(), choice.spares()),
        plan.psez(),
        optimum.exact(),
        optimum.gap(),
        List.of());
  }

  private static PlanningProblem toProblem(OptimumInput input) {
    List<Integer> options =
        RequestLists.convert(
            "checkOptions",
            input.checkOptions(),
            flights -> (int) Require.between("flights", flights, 1, Check.MAX_INTERVAL));
    Require.size("checkOptions", options, 1, PlanningProblem.MAX_CHECK_OPTIONS);
    Map<SituationClass, Double> limits = requireNonNullElse(input.limits(), Map.of());
    limits.forEach(
        (severity, limit) ->
            Require.probability(
                "limits." + severity, Require.present("limits." + severity, limit)));
    Map<Demand.Kind, Double> floors = new EnumMap<>(Demand.Kind.class);
    BiConsumer<Demand.Kind, @Nullable Double> floor =
        (kind, least) ->
            Optional.ofNullable(least)
                .ifPresent(
                    value ->
                        floors.put(kind, Complement.of(Require.probability("min" + kind, value))));
    floor.accept(Demand.Kind.RE, input.minRe());
    floor.accept(Demand.Kind.KG, input.minKg());
    floor.accept(Demand.Kind.KOG, input.minKog());
    floor.accept(Demand.Kind.KTV, input.minKtv());
    return new CostInput(input.fleet(), input.system(), input.types(), input.equipment(), null)
        .toProblem(
            options.stream().distinct().toList(),
            Require.present("maxSpares", input.maxSpares()),
            limits,
            floors);
  }

  private static Effort effort() {
    return new Effort(STEPS_FOR_A_STRATEGY, share -> {});
  }
}
