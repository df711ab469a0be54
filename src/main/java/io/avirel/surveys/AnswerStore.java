package io.avirel.surveys;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import io.avirel.platform.persistence.Queries;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The stored answers. Each is a row of its own, so saving one never overwrites another. */
@Singleton
public class AnswerStore {
  @Inject EntityManager entities;

  public AnswerSheet of(long participantId) {
    return read("p.id = ?1", participantId).getOrDefault(participantId, AnswerSheet.BLANK);
  }

  /** By participant, for those who have answered anything. */
  public Map<Long, AnswerSheet> in(long surveyId) {
    return read("p.survey_id = ?1", surveyId);
  }

  boolean anyIn(long surveyId) {
    return !Queries.rows(
            entities,
            "select a.first, a.second from answer a join participant p on p.id = a.participant_id where p.survey_id = ?1 limit 1",
            surveyId)
        .isEmpty();
  }

  public void save(long participantId, Question question, Optional<Double> value) {
    Queries.bind(
            entities.createNativeQuery(
                """
        insert into answer values (?1, ?2, ?3, nullif(?4, -1))
        on conflict (participant_id, first, second) do update set value = excluded.value
        """),
            participantId,
            question.first(),
            question.second(),
            value.orElse(-1.0))
        .executeUpdate();
  }

  private Map<Long, AnswerSheet> read(String condition, long id) {
    return Queries.rows(
            entities,
            "select p.id, a.first, a.second, a.value from answer a join participant p on p.id = a.participant_id where "
                + condition,
            id)
        .stream()
        .collect(
            groupingBy(
                row -> row.get("id", Long.class),
                Collectors.collectingAndThen(
                    toMap(
                        row ->
                            new Question(
                                row.get("first", Integer.class), row.get("second", Integer.class)),
                        row -> Optional.ofNullable(row.get("value", Double.class))),
                    AnswerSheet::new)));
  }
}
