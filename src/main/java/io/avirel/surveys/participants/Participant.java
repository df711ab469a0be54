package io.avirel.surveys.participants;

import static java.util.Objects.requireNonNullElse;

import io.avirel.platform.text.Language;
import io.avirel.surveys.Question;
import io.avirel.surveys.Survey;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Somebody invited to one survey.
 *
 * @param weight their comparisons' weight beside the other experts'
 * @param exclusion why their answers do not count; null if they do
 * @param language of their mail; null for that of their account, or else for every language
 */
@Embeddable
public record Participant(
    @NotNull Long surveyId,
    @NotBlank @Size(max = 100) String name,
    @Nullable @Email @Size(max = 200) String email,
    @NotNull @Enumerated(EnumType.STRING) PanelRole part,
    @DecimalMin("0.01") @DecimalMax("100") Double weight,
    @Nullable @Size(max = 1_000) String exclusion,
    @Nullable @Enumerated(EnumType.STRING) Language language) {
  /** Experts compare the situations, and respondents score them. */
  public enum PanelRole {
    EXPERT,
    RESPONDENT,
    BOTH
  }

  public Participant {
    weight = requireNonNullElse(weight, 1.0);
  }

  /** Somebody with no address and the usual weight. */
  public static Participant named(long surveyId, String name, PanelRole part) {
    return new Participant(surveyId, name, null, part, 1.0, null, null);
  }

  public boolean compares() {
    return part != PanelRole.RESPONDENT;
  }

  public boolean scores() {
    return part != PanelRole.EXPERT;
  }

  /** What this person is asked, in order. */
  public List<Question> questionsIn(Survey survey) {
    return Stream.concat(
            compares() ? Question.comparisons(survey) : Stream.empty(),
            scores() ? Question.scores(survey) : Stream.empty())
        .toList();
  }
}
