package io.avirel.calc.indicators;

import io.avirel.calc.InvalidModelException;
import io.avirel.calc.indicators.FailureSource.Origin;
import io.avirel.calc.structure.Logic;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A system's units, hidden modes and common causes as independent sources, and its logic in terms
 * of them.
 */
final class FailureSources {
  /** Keeps made-up ids apart from any that a user could give. */
  private static final String SEPARATOR = "\0";

  private record Cause(CommonCauseGroup group, List<FailureSource> byInterval) {}

  private final Map<String, FailureSource> byId = new LinkedHashMap<>();
  private final Map<String, List<Cause>> causesByUnit = new HashMap<>();
  private final double flightHours;

  FailureSources(Collection<CheckedUnit> units, double flightHours) {
    this.flightHours = flightHours;
    for (CheckedUnit checked : units) {
      Unit unit = checked.unit();
      byId.put(unit.id(), new FailureSource(Origin.UNIT, unit.id(), null, checked));
      unit.hiddenModes()
          .forEach(
              (mode, flights) ->
                  add(
                      Origin.HIDDEN_MODE,
                      unit.id(),
                      mode,
                      new Unit(
                          hiddenId(unit, mode),
                          unit.share(mode) * unit.failureRate(),
                          0,
                          Map.of(),
                          new Check(flights, 0, unit.check().missedFailure()),
                          Deferral.NONE)));
    }
  }

  /** Adds the cause as one source for each of the intervals. */
  void addCause(CommonCauseGroup group, List<Unit> members, IntStream intervals) {
    List<FailureSource> sources =
        intervals
            .distinct()
            .sorted()
            .mapToObj(
                flights ->
                    add(
                        Origin.COMMON_CAUSE,
                        group.id(),
                        null,
                        group.asUnit(
                            SEPARATOR + group.id() + SEPARATOR + flights, members, flights)))
            .toList();
    Cause cause = new Cause(group, sources);
    group
        .units()
        .forEach(id -> causesByUnit.computeIfAbsent(id, unused -> new ArrayList<>()).add(cause));
  }

  FailureSource get(String id) {
    FailureSource source = byId.get(id);
    if (source == null) {
      throw new InvalidModelException("unit", "there is no unit '" + id + "'");
    }
    return source;
  }

  /** Replaces each event of a unit by "any of" the sources' events that bring it about. */
  Logic expand(Logic entered) {
    return entered.replace(
        event -> {
          if (!(event instanceof Logic.UnitFailed failed)) {
            return event;
          }
          Unit unit = get(failed.unit()).checked().unit();
          // Hidden modes are sources of their own, so "any mode" must be spelt out.
          Stream<Logic.UnitFailed> modes =
              failed.mode() == null && !unit.hiddenModes().isEmpty()
                  ? unit.modes().keySet().stream()
                      .map(mode -> new Logic.UnitFailed(unit.id(), mode))
                  : Stream.of(failed);
          List<Logic> ways =
              modes
                  .<Logic>flatMap(
                      one ->
                          Stream.concat(
                              Stream.of(ownEvent(unit, one.mode())), causeEvents(unit, one.mode())))
                  .distinct()
                  .toList();
          return ways.size() == 1 ? ways.get(0) : Logic.any(ways);
        });
  }

  /** The event that is certain while the unit is deferred. */
  Logic.UnitFailed deferredEvent(String unitId) {
    Unit unit = get(unitId).checked().unit();
    return ownEvent(unit, unit.deferral().mode());
  }

  private static Logic.UnitFailed ownEvent(Unit unit, @Nullable String mode) {
    return mode != null && unit.hiddenModes().containsKey(mode)
        ? new Logic.UnitFailed(hiddenId(unit, mode), null)
        : new Logic.UnitFailed(unit.id(), mode);
  }

  private Stream<Logic.UnitFailed> causeEvents(Unit unit, @Nullable String mode) {
    return causesByUnit.getOrDefault(unit.id(), List.of()).stream()
        .filter(cause -> cause.group().bringsAbout(unit.modes().keySet(), mode))
        .flatMap(
            cause ->
                cause.byInterval().stream()
                    .filter(source -> source.checkEveryFlights() <= unit.flightsBetweenChecks(mode))
                    .map(source -> causeEvent(cause.group(), source, mode)));
  }

  /** A cause with no modes of its own brings about the unit's mode whenever it occurs. */
  private static Logic.UnitFailed causeEvent(
      CommonCauseGroup group, FailureSource source, @Nullable String mode) {
    if (source.checked().unit().modes().isEmpty()) {
      return new Logic.UnitFailed(source.id(), null);
    }
    return new Logic.UnitFailed(source.id(), mode == null ? group.mode() : mode);
  }

  private FailureSource add(Origin origin, String owner, @Nullable String mode, Unit unit) {
    FailureSource source =
        new FailureSource(origin, owner, mode, new CheckedUnit(unit, flightHours));
    byId.put(unit.id(), source);
    return source;
  }

  private static String hiddenId(Unit unit, String mode) {
    return unit.id() + SEPARATOR + mode;
  }
}
