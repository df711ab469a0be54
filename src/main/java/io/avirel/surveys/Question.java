package io.avirel.surveys;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.avirel.calc.opinion.Pair;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One screen of a survey: two situations to compare, or one, given twice, to score. */
public record Question(int first, int second) {
  private static final int SECONDS_EACH = 12;
  private static final int MINUTES_AROUND = 2;

  public static Question of(Pair pair) {
    return new Question(pair.first(), pair.second());
  }

  /**
   * Ordered as 1–2, 3–4, …, 2–3, 4–5, …, 1–3, …, so that no situation appears on many screens in a
   * row.
   */
  public static Stream<Question> comparisons(Survey survey) {
    return survey.pairs().stream()
        .map(Question::of)
        .sorted(
            Comparator.comparingInt(Question::distance)
                .thenComparingInt(question -> question.first / question.distance() % 2));
  }

  public static Stream<Question> scores(Survey survey) {
    return IntStream.range(0, survey.situations().size())
        .mapToObj(situation -> new Question(situation, situation));
  }

  public static int minutesFor(List<Question> questions) {
    return MINUTES_AROUND + questions.size() * SECONDS_EACH / 60;
  }

  @JsonIgnore
  public boolean isScore() {
    return first == second;
  }

  private int distance() {
    return second - first;
  }
}
