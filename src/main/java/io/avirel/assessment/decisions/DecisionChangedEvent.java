package io.avirel.assessment.decisions;

/**
 * Fired inside the transaction once a class decision or a ruling in the system is made or
 * withdrawn.
 */
public record DecisionChangedEvent(long systemId) {}
