package io.avirel.openpsa;

import static java.util.stream.Collectors.toSet;

import io.avirel.calc.InvalidModelException;
import io.avirel.openpsa.FaultTree.NodeKind;
import io.avirel.openpsa.FaultTree.TreeNode;
import io.avirel.openpsa.ModelDefinitions.Definition;
import io.avirel.platform.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  private static final Set<String> REFERENCES =
      Set.of("event", "gate", "basic-event", "house-event");

  private final ModelDefinitions definitions;
  private final ExpressionEvaluator expressions;
  private final List<TreeNode> nodes = new ArrayList<>();
  private final Map<XmlElement, Integer> places = new HashMap<>();
  private final Set<String> open = new LinkedHashSet<>();

  private int nested;

  private OpenPsaReader(ModelDefinitions definitions, double missionHours) {
    this.definitions = definitions;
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
        expressions.parameter(definition);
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
    return FaultTree.under(nodes, top, tops.stream().filter(name -> !name.equals(chosen)).toList());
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
      return groupMember(event, event.group());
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
        expressions.probability(tag.onlyChild(), event.scope(), event.name()));
  }

  /**
   * A member fails by itself, with 1 - β of its probability, or with the whole group, with β of it.
   */
  private int groupMember(Definition member, XmlElement group) {
    String name = group.attribute("name");
    XmlElement distribution = group.children().get(1);
    distribution.require("distribution");
    XmlElement last = group.children().get(2);
    XmlElement factor = last.is("factors") ? last.onlyChild() : last;
    factor.require("factor");
    double total = expressions.probability(distribution.onlyChild(), member.scope(), name);
    double beta = expressions.probability(factor.onlyChild(), member.scope(), name);
    int common =
        places.computeIfAbsent(
            group, unused -> basic(group, "[" + name + "]", group.label(), beta * total));
    int own = basic(group, "[" + member.name() + "]", "", (1 - beta) * total);
    return add(group, new TreeNode(member.name(), "", NodeKind.OR, 0, 0, List.of(own, common)));
  }

  private int gate(String name, String label, XmlElement formula, String scope) {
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
    double threshold = kind == NodeKind.AT_LEAST ? formula.number("min") : 0;
    if (threshold < 0 || threshold > inputs.size() || threshold != Math.rint(threshold)) {
      throw formula.refuse("mef_threshold", formula.attribute("min"), inputs.size());
    }
    return add(
        formula,
        new TreeNode(name, label, kind == null ? NodeKind.OR : kind, (int) threshold, 0, distinct));
  }

  private int input(XmlElement tag, String scope) {
    if (REFERENCES.contains(tag.name())) {
      tag.children(0);
      return place(definitions.find(tag, scope));
    } else if (CONNECTIVES.containsKey(tag.name())) {
      requireRoom(tag, ++nested);
      return gate("", "", tag, scope);
    }
    return add(tag, new TreeNode("", "", NodeKind.HOUSE, 0, constant(tag) ? 1 : 0, List.of()));
  }

  private static boolean constant(XmlElement tag) {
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
