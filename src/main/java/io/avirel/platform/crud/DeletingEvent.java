package io.avirel.platform.crud;

/** Fired before a record goes, so that whatever uses it can refuse. */
public record DeletingEvent(long id, Object data) {}
