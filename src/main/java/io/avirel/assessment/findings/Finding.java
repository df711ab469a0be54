package io.avirel.assessment.findings;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.platform.text.Text;
import java.util.List;

/**
 * Something about a failure that needs an engineer's attention, whatever its probability.
 *
 * @param details the names and figures that its message holds
 */
public record Finding(FindingKind kind, long failureId, List<String> details) {
  /** The rules that raise findings. */
  public enum FindingKind {
    CATASTROPHIC_SINGLE_FAILURE,
    LATENT_UNIT,
    NO_COMMON_CAUSE,
    DEFERRABLE_BUT_SEVERE
  }

  public static Finding of(FindingKind kind, long failureId, String... details) {
    return new Finding(kind, failureId, List.of(details));
  }

  @JsonProperty
  public String message() {
    return Text.of("finding_" + kind, details.toArray());
  }
}
