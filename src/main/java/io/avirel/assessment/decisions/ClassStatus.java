package io.avirel.assessment.decisions;

/** How far a failure's class has been settled. */
public enum ClassStatus {
  NOT_ASSESSED,
  PROPOSED,
  CONFIRMED,
  OVERRIDDEN,
  /** The proposed class has moved since the engineer decided. */
  NEEDS_REVIEW
}
