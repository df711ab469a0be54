package io.avirel.calc.indicators;

import io.avirel.calc.TooComplexException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * A state in which the aircraft may leave: with these units failed and deferred.
 *
 * @param share π, its share of the flying: the product of its units' {@link
 *     CheckedUnit#deferredShare}
 */
public record DispatchConfiguration(List<String> units, double share) {
  public static final int MAX_FOR_A_FAILURE = 2_000;

  /**
   * Those whose units are all among {@code named}: single units first, then pairs and threes, each
   * in the order of the system's units.
   */
  static List<DispatchConfiguration> among(
      Set<String> named, SystemModel system, List<JointDeferral> items) {
    List<CheckedUnit> deferrable =
        system.units().stream()
            .filter(unit -> unit.unit().mayBeDeferred() && named.contains(unit.unit().id()))
            .toList();
    Set<int[]> places =
        new TreeSet<>(
            Comparator.<int[]>comparingInt(set -> set.length).thenComparing(Arrays::compare));
    IntStream.range(0, deferrable.size()).forEach(place -> places.add(new int[] {place}));
    for (JointDeferral item : items) {
      int[] members =
          IntStream.range(0, deferrable.size())
              .filter(place -> item.units().contains(deferrable.get(place).unit().id()))
              .toArray();
      int most = Math.min(members.length, Math.min(item.atMost(), JointDeferral.MOST_FOLLOWED));
      for (int size = 2; size <= most; size++) {
        addCombinations(members, size, places);
      }
    }
    return places.stream()
        .map(set -> of(IntStream.of(set).mapToObj(deferrable::get).toList()))
        .toList();
  }

  private static void addCombinations(int[] members, int size, Set<int[]> places) {
    for (var chosen = CombinatoricsUtils.combinationsIterator(members.length, size);
        chosen.hasNext(); ) {
      places.add(IntStream.of(chosen.next()).map(index -> members[index]).toArray());
      if (places.size() > MAX_FOR_A_FAILURE) {
        throw new TooComplexException(
            "deferredTogether",
            "gives more than " + MAX_FOR_A_FAILURE + " dispatch configurations for one failure");
      }
    }
  }

  private static DispatchConfiguration of(List<CheckedUnit> deferred) {
    return new DispatchConfiguration(
        deferred.stream().map(unit -> unit.unit().id()).toList(),
        deferred.stream()
            .mapToDouble(unit -> unit.deferredShare(unit.unit().deferral().hours()))
            .reduce(1, (left, right) -> left * right));
  }
}
