package io.avirel.fielddata.matching;

/**
 * Something in the records that may make a rate wrong.
 *
 * @param link the page on which to mend it
 */
public record DataProblem(ProblemKind kind, String message, String link) {
  /** In the order in which pages list them. */
  public enum ProblemKind {
    MISSING,
    DOUBLED,
    FUTURE,
    DISAGREEING
  }
}
