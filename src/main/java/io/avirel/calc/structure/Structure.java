package io.avirel.calc.structure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Failure logic as a binary decision diagram. Each fault of each element is one variable. An
 * element's variables are adjacent, so that they can be read as one choice among its states.
 */
public final class Structure {
  private final Bdd bdd = new Bdd(Allowance.SMALL);
  private final List<Element> elements = new ArrayList<>();
  private final List<Logic.Event> faults = new ArrayList<>();
  private final List<Integer> elementOfVariable = new ArrayList<>();
  private final Map<Logic.Event, Integer> functions = new HashMap<>();
  private final int root;
  private @Nullable StateDiagram stateDiagram;
  private @Nullable MinimalCutSets minimalCutSets;

  private Structure(Logic logic, Function<String, List<String>> modesOfUnit) {
    List<Logic.Event> events = logic.events();
    Set<String> splitUnits = new HashSet<>();
    for (Logic.Event event : events) {
      if (event instanceof Logic.UnitFailed failed && failed.mode() != null) {
        splitUnits.add(failed.unit());
      }
    }
    for (Logic.Event event : events) {
      if (functions.containsKey(event)) {
        continue;
      }
      if (event instanceof Logic.UnitFailed failed && splitUnits.contains(failed.unit())) {
        addModes(failed.unit(), modesOfUnit.apply(failed.unit()));
      } else {
        add(List.of(event));
      }
    }
    root = resolve(logic);
  }

  /**
   * Builds the diagram. A unit is split into its modes only if the logic names one of them.
   *
   * @param modesOfUnit gives the names of all of a unit's modes
   * @throws io.avirel.calc.TooComplexException if the diagram needs more than {@link
   *     Allowance#SMALL}
   */
  public static Structure of(Logic logic, Function<String, List<String>> modesOfUnit) {
    return new Structure(logic, modesOfUnit);
  }

  /** The elements in the order in which the diagram tests them. */
  public List<Element> elements() {
    return Collections.unmodifiableList(elements);
  }

  public StateDiagram stateDiagram() {
    if (stateDiagram == null) {
      stateDiagram = new StateDiagram(this);
    }
    return stateDiagram;
  }

  public MinimalCutSets minimalCutSets() {
    if (minimalCutSets == null) {
      minimalCutSets = new MinimalCutSets(this);
    }
    return minimalCutSets;
  }

  /**
   * By element, the state in which the given events put it, or {@link StateDiagram#FREE}. An event
   * that the logic does not name is ignored.
   */
  public int[] statesWith(Collection<? extends Logic.Event> certain) {
    int[] states = new int[elements.size()];
    Arrays.fill(states, StateDiagram.FREE);
    for (Logic.Event event : certain) {
      int variable = faults.indexOf(event);
      if (variable < 0 && event instanceof Logic.UnitFailed failed) {
        // The logic does not tell this unit's modes apart.
        variable = faults.indexOf(Logic.unit(failed.unit()));
      }
      if (variable >= 0) {
        int element = elementOf(variable);
        states[element] = 1 + elements.get(element).faults().indexOf(fault(variable));
      }
    }
    return states;
  }

  int root() {
    return root;
  }

  Bdd bdd() {
    return bdd;
  }

  Logic.Event fault(int variable) {
    return faults.get(variable);
  }

  /** The element that a variable belongs to; the terminals come after the last element. */
  int elementOf(int variable) {
    return variable < faults.size() ? elementOfVariable.get(variable) : elements.size();
  }

  /** Where the diagram leads from {@code node} when the element it tests is in {@code state}. */
  int follow(int node, int state) {
    int element = elementOf(bdd.top(node));
    Logic.Event fault = state == 0 ? null : elements.get(element).faults().get(state - 1);
    int next = node;
    while (elementOf(bdd.top(next)) == element) {
      next = fault(bdd.top(next)).equals(fault) ? bdd.high(next) : bdd.low(next);
    }
    return next;
  }

  private void addModes(String unit, List<String> modes) {
    List<Logic.Event> modeEvents =
        modes.stream().<Logic.Event>map(mode -> new Logic.UnitFailed(unit, mode)).toList();
    add(modeEvents);
    int anyMode = bdd.atLeast(1, modeEvents.stream().mapToInt(this::resolve).toArray());
    functions.put(new Logic.UnitFailed(unit, null), anyMode);
  }

  private void add(List<Logic.Event> elementFaults) {
    for (Logic.Event fault : elementFaults) {
      functions.put(fault, bdd.variable(faults.size()));
      faults.add(fault);
      elementOfVariable.add(elements.size());
    }
    elements.add(new Element(elementFaults));
  }

  private int resolve(Logic logic) {
    if (logic instanceof Logic.Gate gate) {
      return bdd.atLeast(
          gate.threshold(), gate.inputs().stream().mapToInt(this::resolve).toArray());
    }
    return requireNonNull(functions.get((Logic.Event) logic), "a mode that the unit does not have");
  }
}
