package io.avirel.openpsa;

import static java.util.stream.Collectors.toSet;

import io.avirel.calc.InvalidModelException;
import io.avirel.openpsa.ExpressionEvaluator.Owner;
import io.avirel.openpsa.FaultTree.NodeKind;
import io.avirel.openpsa.FaultTree.TreeNode;
import io.avirel.openpsa.ModelDefinitions.Definition;
import io.avirel.platform.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a whole model, and gives the tree under one top gate. Recursion is as deep as the tree.
 */
public final class OpenPsaReader {
  public static final int MAX_NODES = 20_000;

  private static final Map<String, NodeKind> CONNECTIVES =
      Map.of(
          "and",
          NodeKind.AND,
          "or",
          NodeKind.OR,
          "atleast",
          NodeKind.AT_LEAST,
          "not",
          NodeKind.NOT,
          "xor",
          NodeKind.XOR,
          "nand",
          NodeKind.NAND,
          "nor",
          NodeKind.NOR);
  private static final Set<String> COMPOUNDS = Set.of("imply", "iff", "cardinality");
  private static final Set<String> REFERENCES =
      Set.of("event", "gate", "basic-event", "house-event");

  private final ModelDefinitions definitions;
  private final double missionHours;
  private final ExpressionEvaluator expressions;
  private final List<TreeNode> nodes = new ArrayList<>();
  private final Map<XmlElement, Integer> places = new HashMap<>();
  private final Map<CommonCauseDefinition, List<Integer>> subsetEvents = new HashMap<>();
  private final Set<String> open = new LinkedHashSet<>();

  private int nested;

  private OpenPsaReader(ModelDefinitions definitions, double missionHours) {
    this.definitions = definitions;
    this.missionHours = missionHours;
    expressions = new ExpressionEvaluator(definitions, missionHours);
  }

  /**
   * Reads the files as one model.
   *
   * @param topGate null for the first gate that no other uses
   * @throws InvalidModelException naming the file, the line and the cause
   */
  public static FaultTree read(
      List<OpenPsaFile> files, double missionHours, @Nullable String topGate) {
    return new OpenPsaReader(new ModelDefinitions(XmlElement.roots(files)), missionHours)
        .tree(topGate);
  }

