package io.avirel.surveys.web;

import static java.util.Objects.requireNonNull;

import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.sheet.Sheet;
import io.avirel.surveys.AnswerSheet;
import io.avirel.surveys.AnswerStore;
import io.avirel.surveys.Survey;
import io.avirel.surveys.SurveyResult;
import io.avirel.surveys.SurveyRound;
import io.avirel.surveys.answering.QuestionView;
import io.avirel.surveys.participants.ParticipantService;
import io.avirel.surveys.participants.ParticipantState;
import io.avirel.surveys.results.RoundService;
import io.avirel.surveys.results.SurveyEvidence;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A survey's answers and results as tables. */
@Singleton
class SurveySheets {
  /** One stored answer; {@code counts} is false until it is submitted, and once it is excluded. */
  public record AnswerLine(
      String name,
      boolean counts,
      String first,
      @Nullable String second,
      @Nullable Double value,
      String words) {}

  @Inject ParticipantService participants;
  @Inject AnswerStore answers;
  @Inject RoundService rounds;

  List<AnswerLine> answerLines(SurveyRound round) {
    Survey survey = round.survey();
    Map<Long, AnswerSheet> sheets = answers.in(round.id());
    List<AnswerLine> lines = new ArrayList<>();
    for (ParticipantState participant : participants.states(round.id())) {
      AnswerSheet sheet = sheets.getOrDefault(participant.id(), AnswerSheet.BLANK);
      participant.person().questionsIn(survey).stream()
          .filter(sheet::has)
          .forEach(
              question ->
                  lines.add(
                      new AnswerLine(
                          participant.person().name(),
                          participant.counts(),
                          survey.situation(question.first()),
                          question.isScore() ? null : survey.situation(question.second()),
                          sheet.value(question).orElse(null),
                          QuestionView.words(round, question, sheet))));
    }
    return lines;
  }

  Sheet answers(SurveyRound round) {
    return Sheet.of(
        "survey_answers",
        List.of(
            "participant_name",
            "answers_counts",
            "answers_first",
            "answers_second",
            "answers_value",
            "answers_words"),
        answerLines(round),
        line ->
            Sheet.row(
                line.name(),
                line.counts(),
                line.first(),
                line.second(),
                line.value(),
                line.words()));
  }

  Sheet[] results(SurveyRound round) {
    RoundService.InterimResult count = rounds.count(round).forReader();
    SurveyResult result = count.result();
    if (result == null) {
      throw RefusedException.conflict(requireNonNull(count.lack()));
    }
    SurveyEvidence evidence = requireNonNull(count.evidence());
    List<String> headers =
        Stream.concat(
                Stream.of(
                        "survey_situations_text",
                        "result_importance",
                        "result_weight",
                        "result_membership",
                        "result_eigenWeight",
                        "result_meanScore",
                        "survey_situations_maxScore",
                        "result_position")
                    .map(Text::of),
                result.terms().stream().map(term -> "μ " + term))
            .toList();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (SurveyResult.SituationLine line : result.situations()) {
      List<@Nullable Object> row =
          new ArrayList<>(
              Sheet.row(
                  line.text(),
                  line.importance(),
                  line.weight(),
                  line.membership(),
                  line.eigenWeight(),
                  line.meanScore(),
                  line.maxScore(),
                  line.position()));
      row.addAll(line.memberships());
      rows.add(row);
    }
    return new Sheet[] {
      Sheet.of(
          "survey_outcome",
          List.of(
              "survey_class",
              "survey_outcome",
              "result_level",
              "result_degree",
              "survey_threshold",
              "result_consistency",
              "result_consensus"),
          List.of(result),
          one ->
              Sheet.row(
                  round.survey().severity(),
                  round.outcome().state(),
                  one.level(),
                  one.degree(),
                  round.survey().term(one.threshold()),
                  one.consistencyRatio(),
                  one.consensus())),
      new Sheet(Text.of("survey_situations"), headers, rows.stream()),
      Sheet.of(
          "result_degrees",
          List.of("result_level", "result_degree"),
          result.terms(),
          term -> Sheet.row(term, result.degrees().get(result.terms().indexOf(term)))),
      Sheet.of(
          "result_experts",
          List.of("participant_name", "participant_weight", "result_consistency", "result_judged"),
          evidence.experts(),
          expert ->
              Sheet.row(expert.name(), expert.weight(), expert.consistency(), expert.judged())),
      Sheet.of(
          "result_respondents",
          List.of("participant_name", "result_level", "result_degree"),
          result.respondents(),
          respondent -> Sheet.row(respondent.name(), respondent.level(), respondent.degree())),
      bySituation(
          "result_priorities",
          result,
          evidence.experts().stream()
              .map(expert -> Sheet.startingWith(expert.importance(), expert.name()))),
      bySituation(
          "result_matrixSheet",
          result,
          IntStream.range(0, evidence.matrix().size())
              .mapToObj(
                  row ->
                      Sheet.startingWith(
                          evidence.matrix().get(row), result.situations().get(row).text()))),
      Sheet.of(
          "report_comments",
          List.of("participant_name", "participant_comment"),
          participants.states(round.id()).stream()
              .filter(participant -> participant.comment() != null)
              .toList(),
          participant -> Sheet.row(participant.person().name(), participant.comment()))
    };
  }

  private static Sheet bySituation(
      String nameKey, SurveyResult result, Stream<List<@Nullable Object>> rows) {
    return new Sheet(
        Text.of(nameKey),
        Stream.concat(
                Stream.of(""), result.situations().stream().map(SurveyResult.SituationLine::text))
            .toList(),
        rows);
  }
}
