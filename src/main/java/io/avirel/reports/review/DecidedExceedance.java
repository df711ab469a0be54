package io.avirel.reports.review;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.platform.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * An exceedance in an approved report. {@code decision} is null if it was approved with no reason.
 */
public record DecidedExceedance(
    long systemId, String system, String failure, @Nullable ExceedanceDecision decision) {
  @JsonProperty
  public String words() {
    return decision == null ? Text.of("exceedance_noReason") : decision.words();
  }

  public String title() {
    return system + ", " + failure;
  }
}
