package io.avirel.planning.search;

import io.avirel.assessment.AssessmentService;
import io.avirel.assessment.probability.MissingInput;
import io.avirel.calc.economy.Strategy;
import io.avirel.calc.planning.Diagnosis;
import io.avirel.calc.planning.Effort;
import io.avirel.calc.planning.Evaluation;
import io.avirel.calc.planning.Planner;
import io.avirel.calc.planning.PlanningProblem;
import io.avirel.calc.planning.Tradeoffs;
import io.avirel.planning.Scenario;
import io.avirel.planning.ScenarioService;
import io.avirel.planning.checks.CheckService;
import io.avirel.platform.jobs.Job;
import io.avirel.platform.jobs.JobHandler;
import io.avirel.platform.jobs.JobQueue;
import io.avirel.platform.jobs.Progress;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.persistence.StoredJson;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.systems.SystemService;
import io.avirel.systems.failures.FailureService;
import io.avirel.systems.units.InstalledUnit;
import io.avirel.systems.units.UnitService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs a scenario's search in the background, and keeps what it found. */
@ApplicationScoped
public class PlanSearchJob implements JobHandler {

  private static final long STEPS_FOR_A_STRATEGY = 15 * Effort.SECOND;
  private static final List<Double> FLEET_FACTORS =
      List.of(0.1, 0.25, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0);
  private static final List<Double> FALSE_REMOVAL_FACTORS =
      List.of(0.0, 0.25, 0.5, 1.0, 2.0, 4.0, 8.0);

  /** {@code outdated} says that today's data is no longer what the result was found from. */
  public record SearchStatus(
      @Nullable Job job,
      @Nullable ScenarioResult result,
      boolean outdated,
      List<MissingInput> gaps) {}

  @Inject ScenarioService scenarios;
  @Inject CheckService checks;
  @Inject AssessmentService assessments;
  @Inject SystemService systems;
  @Inject UnitService units;
  @Inject FailureService failures;
  @Inject JobQueue jobs;
  @Inject Clock clock;
  @Inject Sql sql;

  public SearchStatus statusOf(long id) {
    // Read the job before its result. If it ends in between, the page just polls once more.
    Job job = jobs.latest(ScenarioService.SEARCH_JOB, id).orElse(null);
    Optional<PlanningInputs> situation = inputsOf(scenarios.get(id).data());
    Optional<ScenarioResult> result = result(id);
    return new SearchStatus(
        job,
        result.orElse(null),
        result.isPresent()
            && !situation.map(PlanningInputs::digest).equals(result.map(ScenarioResult::digest)),
        situation.map(PlanningInputs::gaps).orElse(List.of()));
  }

  public Optional<ScenarioResult> result(long id) {
    return sql.first(
        "select result from scenario_result where scenario_id = ?",
        row -> StoredJson.read(row.getString("result"), ScenarioResult.class),
        id);
  }

  /** Empty once one of its systems has been deleted. */
  Optional<PlanningInputs> inputsOf(Scenario scenario) {
    List<Long> ids = systems.withIds(scenario.systemIds()).stream().map(Stored::id).toList();
    if (!ids.containsAll(scenario.systemIds())) {
      return Optional.empty();
    }
    List<Stored<InstalledUnit>> hidden =
        ids.stream()
            .flatMap(id -> units.inSystem(id).stream())
            .filter(unit -> !unit.data().evident())
            .toList();
    List<Long> borrowers =
        failures.using(hidden).stream()
            .map(failure -> failure.data().systemId())
            .filter(id -> !ids.contains(id))
            .distinct()
            .toList();
    return Optional.of(
        new PlanningInputs(
            scenario,
            ids.stream().map(assessments::assess).toList(),
            borrowers.stream().map(assessments::assess).toList(),
            checks.inFleet(scenario.fleetId()).stream().map(Stored::data).toList()));
  }

  @Override
  public String kind() {
    return ScenarioService.SEARCH_JOB;
  }

  @Override
  public void run(long id, Progress progress) {
    PlanningInputs inputs =
        inputsOf(scenarios.get(id).data())
            .orElseThrow(() -> RefusedException.conflict(Text.of("scenario_systemGone")));
    if (!inputs.gaps().isEmpty()) {
      throw RefusedException.conflict(Text.of("scenario_incomplete"));
    }
    sql.update(
        "insert into scenario_result select id, ?::jsonb from scenario where id = ? on conflict (scenario_id) do update set result = excluded.result",
        StoredJson.write(search(inputs, progress)),
        id);
  }

  private ScenarioResult search(PlanningInputs inputs, Progress progress) {
    Planner planner = new Planner(inputs.problem());
    List<ScenarioResult.StrategyResult> candidates = new ArrayList<>();
    List<Planner.Optimum> optima = new ArrayList<>();
    for (Strategy strategy : Strategy.values()) {
      List<MissingInput> gaps = inputs.gaps(strategy);
      if (!gaps.isEmpty()) {
        candidates.add(new ScenarioResult.StrategyResult(strategy, false, null, gaps));
        continue;
      }
      Effort effort =
          new Effort(
              STEPS_FOR_A_STRATEGY,
              progress.part(0.2 * candidates.size(), 0.2 * (candidates.size() + 1))::reached);
      Planner.Optimum optimum = planner.best(strategy, effort);
      optima.add(optimum);
      Evaluation plan =
          optimum.plan() == null ? Diagnosis.nearest(planner, strategy, effort) : optimum.plan();
      candidates.add(
          new ScenarioResult.StrategyResult(
              strategy,
              optimum.plan() != null,
              PlanSummary.of(
                  plan,
                  optimum.plan() == null ? List.of() : Diagnosis.binding(planner, plan, effort),
                  inputs.findings(plan.choice().intervals())),
              List.of()));
    }
    Effort effort = new Effort(STEPS_FOR_A_STRATEGY, progress.part(0.8, 1)::reached);
    Planner.Optimum cheapest = Planner.cheapest(optima);
    Optional<Evaluation> best = Optional.ofNullable(cheapest.plan());
    List<Evaluation> plans =
        optima.stream().map(Planner.Optimum::plan).filter(Objects::nonNull).toList();
    Tradeoffs tradeoffs = new Tradeoffs(planner.problem(), effort);
    return new ScenarioResult(
        clock.instant(),
        inputs.digest(),
        inputs.aircraft(),
        inputs.types().entrySet().stream()
            .map(
                type ->
                    new ScenarioResult.TypeLine(
                        type.getKey().toString(),
                        type.getValue().title(),
                        inputs.intervalsToday(type.getKey())))
            .toList(),
        PlanSummary.of(
            planner.evaluate(inputs.today(), effort), List.of(), inputs.findings(Map.of())),
        candidates,
        best.map(plan -> plan.choice().strategies().get(0)).orElse(null),
        cheapest.exact(),
        cheapest.gap(),
        best.map(tradeoffs::bySpares).orElse(List.of()),
        best.map(tradeoffs::frontier).orElse(List.of()),
        plans.size() < 2
            ? List.of()
            : tradeoffs.sweep(PlanningProblem.Lever.FLYING, FLEET_FACTORS, plans),
        plans.size() < 2
            ? List.of()
            : tradeoffs.sweep(PlanningProblem.Lever.FALSE_REMOVALS, FALSE_REMOVAL_FACTORS, plans),
        best.map(plan -> tradeoffs.sensitivities(inputs.today(), plan.choice())).orElse(List.of()));
  }
}
