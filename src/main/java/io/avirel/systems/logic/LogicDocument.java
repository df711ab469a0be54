package io.avirel.systems.logic;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.avirel.calc.InvalidModelException;
import io.avirel.calc.Require;
import io.avirel.calc.structure.Logic;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Failure logic as JSON, in the API and in the database. A node sets exactly one of {@code unit}
 * (with {@code mode} if it has one), {@code condition}, {@code all}, {@code any}, or {@code
 * atLeast} with {@code of}.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record LogicDocument(
    @Nullable String unit,
    @Nullable String mode,
    @Nullable String condition,
    @Nullable List<LogicDocument> all,
    @Nullable List<LogicDocument> any,
    @Nullable Integer atLeast,
    @Nullable List<LogicDocument> of) {

  public static LogicDocument from(Logic logic) {
    if (logic instanceof Logic.UnitFailed failed) {
      return new LogicDocument(failed.unit(), failed.mode(), null, null, null, null, null);
    }
    if (logic instanceof Logic.ConditionHolds holds) {
      return new LogicDocument(null, null, holds.condition(), null, null, null, null);
    }
    Logic.Gate gate = (Logic.Gate) logic;
    List<LogicDocument> inputs = gate.inputs().stream().map(LogicDocument::from).toList();
    return switch (gate.kind()) {
      case ALL -> new LogicDocument(null, null, null, inputs, null, null, null);
      case ANY -> new LogicDocument(null, null, null, null, inputs, null, null);
      case AT_LEAST -> new LogicDocument(null, null, null, null, null, gate.threshold(), inputs);
    };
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
    if (unit != null) {
      return new Logic.UnitFailed(unit, mode);
    } else if (condition != null) {
      return new Logic.ConditionHolds(condition);
    } else if (all != null) {
      return Logic.all(inputs(all, path + ".all", depth));
    } else if (any != null) {
      return Logic.any(inputs(any, path + ".any", depth));
    }
    List<Logic> inputs = inputs(requireNonNull(of), path + ".of", depth);
    return InvalidModelException.within(path, () -> Logic.atLeast(requireNonNull(atLeast), inputs));
  }

  private static List<Logic> inputs(List<LogicDocument> documents, String path, int depth) {
    Require.size(path, documents, 1, Logic.MAX_EVENTS);
    return IntStream.range(0, documents.size())
        .mapToObj(
            index ->
                Require.present(path + "[" + index + "]", documents.get(index))
                    .convert(path + "[" + index + "]", depth + 1))
        .toList();
  }
}
