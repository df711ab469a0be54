package io.avirel.systems.logic;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.avirel.calc.structure.Logic;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.form.Form;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A node of the logic while it is being edited, when it may still have blanks. The whole draft
 * travels in the form, so nothing is stored until it is saved.
 */
public final class LogicDraft {
  /** The root's field; its inputs are {@code n_0}, {@code n_1} and so on down. */
  static final String ROOT = "n";

  private static final String UNIT = "unit:";
  private static final String CONDITION = "condition:";

  private final String choice;
  private String threshold = "2";
  private String title = "";
  private List<LogicDraft> inputs = new ArrayList<>();
  private String field = ROOT;

  private LogicDraft(String choice) {
    this.choice = choice;
  }

  public static LogicDraft blank() {
    return new LogicDraft("");
  }

  public static LogicDraft of(LogicDocument logic) {
    LogicDraft draft =
        new LogicDraft(
            logic.event().map(LogicDraft::choiceFor).orElseGet(() -> logic.kind().name()));
    draft.threshold = Objects.toString(logic.atLeast(), draft.threshold);
    draft.title = requireNonNullElse(logic.name(), "");
    logic.inputs().forEach(input -> draft.inputs.add(of(input)));
    return draft.placedAt(ROOT);
  }

  /** The draft that a text spells, or a refusal of {@code textField}. */
  public static LogicDraft typed(String textField, String text, LogicNames names) {
    return text.isEmpty() ? blank() : of(names.readDraft(textField, text));
  }

  /** The draft that the form holds, after {@code action}, such as "add:n_0". */
  public static LogicDraft read(Form form, String action) {
    return read(form, ROOT, action, 1).placedAt(ROOT);
  }

  static String choiceFor(Logic.Event event) {
    if (event instanceof Logic.UnitFailed failed) {
      return event.equals(LogicNames.BLANK)
          ? ""
          : UNIT + failed.unit() + (failed.mode() == null ? "" : ":" + failed.mode());
    }
    return CONDITION + ((Logic.ConditionHolds) event).condition();
  }

  private static LogicDraft read(Form form, String field, String action, int depth) {
    LogicDraft draft = new LogicDraft(form.verbatim(field));
    if (!form.values(field + "k").isEmpty()) {
      draft.threshold = form.value(field + "k");
    }
    if (draft.isGate() && depth < Logic.MAX_DEPTH) {
      draft.title = form.value(field + "t");
      for (int index = 0; !form.values(field + "_" + index).isEmpty(); index++) {
        String input = field + "_" + index;
        int copies = action.equals("remove:" + input) ? 0 : action.equals("copy:" + input) ? 2 : 1;
        Stream.generate(() -> read(form, input, action, depth + 1))
            .limit(copies)
            .forEach(draft.inputs::add);
      }
      if (draft.inputs.isEmpty()) {
        draft.inputs.addAll(List.of(blank(), blank()));
      } else if (action.equals("add:" + field)) {
        draft.inputs.add(blank());
      }
    }
    if (action.equals("wrap:" + field)) {
      LogicDraft gate = new LogicDraft(Logic.GateKind.ANY.name());
      gate.inputs = new ArrayList<>(List.of(draft, blank()));
      return gate;
    }
    return action.equals("remove:" + field) ? blank() : draft;
  }

  private LogicDraft placedAt(String place) {
    field = place;
    for (int index = 0; index < inputs.size(); index++) {
      inputs.get(index).placedAt(place + "_" + index);
    }
    return this;
  }

  /** The name of its form field. */
  public String field() {
    return field;
  }

  /** The node's place as people count it, such as 2.1; empty for the root. */
  public String place() {
    return Stream.of(field.split("_", -1))
        .skip(1)
        .map(index -> Integer.toString(Integer.parseInt(index) + 1))
        .collect(joining("."));
  }

  public String choice() {
    return choice;
  }

  public String threshold() {
    return threshold;
  }

  /** The name that the engineer gave the gate; empty if none. */
  public String title() {
    return title;
  }

  public List<LogicDraft> inputs() {
    return Collections.unmodifiableList(inputs);
  }

  public boolean isGate() {
    return Stream.of(Logic.GateKind.values()).anyMatch(kind -> kind.name().equals(choice));
  }

  public boolean hasThreshold() {
    return choice.equals(Logic.GateKind.AT_LEAST.name());
  }

  public boolean isBlank() {
    return choice.isEmpty();
  }

  /** Its gates and its chosen events. */
  public int nodes() {
    return (isBlank() ? 0 : 1) + inputs.stream().mapToInt(LogicDraft::nodes).sum();
  }

  /** Its events and blanks. */
  public int leaves() {
    return inputs.isEmpty() ? 1 : inputs.stream().mapToInt(LogicDraft::leaves).sum();
  }

  public int depth() {
    return 1 + inputs.stream().mapToInt(LogicDraft::depth).max().orElse(0);
  }

  /** The draft on one line, with "?" for each blank. It can always be read back. */
  public String toText(Map<String, Logic.Event> offered, LogicNames names) {
    return isBlank() ? "" : names.write(sketch(offered));
  }

  /**
   * The finished logic.
   *
   * @param offered the events that may be chosen, by their choice
   * @throws RefusedException naming the first field that is blank or wrong
   */
  public LogicDocument toLogic(Map<String, Logic.Event> offered) {
    requireFinished(offered);
    return sketch(offered);
  }

  private void requireFinished(Map<String, Logic.Event> offered) {
    if (inputs.isEmpty() && !offered.containsKey(choice)) {
      throw RefusedException.invalid(field, Text.of("invalid_blankInput"));
    } else if (hasThreshold() && typedThreshold() != nearestThreshold()) {
      throw RefusedException.invalid(field, Text.of("invalid_count", inputs.size()));
    } else if (title.length() > LogicDocument.MAX_NAME) {
      throw RefusedException.invalid(field, Text.of("logic_longName", LogicDocument.MAX_NAME));
    }
    inputs.forEach(input -> input.requireFinished(offered));
  }

  /**
   * The nearest logic that is well formed, with {@link LogicNames#BLANK} for what is not chosen.
   */
  private LogicDocument sketch(Map<String, Logic.Event> offered) {
    if (inputs.isEmpty()) {
      return LogicDocument.from(offered.getOrDefault(choice, LogicNames.BLANK));
    }
    return LogicDocument.gate(
            Logic.GateKind.valueOf(choice),
            nearestThreshold(),
            inputs.stream().map(input -> input.sketch(offered)).toList())
        .named(title.isEmpty() || title.length() > LogicDocument.MAX_NAME ? null : title);
  }

  private int typedThreshold() {
    return threshold.matches("\\d{1,4}") ? Integer.parseInt(threshold) : 0;
  }

  private int nearestThreshold() {
    return Math.max(1, Math.min(inputs.size(), typedThreshold()));
  }
}