  private FaultTree tree(@Nullable String topGate) {
    Map<String, Integer> gates = new LinkedHashMap<>();
    for (Definition definition : definitions.all()) {
      if (definition.kind().equals("parameter")) {
        // One that only an event tree uses, such as a frequency per year, need not be readable.
        if (!definitions.eventTrees().isPresent()) {
          expressions.parameter(definition);
        }
      } else if (definition.kind().equals("gate")) {
        gates.put(definition.name(), place(definition));
      } else if (!definition.tag().children().isEmpty()) {
        place(definition);
      }
    }
    Set<Integer> used = nodes.stream().flatMap(node -> node.inputs().stream()).collect(toSet());
    List<String> tops =
        gates.entrySet().stream()
            .filter(gate -> !used.contains(gate.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    if (tops.isEmpty()) {
      throw new InvalidModelException("files", Text.of("mef_noGate"));
    }
    String chosen = topGate == null ? tops.get(0) : topGate;
    Integer top = gates.get(chosen);
    if (top == null) {
      throw new InvalidModelException("topGate", Text.of("mef_noSuchGate", chosen));
    }
    if (!definitions.eventTrees().settings().isEmpty()) {
      new OpenPsaReader(definitions, missionHours).refuseSettingsUnder(chosen);
    }
    return FaultTree.under(nodes, top, tops.stream().filter(name -> !name.equals(chosen)).toList());
  }

  /** A reader that has read this gate alone knows all that the gate rests on. */
  private void refuseSettingsUnder(String top) {
    definitions.all().stream()
        .filter(definition -> definition.kind().equals("gate") && definition.name().equals(top))
        .forEach(this::place);
    for (XmlElement setting : definitions.eventTrees().settings()) {
      Definition target = definitions.target(setting);
      CommonCauseDefinition group = target.group();
      if (places.containsKey(target.tag())
          || expressions.hasEvaluated(target)
          || (group != null
              && (places.containsKey(group.tag()) || subsetEvents.containsKey(group)))) {
        throw setting.refuse("mef_setting", setting.name(), target.name(), top);
      }
    }
  }

  private int place(Definition definition) {
    XmlElement tag = definition.tag();
    Integer place = places.get(tag);
    if (place == null) {
      if (!open.add(definition.name())) {
        throw tag.refuse("mef_cycle", ExpressionEvaluator.cycle(open, definition.name()));
      }
      requireRoom(tag, open.size());
      place =
          tag.is("define-gate")
              ? gate(definition.name(), tag.label(), tag.onlyChild(), definition.scope())
              : event(definition);
      open.remove(definition.name());
      places.put(tag, place);
    }
    return place;
  }

  private int event(Definition event) {
    XmlElement tag = event.tag();
    if (event.group() != null) {
      CommonCauseDefinition group = event.group();
      List<Integer> causes =
          group.isBetaFactor() ? betaCauses(event, group) : subsetCauses(event, group);
      return add(group.tag(), new TreeNode(event.name(), "", NodeKind.OR, 0, 0, causes));
    } else if (tag.is("define-house-event")) {
      // The format's default for a house event is false.
      boolean holds = !tag.children().isEmpty() && constant(tag.onlyChild());
      return add(
          tag,
          new TreeNode(event.name(), tag.label(), NodeKind.HOUSE, 0, holds ? 1 : 0, List.of()));
    } else if (tag.children().isEmpty()) {
      throw tag.refuse("mef_noProbability", event.name());
    }
    return basic(
        tag,
        event.name(),
        tag.label(),
        expressions.probability(tag.onlyChild(), new Owner(event.name(), event.scope())));
  }

  /**
   * A member fails by itself, with 1 - β of its probability, or with the whole group, with β of it.
   */
  private List<Integer> betaCauses(Definition member, CommonCauseDefinition group) {
    double total = group.total(expressions);
    double beta = group.beta(expressions);
    int common =
        places.computeIfAbsent(
            group.tag(), tag -> basic(tag, "[" + group.name() + "]", tag.label(), beta * total));
    return List.of(basic(group.tag(), "[" + member.name() + "]", "", (1 - beta) * total), common);
  }

  /** A member fails with any subset of its group that holds it. */
  private List<Integer> subsetCauses(Definition member, CommonCauseDefinition group) {
    List<Integer> events = subsetEvents.computeIfAbsent(group, this::addSubsetEvents);
    int bit = 1 << group.members().indexOf(member.tag());
    return IntStream.rangeClosed(1, events.size())
        .filter(subset -> (subset & bit) != 0)
        .mapToObj(subset -> events.get(subset - 1))
        .toList();
  }

  /** One event for each subset. The subsets count from 1, with a bit for each member. */
  private List<Integer> addSubsetEvents(CommonCauseDefinition group) {
    double[] probabilities = group.probabilitiesBySize(expressions);
    List<String> members =
        group.members().stream()
            .map(member -> definitions.find(member, group.scope()).name())
            .toList();
    List<Integer> events = new ArrayList<>();
    for (long subset = 1; subset < 1L << members.size(); subset++) {
      List<String> names =
          BitSet.valueOf(new long[] {subset}).stream().mapToObj(members::get).toList();
      events.add(
          basic(
              group.tag(),
              "[" + String.join(" ", names) + "]",
              names.size() > 1 ? group.tag().label() : "",
              probabilities[names.size()]));
    }
    return events;
  }

  private int gate(String name, String label, XmlElement formula, String scope) {
    if (COMPOUNDS.contains(formula.name())) {
      return compound(name, label, formula, scope);
    }
    NodeKind kind = CONNECTIVES.get(formula.name());
    List<Integer> inputs = new ArrayList<>();
    for (XmlElement input :
        kind == null
            ? List.of(formula)
            : kind == NodeKind.NOT ? formula.children(1) : formula.children()) {
      inputs.add(input(input, scope));
    }
    if (inputs.isEmpty()) {
      throw formula.refuse("mef_noInputs", formula.name());
    }
    List<Integer> distinct = inputs.stream().distinct().toList();
    if ((kind == NodeKind.AT_LEAST || kind == NodeKind.XOR) && distinct.size() < inputs.size()) {
      throw formula.refuse("mef_repeatedInput", formula.name());
    }
    int threshold = kind == NodeKind.AT_LEAST ? bound(formula, "min") : 0;
    return add(
        formula,
        new TreeNode(name, label, kind == null ? NodeKind.OR : kind, threshold, 0, distinct));
  }

  /** Writes a connective that has no kind of node with those that have. */
  private int compound(String name, String label, XmlElement formula, String scope) {
    List<Integer> inputs = new ArrayList<>();
    for (XmlElement input : formula.is("cardinality") ? formula.children() : formula.children(2)) {
      inputs.add(input(input, scope));
    }
    if (inputs.isEmpty()) {
      throw formula.refuse("mef_noInputs", formula.name());
    } else if (formula.is("imply")) {
      int unmet = unnamed(formula, NodeKind.NOT, 0, List.of(inputs.get(0)));
      return add(
          formula, new TreeNode(name, label, NodeKind.OR, 0, 0, List.of(unmet, inputs.get(1))));
    } else if (Set.copyOf(inputs).size() < inputs.size()) {
      throw formula.refuse("mef_repeatedInput", formula.name());
    } else if (formula.is("iff")) {
      int differ = unnamed(formula, NodeKind.XOR, 0, inputs);
      return add(formula, new TreeNode(name, label, NodeKind.NOT, 0, 0, List.of(differ)));
    }
    int least = bound(formula, "min");
    int most = bound(formula, "max");
    if (most < least) {
      throw formula.refuse("mef_value", formula.name(), "max=" + most);
    }
    List<Integer> limits =
        new ArrayList<>(List.of(unnamed(formula, NodeKind.AT_LEAST, least, inputs)));
    if (most < inputs.size()) {
      int tooMany = unnamed(formula, NodeKind.AT_LEAST, most + 1, inputs);
      limits.add(unnamed(formula, NodeKind.NOT, 0, List.of(tooMany)));
    }
    return add(formula, new TreeNode(name, label, NodeKind.AND, 0, 0, limits));
  }

  private int unnamed(XmlElement formula, NodeKind kind, int threshold, List<Integer> inputs) {
    return add(formula, new TreeNode("", "", kind, threshold, 0, inputs));
  }

  private static int bound(XmlElement formula, String key) {
    double bound = formula.number(key);
    int inputs = formula.children().size();
    if (bound < 0 || bound > inputs || bound != Math.rint(bound)) {
      throw formula.refuse("mef_threshold", formula.attribute(key), inputs, key);
    }
    return (int) bound;
  }

  private int input(XmlElement tag, String scope) {
    if (REFERENCES.contains(tag.name())) {
      tag.children(0);
      return place(definitions.find(tag, scope));
    } else if (CONNECTIVES.containsKey(tag.name()) || COMPOUNDS.contains(tag.name())) {
      requireRoom(tag, ++nested);
      return gate("", "", tag, scope);
    }
    return add(tag, new TreeNode("", "", NodeKind.HOUSE, 0, constant(tag) ? 1 : 0, List.of()));
  }

  private static boolean constant(XmlElement tag) {
    // XFTA writes the constants as elements of their own.
    if (tag.is("true") || tag.is("false")) {
      tag.children(0);
      return tag.is("true");
    }
    tag.require("constant");
    return tag.truth();
  }

  private int basic(XmlElement tag, String name, String label, double probability) {
    return add(tag, new TreeNode(name, label, NodeKind.BASIC, 0, probability, List.of()));
  }

  private int add(XmlElement tag, TreeNode node) {
    nodes.add(node);
    requireRoom(tag, nodes.size());
    return nodes.size() - 1;
  }

  private static void requireRoom(XmlElement tag, int count) {
    if (count > MAX_NODES) {
      throw tag.refuse("mef_tooLarge", MAX_NODES);
    }
  }
}
