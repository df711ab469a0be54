package io.avirel.classification;

/** Something about a failure that needs an engineer's attention, whatever its probability. */
public record Finding(Kind kind, long failureId, String message) {
  /** The rules that raise findings. */
  public enum Kind {
    CATASTROPHIC_SINGLE_FAILURE,
    LATENT_UNIT,
    DEFERRABLE_BUT_SEVERE
  }
}
