package io.avirel.surveys;

import io.avirel.calc.opinion.Judgements;
import io.avirel.calc.opinion.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One person's answers so far. An empty value is "cannot judge"; an absent one is unanswered. */
public record AnswerSheet(Map<Question, Optional<Double>> values) {
  public static final AnswerSheet BLANK = new AnswerSheet(Map.of());

  public boolean isEmpty() {
    return values.isEmpty();
  }

  public boolean has(Question question) {
    return values.containsKey(question);
  }

  public Optional<Double> value(Question question) {
    return values.getOrDefault(question, Optional.empty());
  }

  public Optional<Double> score(int situation) {
    return value(new Question(situation, situation));
  }

  /** How many are "cannot judge". */
  public int skipped() {
    return (int) values.values().stream().filter(Optional::isEmpty).count();
  }

  public Judgements judgements(Survey survey) {
    List<@Nullable Double> triangle = new ArrayList<>();
    Pair.all(survey.situations().size())
        .forEach(pair -> triangle.add(value(Question.of(pair)).orElse(null)));
    return Judgements.of(triangle);
  }
}
