package io.avirel.openpsa;

import static java.util.Objects.requireNonNull;

import io.avirel.calc.indicators.CheckedUnit;
import io.avirel.calc.indicators.FailureCycle;
import io.avirel.calc.indicators.SystemModel;
import io.avirel.calc.structure.Element;
import io.avirel.calc.structure.Logic;
import io.avirel.openpsa.FaultTree.NodeKind;
import io.avirel.openpsa.FaultTree.TreeNode;
import io.avirel.platform.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * A functional failure as a plain fault tree, at the end of its worst flight. At most one unit is
 * deferred at a time, which the tree spells as draws in turn: a unit is deferred if its own draw
 * comes up and no earlier one did.
 */
public final class WorstFlightTree {
  private final Function<Logic.Event, String> names;
  private final List<TreeNode> nodes = new ArrayList<>();
  private final Map<Logic.Event, Integer> places = new HashMap<>();
  private final List<Integer> draws = new ArrayList<>();
  private double weightLeft;

  private WorstFlightTree(Function<Logic.Event, String> names) {
    this.names = names;
  }

  public static FaultTree of(
      String title,
      Logic logic,
      SystemModel model,
      FailureCycle cycle,
      Function<Logic.Event, String> names) {
    WorstFlightTree tree = new WorstFlightTree(names);
    tree.weightLeft = 1 + model.deferralWeight();
    Map<Logic.Event, Double> probabilities = cycle.atWorstFlight();
    cycle.structure().elements().forEach(element -> tree.define(element, model, probabilities));
    int top = tree.place(logic);
    tree.nodes.add(new TreeNode("Top", title, NodeKind.OR, 0, 0, List.of(top)));
    return FaultTree.under(tree.nodes, tree.nodes.size() - 1, List.of());
  }

  private void define(Element element, SystemModel model, Map<Logic.Event, Double> probabilities) {
    element
        .faults()
        .forEach(
            fault ->
                places.put(
                    fault, event(names.apply(fault), requireNonNull(probabilities.get(fault)))));
    if (!(element.faults().get(0) instanceof Logic.UnitFailed first)) {
      return;
    }
    CheckedUnit unit = model.unit(first.unit());
    Logic.Event anyMode = new Logic.UnitFailed(first.unit(), null);
    if (unit.deferralWeight() > 0) {
      Logic.Event fault =
          first.mode() == null
              ? first
              : new Logic.UnitFailed(first.unit(), unit.unit().deferral().mode());
      int deferred =
          deferred(Text.of("export_deferred", names.apply(anyMode)), unit.deferralWeight());
      places.put(fault, gate(names.apply(fault), NodeKind.OR, 0, List.of(place(fault), deferred)));
    }
    if (first.mode() != null) {
      places.put(
          anyMode,
          gate(
              names.apply(anyMode),
              NodeKind.OR,
              0,
              element.faults().stream().map(this::place).toList()));
    }
  }

  private int deferred(String label, double weight) {
    int draw = event(label, weight / weightLeft);
    weightLeft -= weight;
    List<Integer> inputs = new ArrayList<>(List.of(draw));
    inputs.addAll(draws);
    draws.add(gate("", NodeKind.NOT, 0, List.of(draw)));
    return gate(label, NodeKind.AND, 0, inputs);
  }

  private int place(Logic logic) {
    if (!(logic instanceof Logic.Gate gate)) {
      return requireNonNull(places.get((Logic.Event) logic));
    }
    // Other tools refuse a repeated input, so a repeat goes through a gate of its own.
    Set<Integer> inputs = new LinkedHashSet<>();
    for (Logic input : gate.inputs()) {
      int place = place(input);
      inputs.add(inputs.contains(place) ? gate("", NodeKind.OR, 0, List.of(place)) : place);
    }
    NodeKind kind =
        gate.threshold() == 1
            ? NodeKind.OR
            : gate.threshold() == inputs.size() ? NodeKind.AND : NodeKind.AT_LEAST;
    return gate("", kind, gate.threshold(), List.copyOf(inputs));
  }

  private int event(String label, double probability) {
    nodes.add(
        new TreeNode("E" + (nodes.size() + 1), label, NodeKind.BASIC, 0, probability, List.of()));
    return nodes.size() - 1;
  }

  private int gate(String label, NodeKind kind, int threshold, List<Integer> inputs) {
    nodes.add(new TreeNode("G" + (nodes.size() + 1), label, kind, threshold, 0, inputs));
    return nodes.size() - 1;
  }
}
