package io.avirel.surveys;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.opinion.Judgements;
import io.avirel.calc.opinion.Pair;
import io.avirel.calc.opinion.ShortDesign;
import io.avirel.platform.persistence.Secrets;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import io.avirel.systems.failures.FlightPhase;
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
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/**
 * The question whether one failure reaches one class.
 *
 * @param terms the levels' names, lowest first
 * @param threshold the term that supports the class, counted from 1
 * @param deadline the last day, in UTC, on which the links work
 * @param design null for every pair
 * @param aircraftType null to give the fleet's name
 * @param phase the one to think of; null for whichever is the worst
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
    @NotNull LocalDate deadline,
    @Nullable @Enumerated(EnumType.STRING) PairDesign design,
    @Nullable @Size(max = 100) String aircraftType,
    @Nullable @Enumerated(EnumType.STRING) FlightPhase phase) {
  public static final int MAX_TERMS = 9;
  private static final int USUAL_MAX_SCORE = 5;

  /** Which pairs the experts compare. */
  public enum PairDesign {
    FULL,
    SHORT
  }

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
    return new Survey(
        failureId,
        severity,
        null,
        templateFor(severity),
        usualTerms(),
        3,
        deadline,
        PairDesign.FULL,
        null,
        null);
  }

  /** The same settings for another round or class. */
  public Survey asking(
      SituationClass otherClass, List<Situation> otherSituations, LocalDate until) {
    return new Survey(
        failureId,
        otherClass,
        introduction,
        otherSituations,
        terms,
        threshold,
        until,
        design,
        aircraftType,
        phase);
  }

  public Survey introducedBy(String note) {
    return new Survey(
        failureId,
        severity,
        note,
        situations,
        terms,
        threshold,
        deadline,
        design,
        aircraftType,
        phase);
  }

  public Survey withDesign(@Nullable PairDesign other) {
    return new Survey(
        failureId,
        severity,
        introduction,
        situations,
        terms,
        threshold,
        deadline,
        other,
        aircraftType,
        phase);
  }

  /** With the stored survey's texts wherever these are only their translations. */
  Survey wordedAs(Survey stored) {
    Map<String, String> originals =
        Stream.concat(stored.terms.stream(), stored.situations.stream().map(Situation::text))
            .collect(toMap(BuiltInWording::forReader, text -> text, (first, same) -> first));
    UnaryOperator<String> original =
        text -> originals.getOrDefault(BuiltInWording.forReader(text), text);
    return new Survey(
        failureId,
        severity,
        introduction,
        situations.stream()
            .map(one -> new Situation(original.apply(one.text()), one.maxScore()))
            .toList(),
        terms.stream().map(original).toList(),
        threshold,
        deadline,
        design,
        aircraftType,
        phase);
  }

  /** With the stored survey's design, aircraft type and phase where this has none. */
  public Survey completedFrom(Survey stored) {
    return new Survey(
        failureId,
        severity,
        introduction,
        situations,
        terms,
        threshold,
        deadline,
        design == null ? stored.design : design,
        aircraftType == null ? stored.aircraftType : aircraftType,
        phase == null ? stored.phase : phase);
  }

  public List<Pair> pairs() {
    return design == PairDesign.SHORT
        ? ShortDesign.pairs(situations.size())
        : Pair.all(situations.size());
  }

  /** What leaving pairs out costs in precision; empty if all are asked. */
  public String designCost() {
    int all = Pair.all(situations.size()).size();
    return pairs().size() == all
        ? ""
        : Text.of(
            "survey_designCost",
            pairs().size(),
            all,
            Numbers.margin(ShortDesign.errorFactor(situations.size())));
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

  /** The name of a term that is counted from 1, in the reader's language if it is built in. */
  public String term(int number) {
    return BuiltInWording.forReader(terms.get(number - 1));
  }

  public String situation(int index) {
    return BuiltInWording.forReader(situations.get(index).text());
  }

  /** Changes whenever the questions do, so that a page opened earlier can be told apart. */
  public String edition() {
    return Secrets.digest(situations + (design == PairDesign.SHORT ? " short" : ""))
        .substring(0, 12);
  }
}
