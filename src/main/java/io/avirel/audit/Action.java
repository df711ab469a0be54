package io.avirel.audit;

/** What was done to a record. */
public enum Action {
  CREATED,
  CHANGED,
  DELETED
}
