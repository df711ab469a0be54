package io.avirel.calc.coincidence;

import io.avirel.calc.Require;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.MathArrays;

/**
 * Exactly k of n failures overlapping, given that every system does fail within its window: its
 * hours since the last failure, and the flight.
 *
 * @param overlapFrequency minus the derivative of the probability in the overlap's length
 * @param inOneFlight that at least k fail in one flight begun with all working, with no such
 *     premise
 */
public record Coincidence(double overlapProbability, double overlapFrequency, double inOneFlight) {
  public static final int MAX_SYSTEMS = 100;

  /** Stands for a rate of zero, at which the failure's time is uniform over the window. */
  private static final double VANISHING_RATE = 1e-100;

  public record Member(double failureRate, double hoursSinceFailure) {
    public Member {
      Require.between("failureRate", failureRate, 0, 1_000);
      Require.between("hoursSinceFailure", hoursSinceFailure, 0, 1e12);
    }
  }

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

  /** The paper's curve for k like systems that have each used this share of their mean life. */
  public static double ofLikeSystems(int count, double shareOfMeanLife) {
    return of(Collections.nCopies(count, new Member(shareOfMeanLife, 0)), count, 1, 0)
        .overlapProbability();
  }

  /** A polynomial in z, times (without + with·z). */
  private static double[] times(double[] coefficients, double without, double with) {
    return MathArrays.convolve(coefficients, new double[] {without, with});
  }
}
