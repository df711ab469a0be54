package io.avirel.systems.logic;

import io.avirel.calc.structure.Logic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Failure logic laid out as a tree that reads from left to right, with one event to a row. */
public final class LogicDiagram {
  private static final int LETTER_WIDTH = 8;
  private static final int PADDING = 18;
  private static final int WIRE = 12;
  private static final int ROW = 40;
  private static final int MARGIN = 2;
  private static final int LABEL_LENGTH = 36;

  /** A box whose left edge is at {@code x} and whose middle is at {@code y}. */
  public record Box(int x, int y, int width, String label, String style) {
    public String shortLabel() {
      return label.codePointCount(0, label.length()) <= LABEL_LENGTH
          ? label
          : label.substring(0, label.offsetByCodePoints(0, LABEL_LENGTH - 1)) + "…";
    }

    public int centre() {
      return width / 2;
    }
  }

  private final LogicElements elements;
  private final String description;
  private final List<Box> boxes = new ArrayList<>();
  private final StringBuilder lines = new StringBuilder();
  private int rows;

  public LogicDiagram(Logic logic, LogicElements elements) {
    this.elements = elements;
    description = elements.inWords(logic);
    place(logic, MARGIN);
  }

  public String description() {
    return description;
  }

  public List<Box> boxes() {
    return Collections.unmodifiableList(boxes);
  }

  /** The connections, as an SVG path. */
  public String lines() {
    return lines.toString();
  }

  public int width() {
    return boxes.stream().mapToInt(box -> box.x() + box.width()).max().orElse(0) + MARGIN;
  }

  public int height() {
    return rows * ROW;
  }

  private int place(Logic logic, int x) {
    if (logic instanceof Logic.Event event) {
      int y = rows++ * ROW + ROW / 2;
      boxes.add(
          new Box(
              x, y, widthFor(elements.sentence(event)), elements.sentence(event), style(event)));
      return y;
    }
    Logic.Gate gate = (Logic.Gate) logic;
    int width = widthFor(LogicElements.gateName(gate));
    int[] inputs =
        gate.inputs().stream().mapToInt(input -> place(input, x + width + 2 * WIRE)).toArray();
    int y = (inputs[0] + inputs[inputs.length - 1]) / 2;
    boxes.add(new Box(x, y, width, LogicElements.gateName(gate), "gate"));
    for (int inputY : inputs) {
      lines.append("M" + (x + width) + " " + y + "h" + WIRE + "V" + inputY + "h" + WIRE);
    }
    return y;
  }

  private static int widthFor(String label) {
    return PADDING + LETTER_WIDTH * Math.min(label.length(), LABEL_LENGTH);
  }

  private String style(Logic.Event event) {
    if (event instanceof Logic.UnitFailed failed) {
      return elements.ownUnits().stream().anyMatch(unit -> unit.key().equals(failed.unit()))
          ? "unit"
          : "shared";
    }
    return "condition";
  }
}
