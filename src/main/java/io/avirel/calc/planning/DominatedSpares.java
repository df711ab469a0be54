package io.avirel.calc.planning;

import java.util.List;
import java.util.stream.IntStream;

/** Rules out each number of spares that another number beats, whatever the other types choose. */
final class DominatedSpares {
  /** Downtime terms that differ by this share of a limit differ only in its last digit or so. */
  private static final double NEGLIGIBLE_SHARE_OF_LIMIT = 1e-15;

  private DominatedSpares() {}

  static void ruleOut(IntervalOption option, List<Constraint> constraints) {
    // Going upwards, every larger stock still has its cost when it is compared.
    for (int spares = 0; spares <= option.maxSpares(); spares++) {
      if (!option.isRuledOut(spares)
          && (moreAreCheaper(option, spares) || fewerDoAsWell(option, spares, constraints))) {
        option.ruleOut(spares);
      }
    }
  }

  /** More spares never cause more delay, so a larger stock wins if it is cheaper. */
  private static boolean moreAreCheaper(IntervalOption option, int spares) {
    for (int more = spares + 1; more <= option.maxSpares(); more++) {
      if (Tolerance.isCheaper(option.cost(more), option.cost(spares))) {
        return true;
      }
    }
    return false;
  }

  /** A smaller stock wins if it costs no more and leaves as much room under every constraint. */
  private static boolean fewerDoAsWell(
      IntervalOption option, int spares, List<Constraint> constraints) {
    for (int fewer = 0; fewer < spares; fewer++) {
      if (!option.isRuledOut(fewer)
          && Tolerance.isCheaperOrTied(option.cost(fewer), option.cost(spares))
          && haveSameDowntime(option, fewer, spares, constraints)) {
        return true;
      }
    }
    return false;
  }

  private static boolean haveSameDowntime(
      IntervalOption option, int fewer, int more, List<Constraint> constraints) {
    return IntStream.range(0, constraints.size())
        .filter(option::hasDowntimeTerm)
        .allMatch(
            index ->
                option.downtimeTerm(index, fewer) - option.downtimeTerm(index, more)
                    <= NEGLIGIBLE_SHARE_OF_LIMIT * constraints.get(index).limit());
  }
}
