package io.avirel.assessment.decisions;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.calc.indicators.SituationClass;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/**
 * An engineer's decision on a failure's class.
 *
 * @param proposed the class that the evidence proposed then; the decision lapses if that moves
 * @param evidence the keys of the effects and surveys that stood then; null in a report that is
 *     older than this field, where all of them count as seen
 */
@Embeddable
public record ClassDecision(
    @JsonProperty("class") @Enumerated(EnumType.STRING) SituationClass severity,
    @Enumerated(EnumType.STRING) SituationClass proposed,
    @Nullable String reason,
    String decidedBy,
    Instant decidedAt,
    @Nullable @JdbcTypeCode(SqlTypes.JSON) List<String> evidence) {

  /** What the engineer sends: the class, and the proposal that they saw. */
  public record DecisionRequest(
      @JsonProperty("class") @NotNull SituationClass severity,
      @NotNull SituationClass proposed,
      @Nullable @Size(max = 2_000) String reason) {}

  /**
   * Whether it lowered the class without having seen something that is worse than the class it set.
   */
  boolean overlooksAnyOf(Map<String, SituationClass> evidenceNow) {
    return evidence != null
        && !severity.isAtLeast(proposed)
        && evidenceNow.entrySet().stream()
            .anyMatch(
                one -> !severity.isAtLeast(one.getValue()) && !evidence.contains(one.getKey()));
  }

  public boolean overrides() {
    return severity != proposed;
  }
}
