package io.avirel.analyses.models;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import io.avirel.calc.structure.Logic;
import io.avirel.platform.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Logic on one line: {@code A & (B | C: loss)}, and {@code 2 / (A, B, C)} for two of three. */
public final class LogicText {
  private static final Pattern TOKEN = Pattern.compile("[&|(),/]|[^&|(),/]+");

  private final Deque<String> tokens;
  private final Function<String, Logic.Event> events;

  private LogicText(String text, Function<String, Logic.Event> events) {
    tokens =
        TOKEN
            .matcher(text)
            .results()
            .map(token -> token.group().strip())
            .filter(token -> !token.isEmpty())
            .collect(toCollection(ArrayDeque::new));
    this.events = events;
  }

  /**
   * @throws IllegalArgumentException with a message for the user
   */
  static Logic parse(String text, Function<String, Logic.Event> events) {
    LogicText parser = new LogicText(text, events);
    Logic logic = parser.any(1);
    parser.expect("");
    return logic;
  }

  public static String write(Logic logic, Function<Logic.Event, String> names) {
    if (!(logic instanceof Logic.Gate gate)) {
      return names.apply((Logic.Event) logic);
    }
    Stream<String> inputs =
        gate.inputs().stream()
            .map(
                input ->
                    input instanceof Logic.Gate
                        ? "(" + write(input, names) + ")"
                        : write(input, names));
    return switch (gate.kind()) {
      case ALL -> inputs.collect(joining(" & "));
      case ANY -> inputs.collect(joining(" | "));
      case AT_LEAST -> inputs.collect(joining(", ", gate.threshold() + " / (", ")"));
    };
  }

  /** The name without the characters that this notation uses as operators. */
  public static String safe(String name) {
    return name.replace('(', '[').replace(')', ']').replaceAll("[&|,/:;=]", "-").strip();
  }

  private Logic any(int depth) {
    return Logic.any(list("|", () -> Logic.all(list("&", () -> single(depth)))));
  }

  private Logic single(int depth) {
    String token = requireNonNullElse(tokens.poll(), "");
    if (depth > Logic.MAX_DEPTH || token.matches("[&|),/]?")) {
      throw unexpected(token);
    } else if (token.equals("(")) {
      Logic inner = any(depth + 1);
      expect(")");
      return inner;
    } else if (token.matches("\\d{1,4}") && accept("/")) {
      expect("(");
      List<Logic> inputs = list(",", () -> any(depth + 1));
      expect(")");
      return Logic.atLeast(Integer.parseInt(token), inputs);
    }
    return events.apply(token);
  }

  private List<Logic> list(String separator, Supplier<Logic> item) {
    List<Logic> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(separator));
    return items;
  }

  private boolean accept(String token) {
    return token.equals(tokens.peek()) && tokens.poll() != null;
  }

  private void expect(String wanted) {
    String token = requireNonNullElse(tokens.poll(), "");
    if (!token.equals(wanted)) {
      throw unexpected(token);
    }
  }

  private static IllegalArgumentException unexpected(String token) {
    return new IllegalArgumentException(
        token.isEmpty() ? Text.of("states_endsEarly") : Text.of("states_unexpected", token));
  }
}
