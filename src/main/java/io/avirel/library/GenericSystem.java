package io.avirel.library;

import io.avirel.calc.indicators.SituationClass;
import io.avirel.platform.text.Language;
import io.avirel.systems.Consequence;
import io.avirel.systems.failures.FlightPhase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the data files under library/: a system of like lanes, of which an aircraft has one, two
 * or three. docs/library.md describes the format.
 */
record GenericSystem(
    String key,
    Bilingual name,
    Bilingual description,
    List<String> ataCodes,
    Consequence consequence,
    boolean priced,
    @Nullable Double missionHours,
    List<Integer> lanes,
    List<GenericRole> roles,
    List<GenericFailure> failures) {

  /** A text in each language. */
  record Bilingual(String en, String uk) {
    String current() {
      return Language.current() == Language.UKRAINIAN ? uk : en;
    }
  }

  /**
   * @param shared whether one unit serves all lanes
   * @param checkEveryFlights null if the crew notices its failure
   * @param misleadingShare a placeholder; null if its modes do not matter
   */
  record GenericRole(
      String key,
      Bilingual name,
      List<String> phrases,
      boolean shared,
      boolean optional,
      @Nullable Integer checkEveryFlights,
      @Nullable Double misleadingShare) {}

  /** How many lanes must be affected. */
  enum LanesNeeded {
    ANY,
    MOST,
    ALL
  }

  /**
   * @param roles those whose units affect their lane, or if shared, all lanes
   * @param misleading whether only their misleading mode counts
   * @param fromLanes the fewest lanes with which it is a failure of its own
   */
  record GenericFailure(
      Bilingual name,
      List<String> roles,
      boolean misleading,
      LanesNeeded needs,
      int fromLanes,
      boolean losesFunction,
      List<GenericEffect> effects) {}

  record GenericEffect(
      FlightPhase phase, SituationClass severity, boolean crewTold, Bilingual reason) {}
}
