package io.avirel.openpsa;

import static java.util.Objects.requireNonNull;

import io.avirel.calc.indicators.FailureCycle;
import io.avirel.calc.indicators.SystemModel;
import io.avirel.calc.structure.Element;
import io.avirel.calc.structure.Logic;
import io.avirel.calc.structure.StateDiagram;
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
 * A functional failure as a plain fault tree, at the end of its worst flight. A unit that is
 * deferred in that flight is a house event.
 */
public final class WorstFlightTree {
  private final Function<Logic.Event, String> names;
  private final List<TreeNode> nodes = new ArrayList<>();
  private final Map<Logic.Event, Integer> places = new HashMap<>();

  private WorstFlightTree(Function<Logic.Event, String> names) {
    this.names = names;
  }

  /** {@code names} gives the label of each event of the expanded logic. */
  public static FaultTree of(
      String title,
      Logic logic,
      SystemModel model,
      FailureCycle cycle,
      Function<Logic.Event, String> names) {
    WorstFlightTree tree = new WorstFlightTree(names);
    Map<Logic.Event, Double> probabilities = cycle.atWorstFlight();
    List<Element> elements = cycle.structure().elements();
    int[] deferredStates =
        cycle
            .structure()
            .statesWith(cycle.worstConfiguration().map(model::deferredEvents).orElse(List.of()));
    for (int index = 0; index < elements.size(); index++) {
      tree.define(elements.get(index), deferredStates[index], probabilities);
    }
    int top = tree.place(model.expand(logic));
    tree.nodes.add(new TreeNode("Top", title, NodeKind.OR, 0, 0, List.of(top)));
    return FaultTree.under(tree.nodes, tree.nodes.size() - 1, List.of());
  }

  private void define(Element element, int deferredState, Map<Logic.Event, Double> probabilities) {
    for (int state = 1; state < element.states(); state++) {
      Logic.Event fault = element.faults().get(state - 1);
      String name = names.apply(fault);
      if (deferredState == StateDiagram.FREE) {
        places.put(fault, event(name, NodeKind.BASIC, requireNonNull(probabilities.get(fault))));
      } else {
        // A unit that is deferred in one mode is certainly in none of the others.
        places.put(
            fault,
            state == deferredState
                ? event(Text.of("export_deferred", name), NodeKind.HOUSE, 1)
                : event(name, NodeKind.HOUSE, 0));
      }
    }
    if (!places.containsKey(element.whole())) {
      places.put(
          element.whole(),
          gate(
              names.apply(element.whole()),
              NodeKind.OR,
              0,
              element.faults().stream().map(this::place).toList()));
    }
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

  private int event(String label, NodeKind kind, double probability) {
    nodes.add(new TreeNode("E" + (nodes.size() + 1), label, kind, 0, probability, List.of()));
    return nodes.size() - 1;
  }

  private int gate(String label, NodeKind kind, int threshold, List<Integer> inputs) {
    nodes.add(new TreeNode("G" + (nodes.size() + 1), label, kind, threshold, 0, inputs));
    return nodes.size() - 1;
  }
}
