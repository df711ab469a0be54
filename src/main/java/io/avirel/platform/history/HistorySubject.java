package io.avirel.platform.history;

/** The record on whose history page a change shows: for a unit, that is its system. */
public record HistorySubject(String kind, long id) {}
