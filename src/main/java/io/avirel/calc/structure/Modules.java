package io.avirel.calc.structure;

/**
 * Finds the gates whose events occur nowhere else, in the linear time of Dutuit and Rauzy: in a
 * walk from the top, everything under such a gate is visited only during the first visit to it.
 */
final class Modules {
  private final Circuit circuit;
  private final int[] entered;
  private final int[] left;
  private final int[] lastSeen;
  private int clock;

  private Modules(Circuit circuit) {
    this.circuit = circuit;
    entered = new int[circuit.size()];
    left = new int[circuit.size()];
    lastSeen = new int[circuit.size()];
  }

  /** By node; an event is a module too. */
  static boolean[] of(Circuit circuit, int top) {
    Modules walk = new Modules(circuit);
    walk.visit(top >> 1);
    boolean[] modules = new boolean[circuit.size()];
    int[] earliest = walk.entered.clone();
    int[] latest = walk.lastSeen.clone();
    for (int node = 1; node < modules.length; node++) {
      modules[node] = true;
      for (int input : circuit.node(2 * node).inputs()) {
        modules[node] &=
            earliest[input >> 1] > walk.entered[node] && latest[input >> 1] < walk.left[node];
        earliest[node] = Math.min(earliest[node], earliest[input >> 1]);
        latest[node] = Math.max(latest[node], latest[input >> 1]);
      }
    }
    return modules;
  }

  private void visit(int node) {
    if (entered[node] == 0) {
      entered[node] = ++clock;
      circuit.node(2 * node).inputs().forEach(input -> visit(input >> 1));
      left[node] = ++clock;
    }
    lastSeen[node] = ++clock;
  }
}
