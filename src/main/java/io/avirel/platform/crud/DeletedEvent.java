package io.avirel.platform.crud;

/** Fired inside the transaction once a record has gone. */
public record DeletedEvent(long id, Object data) {}
