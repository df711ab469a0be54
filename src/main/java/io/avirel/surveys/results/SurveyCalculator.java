package io.avirel.surveys.results;

import io.avirel.calc.opinion.Comparison;
import io.avirel.calc.opinion.FuzzyLevel;
import io.avirel.calc.opinion.FuzzyNumber;
import io.avirel.calc.opinion.Panel;
import io.avirel.platform.text.Text;
import io.avirel.surveys.Survey;
import io.avirel.surveys.SurveyResult;
import io.avirel.surveys.participants.Participant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Counts a survey's submissions by the method of {@link io.avirel.calc.opinion}. */
final class SurveyCalculator {
  private static final int DISAGREEMENTS_SHOWN = 3;

  private final Survey survey;
  private final List<SubmittedAnswers> submissions;
  private final Map<Participant, Panel.Expert> experts;

  private SurveyCalculator(
      Survey survey, List<SubmittedAnswers> submissions, Map<Participant, Panel.Expert> experts) {
    this.survey = survey;
    this.submissions = submissions;
    this.experts = experts;
  }

  static SurveyCalculator of(Survey survey, List<SubmittedAnswers> submissions) {
    Map<Participant, Panel.Expert> experts = new LinkedHashMap<>();
    submissions.stream()
        .filter(submitted -> submitted.person().compares())
        .forEach(
            submitted ->
                experts.put(
                    submitted.person(),
                    Panel.Expert.of(
                        submitted.sheet().judgements(survey), submitted.person().weight())));
    return new SurveyCalculator(survey, submissions, experts);
  }

  /** What is still needed before there is a result. */
  Optional<String> lack() {
    if (experts.isEmpty()) {
      return Optional.of(Text.of("survey_lacksExpert"));
    }
    return situations()
        .filter(situation -> scores(situation).getCount() == 0)
        .mapToObj(situation -> Text.of("survey_lacksScore", survey.situation(situation)))
        .findFirst();
  }

  /** Call only if there is no {@link #lack}. */
  SurveyResult result() {
    Panel panel = panel();
    Comparison group = panel.group();
    List<FuzzyLevel.Scored> scored = scored(group.importance(), this::meanScore);
    FuzzyLevel level = FuzzyLevel.of(survey.terms().size(), scored);

    List<SurveyResult.RespondentLine> respondents = new ArrayList<>();
    List<FuzzyNumber> ownDegrees = new ArrayList<>();
    for (SubmittedAnswers submitted : submissions) {
      if (situations().anyMatch(situation -> submitted.sheet().score(situation).isPresent())) {
        FuzzyLevel own =
            FuzzyLevel.of(
                survey.terms().size(),
                scored(
                    group.importance(),
                    situation ->
                        submitted.sheet().score(situation).orElse(scored.get(situation).score())));
        respondents.add(
            new SurveyResult.RespondentLine(
                submitted.person().name(), survey.terms().get(own.term() - 1), own.degree()));
        ownDegrees.add(own.asNumber());
      }
    }
    List<SurveyResult.ExpertLine> expertLines =
        experts.entrySet().stream()
            .map(
                expert ->
                    new SurveyResult.ExpertLine(
                        expert.getKey().name(),
                        expert.getKey().weight(),
                        expert.getValue().comparison().consistencyRatio()))
            .toList();
    return new SurveyResult(
        survey.terms(),
        survey.threshold(),
        situationLines(group, scored, level),
        level.degrees(),
        level.term(),
        level.degree(),
        group.consistencyRatio(),
        panel.consensus(),
        expertLines,
        panel.disagreements(DISAGREEMENTS_SHOWN),
        respondents,
        FuzzyNumber.mean(ownDegrees).points(),
        decisive(level.term()));
  }

  /** Call only if there is no {@link #lack}. */
  SurveyEvidence evidence() {
    Panel panel = panel();
    Comparison group = panel.group();
    return new SurveyEvidence(
        submissions.size(),
        submissions.stream().mapToInt(submitted -> submitted.sheet().values().size()).sum(),
        submissions.stream().mapToInt(submitted -> submitted.sheet().skipped()).sum(),
        SurveyEvidence.Agreement.of(panel),
        panel.opposition(),
        experts.entrySet().stream()
            .map(expert -> priorities(expert.getKey(), expert.getValue()))
            .toList(),
        group.rows());
  }

  private SurveyEvidence.ExpertPriorities priorities(Participant person, Panel.Expert expert) {
    return new SurveyEvidence.ExpertPriorities(
        person.name(),
        person.weight(),
        expert.judgements().judged(),
        survey.pairs().size(),
        expert.judgements().testedConsistency().orElse(null),
        expert.comparison().importance());
  }

  private List<SurveyResult.SituationLine> situationLines(
      Comparison group, List<FuzzyLevel.Scored> scored, FuzzyLevel level) {
    List<Double> eigenWeights = group.eigenWeights();
    return situations()
        .mapToObj(
            index ->
                new SurveyResult.SituationLine(
                    survey.situations().get(index).text(),
                    scored.get(index).importance(),
                    group.weights().get(index),
                    group.membership().get(index),
                    eigenWeights.get(index),
                    survey.situations().get(index).maxScore(),
                    scored.get(index).score(),
                    scores(index).getMin(),
                    scores(index).getMax(),
                    scored.get(index).position(survey.terms().size()),
                    level.memberships().get(index)))
        .toList();
  }

  private List<SurveyResult.Influence> decisive(int term) {
    List<SurveyResult.Influence> decisive = new ArrayList<>();
    for (SubmittedAnswers left : submissions) {
      SurveyCalculator rest = without(left.person());
      if (rest.lack().isPresent()) {
        decisive.add(
            new SurveyResult.Influence(left.person().name(), null, term >= survey.threshold()));
        continue;
      }
      int other =
          FuzzyLevel.of(
                  survey.terms().size(), scored(rest.panel().group().importance(), rest::meanScore))
              .term();
      if (other != term) {
        decisive.add(
            new SurveyResult.Influence(
                left.person().name(),
                survey.terms().get(other - 1),
                (other >= survey.threshold()) != (term >= survey.threshold())));
      }
    }
    return decisive;
  }

  private SurveyCalculator without(Participant person) {
    Map<Participant, Panel.Expert> others = new LinkedHashMap<>(experts);
    others.remove(person);
    return new SurveyCalculator(
        survey,
        submissions.stream().filter(submitted -> !submitted.person().equals(person)).toList(),
        others);
  }

  private Panel panel() {
    return new Panel(List.copyOf(experts.values()));
  }

  private List<FuzzyLevel.Scored> scored(List<Double> importance, IntToDoubleFunction score) {
    return situations()
        .mapToObj(
            index ->
                new FuzzyLevel.Scored(
                    importance.get(index),
                    score.applyAsDouble(index),
                    survey.situations().get(index).maxScore()))
        .toList();
  }

  private double meanScore(int situation) {
    return scores(situation).getAverage();
  }

  private DoubleSummaryStatistics scores(int situation) {
    return submissions.stream()
        .flatMap(submitted -> submitted.sheet().score(situation).stream())
        .mapToDouble(score -> score)
        .summaryStatistics();
  }

  private IntStream situations() {
    return IntStream.range(0, survey.situations().size());
  }
}
