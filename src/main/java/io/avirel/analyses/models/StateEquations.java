package io.avirel.analyses.models;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import io.avirel.analyses.results.AnalysisResult;
import io.avirel.analyses.results.ResultValue;
import io.avirel.calc.InvalidModelException;
import io.avirel.calc.indicators.Check;
import io.avirel.calc.indicators.Deferral;
import io.avirel.calc.indicators.FailureCycle;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.indicators.SystemModel;
import io.avirel.calc.indicators.Unit;
import io.avirel.calc.indicators.WorkBudget;
import io.avirel.calc.structure.Logic;
import io.avirel.calc.structure.MinimalCutSets;
import io.avirel.platform.text.ModelRefusals;
import io.avirel.platform.text.Text;
import io.avirel.platform.text.TypedNumber;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.chart.Axis;
import io.avirel.platform.web.chart.Chart;
import io.avirel.platform.web.chart.Series;
import io.avirel.systems.logic.LogicText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dashkov and Zubkov's ranks and product form, beside the exact probabilities. */
final class StateEquations {
  /** The product form takes every combination, so past this many it is left out. */
  private static final int MOST_COMBINATIONS = 5_000;

  private static final int LISTED_FOR_A_CLASS = 25;

  private record Ranked(SituationClass severity, Logic logic) {}

  private record OfClass(
      SituationClass severity,
      double exact,
      @Nullable Double product,
      double count,
      List<List<Logic.Event>> combinations) {}

  private final SystemModel system;
  private final List<Ranked> rules = new ArrayList<>();
  private final Map<String, Logic.Event> events = new LinkedHashMap<>();
  private final Map<Logic.Event, Double> chances = new HashMap<>();
  private final WorkBudget budget = new WorkBudget();

  StateEquations(StatesModel model) {
    List<Unit> units = new ArrayList<>();
    for (StatesModel.StatesElement element : model.elements()) {
      Unit unit = atField("elements[" + units.size() + "].modes", () -> unit(element));
      offer("elements[" + units.size() + "].name", new Logic.UnitFailed(unit.id(), null));
      unit.modes()
          .keySet()
          .forEach(
              mode -> events.put(unit.id() + ": " + mode, new Logic.UnitFailed(unit.id(), mode)));
      units.add(unit);
    }
    Map<String, Double> conditions = new HashMap<>();
    for (StatesModel.Circumstance condition : model.conditions()) {
      offer(
          "conditions[" + conditions.size() + "].name", new Logic.ConditionHolds(condition.name()));
      conditions.put(condition.name(), condition.probability());
    }
    system = SystemModel.of(model.flightHours(), units, conditions);
    for (StatesModel.ClassRule rule : model.rules()) {
      rules.add(
          new Ranked(
              rule.severity(),
              atField(
                  "rules[" + rules.size() + "].when",
                  () -> LogicText.parse(rule.when(), this::event).toLogic("when"))));
    }
  }

  AnalysisResult answer() {
    List<OfClass> classes = classes();
    List<AnalysisResult.Sentence> words =
        classes.stream()
            .map(
                one ->
                    AnalysisResult.Sentence.of(
                        "states_answer",
                        ResultValue.label(one.severity()),
                        ResultValue.probability(one.exact()),
                        one.product() == null
                            ? ResultValue.MISSING
                            : ResultValue.probability(one.product())))
            .toList();
    List<List<ResultValue>> byClass = new ArrayList<>();
    List<List<ResultValue>> listed = new ArrayList<>();
    for (OfClass one : classes) {
      byClass.add(
          List.of(
              ResultValue.label(one.severity()),
              ResultValue.probability(one.exact()),
              one.product() == null ? ResultValue.MISSING : ResultValue.probability(one.product()),
              ResultValue.plain(one.count()),
              ResultValue.name(
                  one.product() == null
                      ? "–"
                      : one.combinations().stream()
                          .collect(groupingBy(List::size, TreeMap::new, counting()))
                          .entrySet()
                          .stream()
                          .map(order -> order.getKey() + ": " + order.getValue())
                          .collect(joining("; ")))));
      one.combinations().stream()
          .sorted(Comparator.comparingInt(List::size))
          .limit(LISTED_FOR_A_CLASS)
          .forEach(
              set ->
                  listed.add(
                      List.of(
                          ResultValue.label(one.severity()),
                          ResultValue.plain(set.size()),
                          ResultValue.name(
                              set.stream().map(StateEquations::name).collect(joining(" & "))),
                          ResultValue.probability(chance(set)))));
    }
    return new AnalysisResult(
        words.isEmpty() ? List.of(AnalysisResult.Sentence.of("states_noClass")) : words,
        Map.of(),
        List.of(
            new AnalysisResult.ResultTable(
                "states_byClass",
                List.of(
                    "states_orWorse",
                    "states_exact",
                    "states_product",
                    "states_count",
                    "states_orders"),
                byClass),
            new AnalysisResult.ResultTable(
                "states_ranks", List.of("states_state", "perFlight", "states_alone"), ranks()),
            new AnalysisResult.ResultTable(
                "states_combinations",
                List.of("states_orWorse", "states_order", "cutSets_events", "perFlight"),
                listed)));
  }

