package io.avirel.calc.indicators;

/**
 * The two figures of 14 CFR 25.1309(b)(5), over the minimal cut sets of two events of which one, L,
 * is not checked every flight.
 *
 * @param residualRate per flight hour, the largest sum of the partners' rates for one L
 * @param latentSum the largest sum of the Ls' probabilities just before their checks, for one
 *     partner
 */
public record LatentRisk(double residualRate, double latentSum) {
  public static final double RESIDUAL_RATE_LIMIT = 1e-5;
  public static final double LATENT_SUM_LIMIT = 1e-3;
}
