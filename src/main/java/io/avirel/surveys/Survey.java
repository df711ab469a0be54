package io.avirel.surveys;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.opinion.Judgements;
import io.avirel.platform.persistence.Secrets;
import io.avirel.platform.text.Text;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/**
 * The question whether one failure reaches one class.
 *
 * @param terms the levels' names, lowest first
 * @param threshold the term that supports the class, counted from 1
 * @param deadline the last day, in UTC, on which the links work
 */
@Embeddable
public record Survey(
    @NotNull Long failureId,
    @JsonProperty("class") @NotNull @Enumerated(EnumType.STRING) SituationClass severity,
    @Nullable @Size(max = 4_000) String introduction,
    @Size(max = Judgements.MAX_SITUATIONS) @JdbcTypeCode(SqlTypes.JSON)
        List<@NotNull @Valid Situation> situations,
    @Size(max = MAX_TERMS) @JdbcTypeCode(SqlTypes.JSON)
        List<@NotBlank @Size(max = 40) String> terms,
    @NotNull Integer threshold,
    @NotNull LocalDate deadline) {
  public static final int MAX_TERMS = 9;
  private static final int USUAL_MAX_SCORE = 5;

  /** Something that the failure may bring about, scored from 0 to {@code maxScore}. */
  public record Situation(
      @NotBlank @Size(max = 300) String text, @Min(1) @Max(20) Integer maxScore) {
    public Situation {
      maxScore = requireNonNullElse(maxScore, USUAL_MAX_SCORE);
    }
  }

  /** What is left out comes from the class's template, with the middle term as the threshold. */
  public Survey {
    if (situations == null) {
      situations = severity == null ? List.of() : templateFor(severity);
    }
    terms = requireNonNullElse(terms, usualTerms());
    threshold = requireNonNullElse(threshold, terms.size() / 2 + 1);
  }

  public static Survey usual(long failureId, SituationClass severity, LocalDate deadline) {
    return new Survey(failureId, severity, null, templateFor(severity), usualTerms(), 3, deadline);
  }

  public static List<Situation> templateFor(SituationClass severity) {
    return Text.find("survey_template_" + severity).stream()
        .flatMap(String::lines)
        .map(text -> new Situation(text, USUAL_MAX_SCORE))
        .toList();
  }

  private static List<String> usualTerms() {
    return Text.of("survey_usualTerms").lines().toList();
  }

  /** The name of a term that is counted from 1. */
  public String term(int number) {
    return terms.get(number - 1);
  }

  public String situation(int index) {
    return situations.get(index).text();
  }

  /** Changes whenever the questions do, so that a page opened earlier can be told apart. */
  public String edition() {
    return Secrets.digest(situations.toString()).substring(0, 12);
  }
}
