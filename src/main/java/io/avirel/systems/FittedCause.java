package io.avirel.systems;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.avirel.calc.indicators.Check;
import io.avirel.calc.indicators.Deferral;
import io.avirel.calc.indicators.Unit;
import io.avirel.database.Stored;
import io.avirel.text.Text;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A common cause with the units that it strikes. In the model it is one more unit, with no cost.
 */
public record FittedCause(long id, CommonCause cause, List<FittedUnit> members) {
  public static FittedCause among(List<FittedUnit> units, Stored<CommonCause> cause) {
    return new FittedCause(
        cause.id(),
        cause.data(),
        units.stream().filter(unit -> cause.data().unitIds().contains(unit.id())).toList());
  }

  /** Its id in failure logic, which no unit has. */
  public String key() {
    return "c" + id;
  }

  public String name() {
    return Text.of("commonCause_named", cause.name());
  }

  public boolean strikes(String unitKey) {
    return members.stream().anyMatch(member -> member.key().equals(unitKey));
  }

  /** The member whose checks find the cause soonest. */
  public FittedUnit firstChecked() {
    return Collections.min(
        members,
        Comparator.comparingInt((FittedUnit member) -> member.unit().checkEveryFlights())
            .thenComparing(member -> !member.unit().evident()));
  }

  /** The unit in the model, where each member fails at {@code rate}. */
  public Unit at(ToDoubleFunction<FittedUnit> rate) {
    return new Unit(
        key(),
        cause.share() * members.stream().mapToDouble(rate).min().orElseThrow(),
        0,
        Map.of(),
        new Check(
            firstChecked().unit().checkEveryFlights(),
            0,
            members.stream()
                .mapToDouble(member -> member.type().missedFailure())
                .max()
                .orElseThrow()),
        Deferral.NONE);
  }

  /** Per flight hour; null while a member's is unknown. */
  public @Nullable Double rate() {
    return members.stream().anyMatch(member -> member.type().failureRate() == null)
        ? null
        : at(member -> requireNonNull(member.type().failureRate())).failureRate();
  }

  public String memberNames() {
    return members.stream().map(FittedUnit::name).collect(joining(", "));
  }
}
