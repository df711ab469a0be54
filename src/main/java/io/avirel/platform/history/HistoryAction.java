package io.avirel.platform.history;

/** What was done to a record. */
public enum HistoryAction {
  CREATED,
  CHANGED,
  DELETED
}
