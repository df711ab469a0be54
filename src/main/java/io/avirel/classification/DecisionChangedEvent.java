package io.avirel.classification;

/** Fired inside the transaction once a class decision in the system is made or withdrawn. */
public record DecisionChangedEvent(long systemId) {}
