package io.avirel.audit;

/** Fired inside the transaction once a record is stored. An observer may still refuse it. */
public record Saved(long id, Object data) {}
