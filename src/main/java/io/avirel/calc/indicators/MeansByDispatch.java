package io.avirel.calc.indicators;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One mean over the check cycle, with nothing deferred and in each dispatch configuration. The
 * model is Avirel's own; see docs/methods.md.
 *
 * @param nothingDeferred X₀
 */
public record MeansByDispatch(double nothingDeferred, List<Dispatched> dispatched) {
  /**
   * {@code mean} is Xᵢ; null if the crew leaves with the failure, so that it cannot occur in
   * flight.
   */
  public record Dispatched(DispatchConfiguration configuration, @Nullable Double mean) {}

  /** X = min(1, X₀ + Σ πᵢ·max(0, Xᵢ − X₀)). A deferral can only add to a risk. */
  public double overall() {
    return overall(DispatchConfiguration::share);
  }

  /** The same if the configurations had other shares of the flying. */
  double overall(ToDoubleFunction<DispatchConfiguration> share) {
    double sum = nothingDeferred;
    for (Dispatched one : dispatched) {
      if (one.mean() != null) {
        sum += share.applyAsDouble(one.configuration()) * Math.max(0, one.mean() - nothingDeferred);
      }
    }
    return Math.min(1, sum);
  }
}
