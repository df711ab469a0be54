package io.avirel.calc.coincidence;

import io.avirel.calc.Require;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.MathArrays;

/**
 * How likely the failures of k out of n systems are to overlap in time, after V. E. Ovcharov,
 * "Estimating the probability of simultaneous failures" (in Russian).
 *
 * <p>A system's window W is its hours since the last failure plus the flight. The model assumes
 * that every system does fail within its window, at an exponentially distributed time θ, and stays
 * failed. For an overlap of at least δ, P = E[max(0, W − θ − δ)]/W and Q = E[max(0, θ − δ)]/W. See
 * docs/analyses.md.
 *
 * @param overlapProbability that exactly k overlap: the coefficient of z^k in Π(Q + z·P)
 * @param overlapFrequency minus the derivative of that probability with respect to δ
 * @param inOneFlight that at least k fail in one flight that starts with all working. This figure
 *     is Avirel's own addition, and does not assume that every system fails
 */
public record Coincidence(double overlapProbability, double overlapFrequency, double inOneFlight) {
  public static final int MAX_SYSTEMS = 100;

  /** Replaces a rate of 0, which would give 0/0. It gives the limit: θ uniform over the window. */
  private static final double VANISHING_RATE = 1e-100;

  /** One system, with its failure rate per hour. */
  public record Member(double failureRate, double hoursSinceFailure) {
    public Member {
      Require.between("failureRate", failureRate, 0, 1_000);
      Require.between("hoursSinceFailure", hoursSinceFailure, 0, 1e12);
    }
  }

  /**
   * The figures for 1 to {@link #MAX_SYSTEMS} systems.
   *
   * @param failures k, from 1 to the number of systems
   * @param flightHours from 1e-6 to 1e6
   * @param overlapHours δ, at least 0
   * @throws io.avirel.calc.InvalidModelException if an argument is out of range
   */
  public static Coincidence of(
      List<Member> systems, int failures, double flightHours, double overlapHours) {
    Require.size("systems", systems, 1, MAX_SYSTEMS);
    Require.between("failures", failures, 1, systems.size());
    Require.between("flightHours", flightHours, 1e-6, 1e6);
    Require.amount("overlapHours", overlapHours);
    double[] overlap = {1};
    double[] frequency = {0};
    double[] flight = {1};
    for (Member system : systems) {
      double rate = Math.max(VANISHING_RATE, system.failureRate());
      double window = system.hoursSinceFailure() + flightHours;
      double span = rate * Math.max(0, window - overlapHours);
      double scale = window * -Math.expm1(-rate * window);
      double failsInSpan = -Math.expm1(-span);
      double twice = Gamma.regularizedGammaP(2, span);
      double late = Math.exp(-rate * overlapHours);
      double pulse = (span * failsInSpan - twice) / rate / scale;
      double pause = late * twice / rate / scale;
      frequency =
          MathArrays.ebeAdd(
              times(frequency, pause, pulse),
              times(overlap, late * failsInSpan / scale, failsInSpan / scale));
      overlap = times(overlap, pause, pulse);
      flight =
          times(
              flight,
              Math.exp(-system.failureRate() * flightHours),
              -Math.expm1(-system.failureRate() * flightHours));
    }
    return new Coincidence(
        overlap[failures],
        frequency[failures],
        Math.min(1, DoubleStream.of(flight).skip(failures).sum()));
  }

  /**
   * The overlap probability of all k = {@code count} like systems, for δ = 0: (1/(1 − e^(−x)) −
   * 1/x)^k.
   *
   * @param shareOfMeanLife x = λW, the window as a share of the mean time between failures
   */
  public static double ofLikeSystems(int count, double shareOfMeanLife) {
    return of(Collections.nCopies(count, new Member(shareOfMeanLife, 0)), count, 1, 0)
        .overlapProbability();
  }

  /** Multiplies a polynomial in z by (without + with·z). */
  private static double[] times(double[] coefficients, double without, double with) {
    return MathArrays.convolve(coefficients, new double[] {without, with});
  }
}
