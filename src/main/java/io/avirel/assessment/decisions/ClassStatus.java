package io.avirel.assessment.decisions;

/** How far a failure's class has been settled. */
public enum ClassStatus {
  NOT_ASSESSED,
  PROPOSED,
  CONFIRMED,
  OVERRIDDEN,
  /**
   * Since the engineer decided, the proposal has moved or a lowered class has new evidence against
   * it.
   */
  NEEDS_REVIEW
}
