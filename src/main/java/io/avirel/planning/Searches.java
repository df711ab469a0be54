package io.avirel.planning;

import io.avirel.calc.economy.Strategy;
import io.avirel.calc.planning.Diagnosis;
import io.avirel.calc.planning.Effort;
import io.avirel.calc.planning.Evaluation;
import io.avirel.calc.planning.Planner;
import io.avirel.calc.planning.PlanningProblem;
import io.avirel.calc.planning.Tradeoffs;
import io.avirel.classification.AssessmentService;
import io.avirel.classification.Gap;
import io.avirel.database.Refusal;
import io.avirel.database.Sql;
import io.avirel.database.Stored;
import io.avirel.database.StoredJson;
import io.avirel.jobs.Job;
import io.avirel.jobs.JobHandler;
import io.avirel.jobs.Jobs;
import io.avirel.jobs.Progress;
import io.avirel.systems.Failures;
import io.avirel.systems.InstalledUnit;
import io.avirel.systems.Systems;
import io.avirel.systems.Units;
import io.avirel.text.Text;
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
public class Searches implements JobHandler {

  private static final long STEPS_FOR_A_STRATEGY = 15 * Effort.SECOND;
  private static final List<Double> FLEET_FACTORS =
      List.of(0.1, 0.25, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0);
  private static final List<Double> FALSE_REMOVAL_FACTORS =
      List.of(0.0, 0.25, 0.5, 1.0, 2.0, 4.0, 8.0);

  /** {@code outdated} says that today's data is no longer what the result was found from. */
  public record Standing(
      @Nullable Job job, @Nullable ScenarioResult result, boolean outdated, List<Gap> gaps) {}

  @Inject Scenarios scenarios;
  @Inject Checks checks;
  @Inject AssessmentService assessments;
  @Inject Systems systems;
  @Inject Units units;
  @Inject Failures failures;
  @Inject Jobs jobs;
  @Inject Clock clock;
  @Inject Sql sql;

  public Standing standing(long id) {
    // The job first: if it ends in between, the page polls once more and is never half new.
    Job job = jobs.latest(Scenarios.SEARCH_JOB, id).orElse(null);
    Optional<Situation> situation = situation(scenarios.get(id).data());
    Optional<ScenarioResult> result = result(id);
    return new Standing(
        job,
        result.orElse(null),
        result.isPresent()
            && !situation.map(Situation::digest).equals(result.map(ScenarioResult::digest)),
        situation.map(Situation::gaps).orElse(List.of()));
  }

  Optional<ScenarioResult> result(long id) {
    return sql.first(
        "select result from scenario_result where scenario_id = ?",
        row -> StoredJson.read(row.getString(1), ScenarioResult.class),
        id);
  }

  /** Empty once one of its systems has been deleted. */
  Optional<Situation> situation(Scenario scenario) {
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
        new Situation(
            scenario,
            ids.stream().map(assessments::assess).toList(),
            borrowers.stream().map(assessments::assess).toList(),
            checks.inFleet(scenario.fleetId()).stream().map(Stored::data).toList()));
  }

  @Override
  public String kind() {
    return Scenarios.SEARCH_JOB;
  }

  @Override
  public void run(long id, Progress progress) {
    Situation situation =
        situation(scenarios.get(id).data())
            .orElseThrow(() -> Refusal.conflict(Text.of("scenario_systemGone")));
    if (!situation.gaps().isEmpty()) {
      throw Refusal.conflict(Text.of("scenario_incomplete"));
    }
    sql.update(
        "insert into scenario_result select id, ?::jsonb from scenario where id = ? on conflict (scenario_id) do update set result = excluded.result",
        StoredJson.write(search(situation, progress)),
        id);
  }

  private ScenarioResult search(Situation situation, Progress progress) {
    Planner planner = new Planner(situation.problem());
    List<ScenarioResult.Candidate> candidates = new ArrayList<>();
    List<Planner.Optimum> optima = new ArrayList<>();
    for (Strategy strategy : Strategy.values()) {
      List<Gap> gaps = situation.gaps(strategy);
      if (!gaps.isEmpty()) {
        candidates.add(new ScenarioResult.Candidate(strategy, false, null, gaps));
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
          new ScenarioResult.Candidate(
              strategy,
              optimum.plan() != null,
              PlanSummary.of(
                  plan,
                  optimum.plan() == null ? List.of() : Diagnosis.binding(planner, plan, effort),
                  situation.findings(plan.choice().intervals())),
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
        situation.digest(),
        situation.aircraft(),
        situation.types().entrySet().stream()
            .map(
                type ->
                    new ScenarioResult.TypeLine(
                        type.getKey().toString(),
                        type.getValue().title(),
                        situation.intervalsToday(type.getKey())))
            .toList(),
        PlanSummary.of(
            planner.evaluate(situation.today(), effort), List.of(), situation.findings(Map.of())),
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
        best.map(plan -> tradeoffs.sensitivities(situation.today(), plan.choice()))
            .orElse(List.of()));
  }
}
