package io.avirel.calc.structure;

import static io.avirel.calc.structure.NodeTable.ONE;
import static io.avirel.calc.structure.NodeTable.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;

/**
 * The combinations of events that cause a failure and have no event to spare. None holds two modes
 * of one unit.
 *
 * <p>They are found by the method of A. Rauzy, "New algorithms for fault trees analysis" (1993).
 */
public final class MinimalCutSets {
  private final Structure structure;
  private final SetDiagram diagram;
  private final NodeTable sets;
  private final int root;

  MinimalCutSets(Structure structure) {
    this.structure = structure;
    diagram = new SetDiagram(structure.bdd(), true, variable -> ZERO, Allowance.SMALL);
    sets = diagram.nodes();
    root = possible(diagram.minimal(structure.root()), new HashMap<>());
  }

  public BigInteger count() {
    return diagram.count(root);
  }

  /** The {@code most} sets with the largest product of their events' weights, largest first. */
  public List<List<Logic.Event>> heaviest(int most, ToDoubleFunction<Logic.Event> weight) {
    return diagram
        .heaviest(root, most, variable -> weight.applyAsDouble(structure.fault(variable)))
        .stream()
        .map(set -> set.stream().map(structure::fault).toList())
        .toList();
  }

  /** The units that cause the failure with no other unit failed; conditions may hold. */
  public Set<String> singleFailures() {
    boolean[] needsNoUnit = new boolean[sets.size()];
    needsNoUnit[ONE] = true;
    for (int node = 2; node <= root; node++) {
      needsNoUnit[node] =
          needsNoUnit[sets.low(node)]
              || (faultAt(node) instanceof Logic.ConditionHolds && needsNoUnit[sets.high(node)]);
    }
    boolean[] reachedWithNoUnit = new boolean[sets.size()];
    reachedWithNoUnit[root] = true;
    Set<String> units = new LinkedHashSet<>();
    for (int node = root; node > ONE; node--) {
      if (!reachedWithNoUnit[node]) {
        continue;
      }
      reachedWithNoUnit[sets.low(node)] = true;
      if (!(faultAt(node) instanceof Logic.UnitFailed failed)) {
        reachedWithNoUnit[sets.high(node)] = true;
      } else if (needsNoUnit[sets.high(node)]) {
        units.add(failed.unit());
      }
    }
    return units;
  }

  /**
   * A test of whether two units of the logic, given by their ids, share a minimal cut set. If they
   * do, each is a backup for the other.
   */
  public BiPredicate<String, String> together() {
    BitSet[] below = new BitSet[sets.size()];
    Arrays.setAll(below, node -> new BitSet());
    BitSet[] partners = new BitSet[structure.elements().size()];
    Arrays.setAll(partners, element -> new BitSet());
    for (int node = 2; node <= root; node++) {
      below[node].or(below[sets.low(node)]);
      below[node].or(below[sets.high(node)]);
      below[node].set(structure.elementOf(sets.variable(node)));
    }
    BitSet reached = new BitSet();
    reached.set(root);
    for (int node = root; node > ONE; node = reached.previousSetBit(node - 1)) {
      reached.set(sets.low(node));
      reached.set(sets.high(node));
      partners[structure.elementOf(sets.variable(node))].or(below[sets.high(node)]);
    }
    List<Logic.Event> wholes = structure.elements().stream().map(Element::whole).toList();
    return (one, other) -> {
      int first = wholes.indexOf(Logic.unit(one));
      int second = wholes.indexOf(Logic.unit(other));
      return partners[Math.min(first, second)].get(Math.max(first, second));
    };
  }

  private Logic.Event faultAt(int node) {
    return structure.fault(sets.variable(node));
  }

  /** Drops the sets that hold two faults of one element, since those cannot occur together. */
  private int possible(int node, Map<Integer, Integer> known) {
    if (node <= ONE) {
      return node;
    }
    Integer result = known.get(node);
    if (result == null) {
      int element = structure.elementOf(sets.variable(node));
      int rest = sets.high(node);
      while (structure.elementOf(sets.variable(rest)) == element) {
        rest = sets.low(rest);
      }
      result =
          diagram.family(
              sets.variable(node), possible(sets.low(node), known), possible(rest, known));
      known.put(node, result);
    }
    return result;
  }
}
