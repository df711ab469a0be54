package io.avirel.systems.logic;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.avirel.calc.InvalidModelException;
import io.avirel.calc.Require;
import io.avirel.calc.structure.Logic;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Failure logic as JSON, in the API and in the database. A node sets exactly one of {@code unit}
 * (with {@code mode} if it has one), {@code condition}, {@code all}, {@code any}, or {@code
 * atLeast} with {@code of}. A gate may have a {@code name}, which no figure depends on.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record LogicDocument(
    @Nullable String unit,
    @Nullable String mode,
    @Nullable String condition,
    @Nullable List<LogicDocument> all,
    @Nullable List<LogicDocument> any,
    @Nullable Integer atLeast,
    @Nullable List<LogicDocument> of,
    @Nullable String name) {

  public static final int MAX_NAME = 60;

  public static LogicDocument from(Logic logic) {
    if (logic instanceof Logic.UnitFailed failed) {
      return new LogicDocument(failed.unit(), failed.mode(), null, null, null, null, null, null);
    }
    if (logic instanceof Logic.ConditionHolds holds) {
      return new LogicDocument(null, null, holds.condition(), null, null, null, null, null);
    }
    Logic.Gate gate = (Logic.Gate) logic;
    return gate(
        gate.kind(), gate.threshold(), gate.inputs().stream().map(LogicDocument::from).toList());
  }

  /** Only a gate of the kind AT_LEAST uses {@code threshold}. */
  public static LogicDocument gate(Logic.GateKind kind, int threshold, List<LogicDocument> inputs) {
    return switch (kind) {
      case ALL -> new LogicDocument(null, null, null, inputs, null, null, null, null);
      case ANY -> new LogicDocument(null, null, null, null, inputs, null, null, null);
      case AT_LEAST -> new LogicDocument(null, null, null, null, null, threshold, inputs, null);
    };
  }

  public LogicDocument named(@Nullable String gateName) {
    return new LogicDocument(unit, mode, condition, all, any, atLeast, of, gateName);
  }

  /** Empty for a gate. */
  public Optional<Logic.Event> event() {
    return unit != null
        ? Optional.of(new Logic.UnitFailed(unit, mode))
        : Optional.ofNullable(condition).map(Logic.ConditionHolds::new);
  }

  /** Call only on a gate. */
  public Logic.GateKind kind() {
    return all != null
        ? Logic.GateKind.ALL
        : any != null ? Logic.GateKind.ANY : Logic.GateKind.AT_LEAST;
  }

  /** Empty for an event. */
  public List<LogicDocument> inputs() {
    return Stream.of(all, any, of).filter(Objects::nonNull).findFirst().orElse(List.of());
  }

  /** The same gates under the same names, with something else in place of each event. */
  public LogicDocument replace(Function<Logic.Event, ? extends Logic> replacement) {
    return event()
        .map(event -> from(replacement.apply(event)))
        .orElseGet(
            () ->
                gate(
                        kind(),
                        requireNonNullElse(atLeast, 0),
                        inputs().stream().map(input -> input.replace(replacement)).toList())
                    .named(name));
  }

  /** The logic that this spells; a refusal names the path from {@code field} to the fault. */
  public Logic toLogic(String field) {
    Logic logic = convert(field, 1);
    if (logic.events().size() > Logic.MAX_EVENTS) {
      throw new InvalidModelException(field, "has more than " + Logic.MAX_EVENTS + " events");
    }
    return logic;
  }

  private Logic convert(String path, int depth) {
    if (depth > Logic.MAX_DEPTH) {
      throw new InvalidModelException(path, "is nested more than " + Logic.MAX_DEPTH + " deep");
    }
    long kinds = Stream.of(unit, condition, all, any, atLeast).filter(Objects::nonNull).count();
    if (kinds != 1 || (mode != null && unit == null) || (atLeast == null) != (of == null)) {
      throw new InvalidModelException(
          path, "must be one of {unit[, mode]}, {condition}, {all}, {any} or {atLeast, of}");
    }
    if (name != null && (event().isPresent() || name.isBlank() || name.length() > MAX_NAME)) {
      throw new InvalidModelException(
          path + ".name", "must be a gate's, and have 1 to " + MAX_NAME + " characters");
    }
    if (unit != null) {
      return new Logic.UnitFailed(unit, mode);
    } else if (condition != null) {
      return new Logic.ConditionHolds(condition);
    } else if (all != null) {
      return Logic.all(convertEach(all, path + ".all", depth));
    } else if (any != null) {
      return Logic.any(convertEach(any, path + ".any", depth));
    }
    List<Logic> inputs = convertEach(requireNonNull(of), path + ".of", depth);
    return InvalidModelException.within(path, () -> Logic.atLeast(requireNonNull(atLeast), inputs));
  }

  private static List<Logic> convertEach(List<LogicDocument> documents, String path, int depth) {
    Require.size(path, documents, 1, Logic.MAX_EVENTS);
    return IntStream.range(0, documents.size())
        .mapToObj(
            index ->
                Require.present(path + "[" + index + "]", documents.get(index))
                    .convert(path + "[" + index + "]", depth + 1))
        .toList();
  }
}
