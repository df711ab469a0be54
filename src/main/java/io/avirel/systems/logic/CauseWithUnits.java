package io.avirel.systems.logic;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.avirel.calc.indicators.Check;
import io.avirel.calc.indicators.Deferral;
import io.avirel.calc.indicators.Unit;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.systems.causes.CommonCause;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A common cause with the units that it strikes. In the model it is one more unit, with no cost.
 */
public record CauseWithUnits(long id, CommonCause cause, List<UnitWithType> members) {
  public static CauseWithUnits among(List<UnitWithType> units, Stored<CommonCause> cause) {
    return new CauseWithUnits(
        cause.id(),
        cause.data(),
        units.stream().filter(unit -> cause.data().unitIds().contains(unit.id())).toList());
  }

  /** Its id in failure logic. The letter keeps it apart from the units' ids. */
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
  public UnitWithType firstChecked() {
    return Collections.min(
        members,
        Comparator.comparingInt((UnitWithType member) -> member.unit().checkEveryFlights())
            .thenComparing(member -> !member.unit().evident()));
  }

  /** The unit in the model, where each member fails at {@code rate}. */
  public Unit at(ToDoubleFunction<UnitWithType> rate) {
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
    return members.stream().map(UnitWithType::name).collect(joining(", "));
  }
}
