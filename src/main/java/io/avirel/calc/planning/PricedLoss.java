package io.avirel.calc.planning;

/**
 * The yearly cost of flying without a system's function.
 *
 * @param system the system's index in the problem
 * @param failedShare U, the share of flight time without the function
 * @param yearlyPrice the cost if the function were lost all year; the cost is U times this
 */
record PricedLoss(int system, ProbabilityByInterval failedShare, double yearlyPrice) {}
