package io.avirel.systems.logic;

import static java.util.Objects.requireNonNull;

import io.avirel.calc.structure.Logic;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The names by which {@link LogicText} calls a system's events: {@code Receiver 1}, {@code Receiver
 * 1: loss}, and {@code Bus 1 [Power]} for another system's unit. Case and spacing do not count.
 * Where two would read alike, the later in the alphabet gets "#2".
 */
public final class LogicNames {
  /** An input that has not been chosen yet. */
  static final Logic.Event BLANK = new Logic.UnitFailed("", null);

  private final Map<String, Logic.Event> events = new HashMap<>();
  private final Map<Logic.Event, String> names = new HashMap<>();

  public LogicNames(LogicElements elements) {
    offer("?", BLANK);
    elements.units().stream()
        .sorted(
            Comparator.comparing((UnitWithType unit) -> !unit.own())
                .thenComparing(UnitWithType::name))
        .forEach(
            unit -> {
              String name =
                  offer(LogicText.safe(unit.name()), new Logic.UnitFailed(unit.key(), null));
              for (String mode : unit.type().modeNames()) {
                offer(name + ": " + LogicText.safe(mode), new Logic.UnitFailed(unit.key(), mode));
              }
            });
    elements.conditions().stream()
        .sorted(Comparator.comparing(condition -> condition.data().name()))
        .forEach(
            condition ->
                offer(
                    LogicText.safe(condition.data().name()),
                    new Logic.ConditionHolds(Long.toString(condition.id()))));
  }

  public String write(LogicDocument logic) {
    return LogicText.write(logic, this::nameOf);
  }

  public String nameOf(Logic.Event event) {
    return requireNonNull(names.get(event));
  }

  /** The logic that the text spells, or a refusal of {@code field}. */
  public LogicDocument read(String field, String text) {
    return parse(field, text, name -> eventNamed(field, name));
  }

  /** The same, but "?" stands for an input that is still to be chosen. */
  LogicDocument readDraft(String field, String text) {
    return parse(field, text, name -> name.equals("?") ? BLANK : eventNamed(field, name));
  }

  public Logic.Event eventNamed(String field, String name) {
    return Optional.ofNullable(events.get(plain(name)))
        .filter(event -> !event.equals(BLANK))
        .orElseThrow(() -> RefusedException.invalid(field, Text.of("logic_unknownName", name)));
  }

  private static LogicDocument parse(
      String field, String text, Function<String, Logic.Event> lookUp) {
    try {
      return LogicText.parse(text, lookUp);
    } catch (IllegalArgumentException unreadable) {
      throw RefusedException.invalid(field, String.valueOf(unreadable.getMessage()));
    }
  }

  private String offer(String wanted, Logic.Event event) {
    String name = wanted;
    for (int repeat = 2; events.putIfAbsent(plain(name), event) != null; repeat++) {
      name = wanted + " #" + repeat;
    }
    names.put(event, name);
    return name;
  }

  /** As two names are compared. */
  public static String plain(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .replaceAll("[\\h\\v]", "")
        .toLowerCase(Locale.ROOT);
  }
}
