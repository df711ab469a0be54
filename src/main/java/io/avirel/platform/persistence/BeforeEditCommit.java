package io.avirel.platform.persistence;

/**
 * Fired once as an {@link EditTransaction} ends, before it commits: the moment to update what it
 * affects.
 */
public record BeforeEditCommit() {}
