package io.avirel.systems.logic;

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

/**
 * Logic on one line: {@code A & (B | C: loss)}, {@code 2 / (A, B, C)} for two of three, and {@code
 * Both lanes = (A & B)} for a gate with a name.
 */
public final class LogicText {
  /** What a spreadsheet's cell holds. */
  public static final int MAX_LENGTH = 32_767;

  private static final Pattern TOKEN = Pattern.compile("[&|(),/=]|[^&|(),/=]+");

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
   * Reads the text, with {@code events} giving the event of each name.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static LogicDocument parse(String text, Function<String, Logic.Event> events) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(Text.of("invalid_tooLong", MAX_LENGTH));
    }
    LogicText parser = new LogicText(text, events);
    LogicDocument logic = parser.any(1);
    parser.expect("");
    if (depthOf(logic) > Logic.MAX_DEPTH) {
      throw tooDeep();
    }
    return logic;
  }

  public static String write(LogicDocument logic, Function<Logic.Event, String> names) {
    if (logic.event().isPresent()) {
      return names.apply(logic.event().orElseThrow());
    }
    Stream<String> inputs =
        logic.inputs().stream()
            .map(
                input ->
                    input.event().isEmpty() && input.name() == null
                        ? "(" + write(input, names) + ")"
                        : write(input, names));
    String gate =
        switch (logic.kind()) {
          case ALL -> inputs.collect(joining(" & "));
          case ANY -> inputs.collect(joining(" | "));
          case AT_LEAST -> inputs.collect(joining(", ", logic.atLeast() + " / (", ")"));
        };
    return logic.name() == null ? gate : safe(logic.name()) + " = (" + gate + ")";
  }

  /** The name without the characters that this notation uses as operators. */
  public static String safe(String name) {
    return name.replace('(', '[').replace(')', ']').replaceAll("[&|,/:;=]", "-").strip();
  }

  private LogicDocument any(int depth) {
    return joined(
        Logic.GateKind.ANY,
        list("|", () -> joined(Logic.GateKind.ALL, list("&", () -> single(depth)))));
  }

  private static LogicDocument joined(Logic.GateKind kind, List<LogicDocument> inputs) {
    return inputs.size() == 1 ? inputs.get(0) : LogicDocument.gate(kind, 0, inputs);
  }

  private LogicDocument single(int depth) {
    String token = requireNonNullElse(tokens.poll(), "");
    // A vote that is an input is written in two pairs of brackets.
    if (depth > 2 * Logic.MAX_DEPTH) {
      throw tooDeep();
    } else if (token.matches("[&|),/=]?")) {
      throw unexpected(token);
    } else if (token.equals("(")) {
      return bracketed(depth);
    } else if (accept("=")) {
      expect("(");
      return named(token, bracketed(depth));
    } else if (token.matches("\\d{1,4}") && accept("/")) {
      return vote(Integer.parseInt(token), depth);
    }
    return LogicDocument.from(events.apply(token));
  }

  private LogicDocument bracketed(int depth) {
    LogicDocument inner = any(depth + 1);
    expect(")");
    return inner;
  }

  private static LogicDocument named(String name, LogicDocument inner) {
    if (name.length() > LogicDocument.MAX_NAME) {
      throw new IllegalArgumentException(Text.of("logic_longName", LogicDocument.MAX_NAME));
    }
    boolean takesName = inner.event().isEmpty() && inner.name() == null;
    return (takesName ? inner : LogicDocument.gate(Logic.GateKind.ANY, 0, List.of(inner)))
        .named(name);
  }

  private LogicDocument vote(int threshold, int depth) {
    expect("(");
    List<LogicDocument> inputs = list(",", () -> any(depth + 1));
    expect(")");
    if (threshold < 1 || threshold > inputs.size()) {
      throw new IllegalArgumentException(Text.of("logic_badVote", threshold, inputs.size()));
    }
    return LogicDocument.gate(Logic.GateKind.AT_LEAST, threshold, inputs);
  }

  private List<LogicDocument> list(String separator, Supplier<LogicDocument> item) {
    List<LogicDocument> items = new ArrayList<>();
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

  private static int depthOf(LogicDocument logic) {
    return 1 + logic.inputs().stream().mapToInt(LogicText::depthOf).max().orElse(0);
  }

  private static IllegalArgumentException tooDeep() {
    return new IllegalArgumentException(
        Text.of("invalid_logicSize", LogicElements.MAX_EVENTS, Logic.MAX_DEPTH));
  }

  private static IllegalArgumentException unexpected(String token) {
    return new IllegalArgumentException(
        token.isEmpty() ? Text.of("states_endsEarly") : Text.of("states_unexpected", token));
  }
}
