package io.avirel.analyses.models;

import static java.util.stream.Collectors.joining;

import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import io.avirel.platform.text.TypedNumber;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.form.Form;
import java.util.List;
import java.util.stream.Stream;

/** A chain's two lists as lines, which can be typed or pasted from a spreadsheet. */
public final class ChainText {
  private ChainText() {}

  public static Form form(ChainModel model) {
    return Form.of(model)
        .with("downLines", String.join("\n", model.downStates()))
        .with(
            "transitionLines",
            model.transitions().stream()
                .map(
                    move ->
                        move.from()
                            + "; "
                            + move.to()
                            + "; "
                            + Numbers.editable(move.probability())
                            + (move.restores() ? "; R" : ""))
                .collect(joining("\n")));
  }

  /** Puts the lines into the fields that the model is bound from. */
  public static void unfold(Form form) {
    List<String> lines =
        form.value("transitionLines").lines().filter(line -> !line.isBlank()).toList();
    if (lines.size() > ChainModel.MAX_TRANSITIONS) {
      throw RefusedException.invalid(
          "transitionLines", Text.of("invalid_tooLong", ChainModel.MAX_TRANSITIONS));
    }
    for (int index = 0; index < lines.size(); index++) {
      List<String> cells =
          Stream.of(lines.get(index).strip().split("[;\t]")).map(String::strip).toList();
      try {
        if (cells.size() < 3
            || cells.size() > 4
            || (cells.size() == 4 && !cells.get(3).equalsIgnoreCase("R"))) {
          throw new NumberFormatException(Text.of("chain_transitionLines_help"));
        }
        form.with(
            "transitions[" + index + "]",
            new ChainModel.Transition(
                cells.get(0),
                cells.get(1),
                TypedNumber.parse(cells.get(2)).doubleValue(),
                cells.size() == 4));
      } catch (NumberFormatException unreadable) {
        throw RefusedException.invalid(
            "transitionLines", "“" + lines.get(index) + "”: " + unreadable.getMessage());
      }
    }
    form.with(
        "downStates",
        form.value("downLines")
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .toList());
  }
}
