package io.avirel.fielddata.statistics.evidence;

import io.avirel.fielddata.exposure.MonthSpan;
import io.avirel.fielddata.matching.DataProblem;
import io.avirel.fielddata.matching.KnownQuantities;
import io.avirel.fielddata.matching.TypeInFleet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a type's field rate rests on.
 *
 * @param months the first and the last with unit hours; null if there are none
 * @param leftOut by reason, the removals that would count, had they any unit hours
 * @param words the same in sentences
 */
public record FieldEvidence(
    @Nullable MonthSpan months,
    List<FleetEvidence> fleets,
    Map<TypeInFleet.LeftOutReason, Integer> leftOut,
    long robberies,
    long inducedDamage,
    List<String> words,
    List<DataProblem> doubts) {
  /** One fleet's part. {@code months} is null if it has no unit hours. */
  public record FleetEvidence(
      long fleetId, String fleet, @Nullable MonthSpan months, List<AircraftByQuantity> quantities) {
    public int aircraft() {
      return quantities.stream().mapToInt(AircraftByQuantity::aircraft).sum();
    }
  }

  /** How many aircraft were counted with one quantity. */
  public record AircraftByQuantity(
      int quantity, KnownQuantities.QuantitySource source, int aircraft) {}
}
