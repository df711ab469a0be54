package io.avirel.systems.failures;

/** Fired inside the transaction once a failure has been copied into another system. */
public record FailureCopiedEvent(long originalId, long copyId) {}