  Optional<Chart> chart() {
    List<OfClass> classes = classes();
    return Chart.logarithmic(
        Text.of("states_byClass"),
        Axis.categories(
            Text.of("states_orWorse"),
            classes.stream().map(one -> Text.label(one.severity())).toList()),
        Text.of("perFlight"),
        List.of(
            Series.of(
                Text.of("states_exact"),
                Series.SeriesStyle.BARS,
                classes.stream().map(OfClass::exact).toList()),
            Series.of(
                Text.of("states_product"),
                Series.SeriesStyle.DOTS,
                classes.stream().map(one -> requireNonNullElse(one.product(), 0.0)).toList())));
  }

  private List<OfClass> classes() {
    List<OfClass> classes = new ArrayList<>();
    for (SituationClass severity : SituationClass.limited()) {
      List<Logic> asBad =
          rules.stream()
              .filter(rule -> rule.severity().isAtLeast(severity))
              .map(Ranked::logic)
              .toList();
      // A class with no rule of its own would only repeat the next.
      if (rules.stream().anyMatch(rule -> rule.severity() == severity)) {
        FailureCycle union = system.analyseAny(asBad, budget);
        MinimalCutSets sets = union.structure().minimalCutSets();
        List<List<Logic.Event>> combinations = sets.heaviest(MOST_COMBINATIONS, this::chance);
        double count = sets.count().doubleValue();
        double none = combinations.stream().mapToDouble(set -> Math.log1p(-chance(set))).sum();
        classes.add(
            new OfClass(
                severity,
                union.perFlight(),
                count > MOST_COMBINATIONS ? null : (Double) (0 - Math.expm1(none)),
                count,
                combinations));
      }
    }
    return classes;
  }

  private List<List<ResultValue>> ranks() {
    return events.values().stream()
        .filter(
            event ->
                event instanceof Logic.UnitFailed failed
                    && (failed.mode() != null
                        || system.unit(failed.unit()).unit().modes().isEmpty()))
        .map(
            state ->
                List.of(
                    ResultValue.name(name(state)),
                    ResultValue.probability(chance(state)),
                    ResultValue.label(
                        SituationClass.worst(
                                rules.stream()
                                    .filter(rule -> follows(rule.logic(), (Logic.UnitFailed) state))
                                    .map(Ranked::severity))
                            .orElse(SituationClass.NO_EFFECT))))
        .toList();
  }

  private static boolean follows(Logic logic, Logic.UnitFailed state) {
    return logic.occursWhen(event -> event.equals(state) || event.equals(Logic.unit(state.unit())));
  }

  private double chance(List<Logic.Event> combination) {
    return combination.stream().mapToDouble(this::chance).reduce(1, (left, right) -> left * right);
  }

  private double chance(Logic.Event event) {
    return chances.computeIfAbsent(event, alone -> system.analyse(alone, budget).perFlight());
  }

  private void offer(String field, Logic.Event event) {
    if (!LogicText.safe(name(event)).equals(name(event))) {
      throw RefusedException.invalid(field, Text.of("states_badName"));
    } else if (events.put(name(event), event) != null) {
      throw RefusedException.invalid(field, Text.of("invalid_taken"));
    }
  }

  private Logic.Event event(String name) {
    return Optional.ofNullable(events.get(name.replaceFirst("\\s*:\\s*", ": ")))
        .orElseThrow(() -> new IllegalArgumentException(Text.of("states_unknown", name)));
  }

  private static String name(Logic.Event event) {
    return event instanceof Logic.UnitFailed failed
        ? failed.unit() + (failed.mode() == null ? "" : ": " + failed.mode())
        : ((Logic.ConditionHolds) event).condition();
  }

  private static Unit unit(StatesModel.StatesElement element) {
    Map<String, Double> modes = new LinkedHashMap<>();
    Stream.of(requireNonNullElse(element.modes(), "").split(";"))
        .filter(mode -> !mode.isBlank())
        .forEach(
            mode ->
                modes.put(
                    mode.replaceFirst("=.*", "").strip(),
                    TypedNumber.parse(mode.replaceFirst(".*=", "")).doubleValue()));
    return new Unit(
        element.name(),
        element.failureRate(),
        requireNonNullElse(element.falseRemovalRate(), 0.0),
        modes,
        new Check(
            requireNonNullElse(element.checkEveryFlights(), 1),
            requireNonNullElse(element.falseAlarm(), 0.0),
            requireNonNullElse(element.missedFailure(), 0.0)),
        new Deferral(
            requireNonNullElse(element.deferralHours(), 0.0),
            modes.keySet().stream().findFirst().orElse(null)));
  }

  private static <T> T atField(String field, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InvalidModelException invalid) {
      throw RefusedException.invalid(field, ModelRefusals.messageOf(invalid));
    } catch (IllegalArgumentException unreadable) {
      throw RefusedException.invalid(field, String.valueOf(unreadable.getMessage()));
    }
  }
}
