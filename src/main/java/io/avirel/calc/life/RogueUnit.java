package io.avirel.calc.life;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A serial number with so many suspect removals in a row that chance is an unlikely cause. A
 * removal is suspect if no fault was found, or the unit lasted under a quarter of the MTBUR. The
 * rule is Avirel's own; see docs/methods.md.
 *
 * @param run k, its most suspect removals in a row
 * @param othersShare p, the suspect share among the other serial numbers' removals
 * @param chance p^k
 */
public record RogueUnit(String serialNumber, int run, double othersShare, double chance) {
  private static final int LEAST_RUN = 3;
  private static final double UNLIKELY = 0.01;

  /** One unscheduled removal; {@code hours} since installation is null if unknown. */
  public record Removal(String serialNumber, boolean noFaultFound, @Nullable Double hours) {
    boolean isSuspect(double mtbur) {
      return noFaultFound || (hours != null && hours < mtbur / 4);
    }
  }

  /**
   * The serial numbers with k ≥ 3 and p^k under 1%.
   *
   * @param removals all of one type, oldest first
   * @param mtbur the type's; with 0, only a removal with no fault found is suspect
   */
  public static List<RogueUnit> among(List<Removal> removals, double mtbur) {
    long allSuspect = removals.stream().filter(removal -> removal.isSuspect(mtbur)).count();
    List<RogueUnit> rogues = new ArrayList<>();
    removals.stream()
        .collect(groupingBy(Removal::serialNumber, TreeMap::new, Collectors.toList()))
        .forEach(
            (serial, own) -> {
              int suspect = 0;
              int run = 0;
              int longest = 0;
              for (Removal removal : own) {
                suspect += removal.isSuspect(mtbur) ? 1 : 0;
                run = removal.isSuspect(mtbur) ? run + 1 : 0;
                longest = Math.max(longest, run);
              }
              if (longest >= LEAST_RUN && own.size() < removals.size()) {
                double share = (double) (allSuspect - suspect) / (removals.size() - own.size());
                if (Math.pow(share, longest) < UNLIKELY) {
                  rogues.add(new RogueUnit(serial, longest, share, Math.pow(share, longest)));
                }
              }
            });
    return rogues;
  }
}
