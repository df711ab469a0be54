package io.avirel.audit;

/** The record on whose history page a change shows: for a unit, that is its system. */
public record Subject(String kind, long id) {}
