package io.avirel.calc.indicators;

import java.util.Comparator;
import java.util.stream.Stream;

/** How a failure's probability stands against its class's limit, from the worst to the best. */
public enum Verdict {
  EXCEEDS,
  NOT_ASSESSED,
  NO_DATA,
  MEETS;

  /** The worst of a system's failures' verdicts; {@code NOT_ASSESSED} if it has no failures. */
  public static Verdict ofSystem(Stream<Verdict> failures) {
    return failures.min(Comparator.naturalOrder()).orElse(NOT_ASSESSED);
  }
}
