package io.avirel.classification;

/** How far a failure's class has been settled. */
public enum Standing {
  NOT_ASSESSED,
  PROPOSED,
  CONFIRMED,
  OVERRIDDEN,
  /** The proposed class has moved since the engineer decided. */
  NEEDS_REVIEW
}
