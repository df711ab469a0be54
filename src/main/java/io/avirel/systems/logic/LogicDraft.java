package io.avirel.systems.logic;

import static java.util.stream.Collectors.joining;

import io.avirel.calc.structure.Logic;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.form.Form;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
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

  private String choice;
  private String threshold = "2";
  private List<LogicDraft> inputs = new ArrayList<>();
  private String name = ROOT;

  private LogicDraft(String choice) {
    this.choice = choice;
  }

  public static LogicDraft blank() {
    return new LogicDraft("");
  }

  public static LogicDraft of(Logic logic) {
    if (logic instanceof Logic.Gate gate) {
      LogicDraft draft = new LogicDraft(gate.kind().name());
      if (gate.kind() == Logic.GateKind.AT_LEAST) {
        draft.threshold = Integer.toString(gate.threshold());
      }
      gate.inputs().forEach(input -> draft.inputs.add(of(input)));
      return draft.named(ROOT);
    }
    return new LogicDraft(choiceFor((Logic.Event) logic));
  }

  /** The draft that the form holds, after {@code action}, such as "add:n_0". */
  public static LogicDraft read(Form form, String action) {
    return read(form, ROOT, action, 1).named(ROOT);
  }

  static String choiceFor(Logic.Event event) {
    if (event instanceof Logic.UnitFailed failed) {
      return UNIT + failed.unit() + (failed.mode() == null ? "" : ":" + failed.mode());
    }
    return CONDITION + ((Logic.ConditionHolds) event).condition();
  }

  private static LogicDraft read(Form form, String name, String action, int depth) {
    LogicDraft draft = new LogicDraft(form.verbatim(name));
    if (!form.values(name + "k").isEmpty()) {
      draft.threshold = form.value(name + "k");
    }
    if (draft.isGate() && depth <= Logic.MAX_DEPTH) {
      for (int index = 0; !form.values(name + "_" + index).isEmpty(); index++) {
        if (!action.equals("remove:" + name + "_" + index)) {
          draft.inputs.add(read(form, name + "_" + index, action, depth + 1));
        }
      }
      if (draft.inputs.isEmpty()) {
        draft.inputs.addAll(List.of(blank(), blank()));
      } else if (action.equals("add:" + name)) {
        draft.inputs.add(blank());
      }
    }
    if (action.equals("wrap:" + name)) {
      LogicDraft gate = new LogicDraft(Logic.GateKind.ANY.name());
      gate.inputs = new ArrayList<>(List.of(draft, blank()));
      return gate;
    }
    return action.equals("remove:" + name) ? blank() : draft;
  }

  private LogicDraft named(String field) {
    name = field;
    for (int index = 0; index < inputs.size(); index++) {
      inputs.get(index).named(field + "_" + index);
    }
    return this;
  }

  public String name() {
    return name;
  }

  /** The node's place as people count it, such as 2.1; empty for the root. */
  public String place() {
    return Stream.of(name.split("_", -1))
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

  /**
   * The finished logic.
   *
   * @param offered the events that may be chosen, by their choice
   * @throws RefusedException naming the first field that is blank or wrong
   */
  public Logic toLogic(Map<String, Logic.Event> offered) {
    if (!isGate()) {
      Logic.Event event = offered.get(choice);
      if (event == null) {
        throw RefusedException.invalid(name, Text.of("invalid_blankInput"));
      }
      return event;
    }
    if (inputs.isEmpty()) {
      throw RefusedException.invalid(
          name, Text.of("invalid_logicSize", LogicElements.MAX_EVENTS, Logic.MAX_DEPTH));
    }
    List<Logic> finished = inputs.stream().map(input -> input.toLogic(offered)).toList();
    return switch (Logic.GateKind.valueOf(choice)) {
      case ALL -> Logic.all(finished);
      case ANY -> Logic.any(finished);
      case AT_LEAST -> Logic.atLeast(validThreshold(), finished);
    };
  }

  private int validThreshold() {
    int count = threshold.matches("\\d{1,4}") ? Integer.parseInt(threshold) : 0;
    if (count < 1 || count > inputs.size()) {
      throw RefusedException.invalid(name, Text.of("invalid_count", inputs.size()));
    }
    return count;
  }
}
