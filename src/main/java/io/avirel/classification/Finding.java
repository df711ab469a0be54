package io.avirel.classification;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.text.Text;
import java.util.List;

/**
 * Something about a failure that needs an engineer's attention, whatever its probability.
 *
 * @param details the names and figures that its message holds
 */
public record Finding(Kind kind, long failureId, List<String> details) {
  /** The rules that raise findings. */
  public enum Kind {
    CATASTROPHIC_SINGLE_FAILURE,
    LATENT_UNIT,
    NO_COMMON_CAUSE,
    DEFERRABLE_BUT_SEVERE
  }

  static Finding of(Kind kind, long failureId, String... details) {
    return new Finding(kind, failureId, List.of(details));
  }

  @JsonProperty
  public String message() {
    return Text.of("finding_" + kind, details.toArray());
  }
}
