package io.avirel.surveys;

import io.avirel.text.Text;
import java.util.List;
import java.util.Optional;

/** One participant at their survey. */
public record Sitting(Round round, Seat seat, List<Question> questions, AnswerSheet sheet) {
  public Survey survey() {
    return round.survey();
  }

  public int minutes() {
    return Question.minutesFor(questions);
  }

  public int answered() {
    return (int) questions.stream().filter(sheet::has).count();
  }

  public long pairs() {
    return questions.stream().filter(question -> !question.isScore()).count();
  }

  /** The address of a question's screen. */
  public String pathTo(Question question) {
    return seat.path() + "/" + (questions.indexOf(question) + 1);
  }

  /** The first question without an answer, or the review once all have one. */
  public String resumePath() {
    return questions.stream()
        .filter(question -> !sheet.has(question))
        .findFirst()
        .map(this::pathTo)
        .orElse(seat.path() + "/review");
  }

  /** Why these answers cannot be submitted, if so. */
  public Optional<String> obstacle() {
    if (answered() < questions.size()) {
      return Optional.of(Text.of("review_unanswered", questions.size() - answered()));
    }
    List<Integer> apart =
        seat.person().compares() ? sheet.judgements(survey()).unconnected() : List.of();
    if (!apart.isEmpty()) {
      return Optional.of(Text.of("review_unconnected", survey().situation(apart.get(0))));
    }
    return questions.stream().allMatch(question -> sheet.value(question).isEmpty())
        ? Optional.of(Text.of("review_noScores"))
        : Optional.empty();
  }
}
