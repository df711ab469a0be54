package io.avirel.calc.indicators;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How bad a functional failure is, from the mildest to the worst. */
public enum SituationClass {
  NO_EFFECT,
  MINOR,
  MAJOR,
  HAZARDOUS,
  CATASTROPHIC;

  public boolean isAtLeast(SituationClass other) {
    return compareTo(other) >= 0;
  }

  public Optional<SituationClass> nextWorse() {
    return Stream.of(values()).filter(other -> !isAtLeast(other)).findFirst();
  }

  /** The classes that have a probability limit, mildest first. */
  public static List<SituationClass> limited() {
    return List.of(MINOR, MAJOR, HAZARDOUS, CATASTROPHIC);
  }

  public static Optional<SituationClass> worst(Stream<SituationClass> classes) {
    return classes.max(Comparator.naturalOrder());
  }
}
