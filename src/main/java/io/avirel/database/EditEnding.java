package io.avirel.database;

/** Fired once as an {@link Edit} ends, before it commits: the moment to update what it affects. */
public record EditEnding() {}
