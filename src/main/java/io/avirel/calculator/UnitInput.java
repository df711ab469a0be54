package io.avirel.calculator;

import static java.util.Objects.requireNonNullElse;

import io.avirel.calc.Require;
import io.avirel.calc.indicators.Check;
import io.avirel.calc.indicators.Deferral;
import io.avirel.calc.indicators.Servicing;
import io.avirel.calc.indicators.Unit;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A unit in a request. Absent numbers are 0, but for the check interval and fill rate, which are 1.
 */
public record UnitInput(
    @Nullable String id,
    @Nullable String type,
    @Nullable Double failureRate,
    double falseRemovalRate,
    @Nullable Map<String, Double> modes,
    boolean evident,
    @Nullable Integer checkEveryFlights,
    double falseAlarm,
    double missedFailure,
    double deferralHours,
    @Nullable String deferredMode,
    @Nullable Double fillRate,
    double replaceHours,
    double loanHours,
    double checkHours,
    @Nullable Map<String, Integer> hiddenModes) {

  Unit toUnit() {
    Check check = new Check(requireNonNullElse(checkEveryFlights, 1), falseAlarm, missedFailure);
    Map<String, Double> shares = requireNonNullElse(modes, Map.of());
    shares.forEach((mode, share) -> Require.present("modes." + mode, share));
    Map<String, Integer> hidden = requireNonNullElse(hiddenModes, Map.of());
    hidden.forEach((mode, flights) -> Require.present("hiddenModes." + mode, flights));
    return new Unit(
        Require.present("id", id),
        Require.present("failureRate", failureRate),
        falseRemovalRate,
        shares,
        evident ? new Check(1, falseAlarm, missedFailure) : check,
        new Deferral(deferralHours, deferredMode),
        hidden);
  }

  Servicing toServicing() {
    return new Servicing(
        replaceHours,
        loanHours,
        checkHours,
        1 - Require.probability("fillRate", requireNonNullElse(fillRate, 1.0)));
  }
}
