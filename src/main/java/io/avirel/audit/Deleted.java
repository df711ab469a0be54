package io.avirel.audit;

/** Fired inside the transaction once a record has gone. */
public record Deleted(long id, Object data) {}
