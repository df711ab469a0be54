package io.avirel.calc.structure;

/**
 * Finds the modules: the gates whose events occur nowhere else, and which can therefore be solved
 * by themselves. In a depth-first walk, a gate is a module if every visit to anything under it
 * falls between first entering the gate and leaving it.
 *
 * <p>From Y. Dutuit and A. Rauzy, "A Linear-Time Algorithm to Find Modules of Fault Trees" (1996).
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

  /** Whether each node is a module. Every event counts as one. */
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
