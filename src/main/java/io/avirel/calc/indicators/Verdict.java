package io.avirel.calc.indicators;

import java.util.Comparator;
import java.util.stream.Stream;

/** A failure's probability held against its class's limit. A system takes the first that it has. */
public enum Verdict {
  EXCEEDS,
  NOT_ASSESSED,
  NO_DATA,
  MEETS;

  public static Verdict ofSystem(Stream<Verdict> failures) {
    return failures.min(Comparator.naturalOrder()).orElse(NOT_ASSESSED);
  }
}
