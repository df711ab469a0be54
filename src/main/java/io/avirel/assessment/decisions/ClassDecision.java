package io.avirel.assessment.decisions;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.calc.indicators.SituationClass;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An engineer's decision on a failure's class.
 *
 * @param proposed the class that the evidence proposed then; the decision lapses if that moves
 */
@Embeddable
public record ClassDecision(
    @JsonProperty("class") @Enumerated(EnumType.STRING) SituationClass severity,
    @Enumerated(EnumType.STRING) SituationClass proposed,
    @Nullable String reason,
    String decidedBy,
    Instant decidedAt) {

  /** What the engineer sends: the class, and the proposal that they saw. */
  public record DecisionRequest(
      @JsonProperty("class") @NotNull SituationClass severity,
      @NotNull SituationClass proposed,
      @Nullable @Size(max = 2_000) String reason) {}

  public boolean overrides() {
    return severity != proposed;
  }
}
