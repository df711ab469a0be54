package io.avirel.platform.crud;

/** Fired inside the transaction once a record is stored. An observer may still refuse it. */
public record SavedEvent(long id, Object data) {}
