package io.avirel.programme.figures;

import io.avirel.fleet.alerts.AlertPolicy;
import org.jspecify.annotations.Nullable;

/**
 * One thing whose rate is followed.
 *
 * @param code an ATA code, or an LRU type's id; empty for the whole fleet
 * @param registration null but for a repeat defect
 */
public record Watched(Measure measure, String code, @Nullable String registration) {
  public static Watched of(Measure measure, String code) {
    return new Watched(measure, code, null);
  }

  /** For an LRU type this is {@link AlertPolicy#keyOfType}. */
  public String key() {
    return measure + ":" + code + (registration == null ? "" : ":" + registration);
  }
}
