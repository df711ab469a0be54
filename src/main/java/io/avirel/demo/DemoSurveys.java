package io.avirel.demo;

import static java.util.Objects.requireNonNull;

import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.opinion.Pair;
import io.avirel.platform.persistence.Stored;
import io.avirel.surveys.Question;
import io.avirel.surveys.Survey;
import io.avirel.surveys.SurveyService;
import io.avirel.surveys.answering.AnswerService;
import io.avirel.surveys.answering.AnsweringState;
import io.avirel.surveys.participants.Participant;
import io.avirel.surveys.participants.ParticipantService;
import io.avirel.surveys.results.RoundService;
import io.avirel.systems.failures.FailureService;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** The demo's surveys. Every answer is synthetic, but for those that the paper prints. */
@Singleton
class DemoSurveys {
  private static final List<Integer> PAPER_JUDGEMENTS =
      List.of(3, 5, 7, 7, 7, 9, 5, 5, 5, 3, 7, 1, 1, 3, 7, 3, 3, 5, 3, 5, 5);
  private static final List<Integer> PAPER_SCORES = List.of(1, 2, 1, 3, 3, 4, 5);
  private static final String SYNTHETIC =
      "Synthetic demo survey: the answers were generated, not given by people.";

  @Inject SurveyService surveys;
  @Inject ParticipantService participants;
  @Inject AnswerService answerService;
  @Inject RoundService rounds;
  @Inject FailureService failures;

  void enter(DemoSystems systems) {
    long paper =
        create(
            systems.idOf(DemoSystems.ADF),
            SituationClass.MINOR,
            "Rahulin’s example 2.3, with the comparisons and scores that the paper prints. The paper concludes “medium”; the methods page explains why.");
    List<Pair> pairs = Pair.all(PAPER_SCORES.size());
    answer(
        paper,
        "Expert 1",
        Participant.PanelRole.EXPERT,
        question ->
            PAPER_JUDGEMENTS.get(pairs.indexOf(new Pair(question.first(), question.second()))));
    answer(
        paper,
        "Respondent 1",
        Participant.PanelRole.RESPONDENT,
        question -> PAPER_SCORES.get(question.first()));
    rounds.close(paper);

    long maps = systems.idOf(DemoSystems.MOVING_MAP);
    long minor = create(maps, SituationClass.MINOR, SYNTHETIC);
    panel(minor, List.of(3, 4, 4, 3, 3, 3, 4), 4);
    rounds.close(minor);
    long major = create(maps, SituationClass.MAJOR, SYNTHETIC);
    panel(major, List.of(1, 0, 1, 1, 2, 0), 4);
    rounds.close(major);

    long open =
        create(
            systems.idOf(DemoSystems.HF),
            SituationClass.MINOR,
            "Synthetic demo survey. Use the link of “Expert 3” to answer it yourself.");
    shorten(open);
    panel(open, List.of(2, 4, 3, 4, 2, 2, 3), 2);
    participants.create(Participant.named(open, "Expert 3", Participant.PanelRole.BOTH));
  }

  private long create(long systemId, SituationClass severity, String note) {
    Survey usual =
        Survey.usual(
            failures.inSystem(systemId).get(0).id(),
            severity,
            surveys.usualDeadline().plusMonths(11));
    return surveys.create(usual.introducedBy(note)).id();
  }

  private void shorten(long surveyId) {
    Stored<Survey> survey = surveys.get(surveyId);
    surveys.update(surveyId, survey.version(), survey.data().withDesign(Survey.PairDesign.SHORT));
  }

  /** People who scatter around one ranking and one set of scores. */
  private void panel(long surveyId, List<Integer> scores, int size) {
    Random random = new Random(surveyId);
    double[] strengths = random.doubles(scores.size(), 0, 1.8).toArray();
    for (int person = 1; person <= size; person++) {
      answer(
          surveyId,
          "Expert " + person,
          Participant.PanelRole.BOTH,
          question -> {
            if (question.isScore()) {
              return Math.max(
                  0,
                  Math.min(
                      5,
                      scores.get(question.first())
                          + (double) Math.round(0.6 * random.nextGaussian())));
            }
            double lead =
                strengths[question.first()]
                    - strengths[question.second()]
                    + 0.4 * random.nextGaussian();
            double ratio = Math.min(9, Math.rint(Math.exp(Math.abs(lead))));
            return lead > 0 ? ratio : 1 / ratio;
          });
    }
  }

  private void answer(
      long surveyId, String name, Participant.PanelRole part, ToDoubleFunction<Question> value) {
    long id = participants.create(Participant.named(surveyId, name, part)).id();
    String secret = requireNonNull(participants.state(id).secret());
    AnsweringState answering = answerService.open(secret);
    List<AnswerService.GivenAnswer> answers =
        answering.questions().stream()
            .map(
                question ->
                    new AnswerService.GivenAnswer(
                        question.first(), question.second(), value.applyAsDouble(question)))
            .toList();
    answerService.save(
        secret, new AnswerService.AnswerBatch(answering.survey().edition(), answers, true, null));
  }
}
