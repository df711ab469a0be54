package io.avirel.audit;

/** Fired before a record goes, so that whatever uses it can refuse. */
public record Deleting(long id, Object data) {}
