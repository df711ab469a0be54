package io.avirel.calculator;

import io.avirel.calc.indicators.Downtime;
import io.avirel.calc.indicators.LossOfFunction;

/** One minus each technical indicator. */
public record Shortfalls(double re, double kg, double kog, double ktv) {
  static Shortfalls of(LossOfFunction loss, Downtime downtime) {
    return new Shortfalls(
        loss.perFlight(),
        loss.kgShortfall(downtime),
        loss.kogShortfall(downtime),
        loss.ktvShortfall(downtime));
  }
}
