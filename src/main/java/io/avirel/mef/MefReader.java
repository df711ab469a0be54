package io.avirel.mef;

import static java.util.stream.Collectors.toSet;

import io.avirel.calc.InvalidModelException;
import io.avirel.mef.Definitions.Definition;
import io.avirel.mef.FaultTree.Kind;
import io.avirel.mef.FaultTree.Node;
import io.avirel.text.Text;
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
public final class MefReader {
  public static final int MAX_NODES = 20_000;

  private static final Map<String, Kind> CONNECTIVES =
      Map.of(
          "and",
          Kind.AND,
          "or",
          Kind.OR,
          "atleast",
          Kind.AT_LEAST,
          "not",
          Kind.NOT,
          "xor",
          Kind.XOR,
          "nand",
          Kind.NAND,
          "nor",
          Kind.NOR);
  private static final Set<String> REFERENCES =
      Set.of("event", "gate", "basic-event", "house-event");

  private final Definitions definitions;
  private final Expressions expressions;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Tag, Integer> places = new HashMap<>();
  private final Set<String> open = new LinkedHashSet<>();

  private int nested;

  private MefReader(Definitions definitions, double missionHours) {
    this.definitions = definitions;
    expressions = new Expressions(definitions, missionHours);
  }

  /**
   * Reads the files as one model.
   *
   * @param topGate null for the first gate that no other uses
   * @throws InvalidModelException naming the file, the line and the cause
   */
  public static FaultTree read(List<MefFile> files, double missionHours, @Nullable String topGate) {
    return new MefReader(new Definitions(Tag.roots(files)), missionHours).tree(topGate);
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
    Tag tag = definition.tag();
    Integer place = places.get(tag);
    if (place == null) {
      if (!open.add(definition.name())) {
        throw tag.refuse("mef_cycle", Expressions.cycle(open, definition.name()));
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
    Tag tag = event.tag();
    if (event.group() != null) {
      return groupMember(event, event.group());
    } else if (tag.is("define-house-event")) {
      // The format's default for a house event is false.
      boolean holds = !tag.children().isEmpty() && constant(tag.onlyChild());
      return add(tag, new Node(event.name(), tag.label(), Kind.HOUSE, 0, holds ? 1 : 0, List.of()));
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
  private int groupMember(Definition member, Tag group) {
    String name = group.attribute("name");
    Tag distribution = group.children().get(1);
    distribution.require("distribution");
    Tag last = group.children().get(2);
    Tag factor = last.is("factors") ? last.onlyChild() : last;
    factor.require("factor");
    double total = expressions.probability(distribution.onlyChild(), member.scope(), name);
    double beta = expressions.probability(factor.onlyChild(), member.scope(), name);
    int common =
        places.computeIfAbsent(
            group, unused -> basic(group, "[" + name + "]", group.label(), beta * total));
    int own = basic(group, "[" + member.name() + "]", "", (1 - beta) * total);
    return add(group, new Node(member.name(), "", Kind.OR, 0, 0, List.of(own, common)));
  }

  private int gate(String name, String label, Tag formula, String scope) {
    Kind kind = CONNECTIVES.get(formula.name());
    List<Integer> inputs = new ArrayList<>();
    for (Tag input :
        kind == null
            ? List.of(formula)
            : kind == Kind.NOT ? formula.children(1) : formula.children()) {
      inputs.add(input(input, scope));
    }
    if (inputs.isEmpty()) {
      throw formula.refuse("mef_noInputs", formula.name());
    }
    List<Integer> distinct = inputs.stream().distinct().toList();
    if ((kind == Kind.AT_LEAST || kind == Kind.XOR) && distinct.size() < inputs.size()) {
      throw formula.refuse("mef_repeatedInput", formula.name());
    }
    double threshold = kind == Kind.AT_LEAST ? formula.number("min") : 0;
    if (threshold < 0 || threshold > inputs.size() || threshold != Math.rint(threshold)) {
      throw formula.refuse("mef_threshold", formula.attribute("min"), inputs.size());
    }
    return add(
        formula,
        new Node(name, label, kind == null ? Kind.OR : kind, (int) threshold, 0, distinct));
  }

  private int input(Tag tag, String scope) {
    if (REFERENCES.contains(tag.name())) {
      tag.children(0);
      return place(definitions.find(tag, scope));
    } else if (CONNECTIVES.containsKey(tag.name())) {
      requireRoom(tag, ++nested);
      return gate("", "", tag, scope);
    }
    return add(tag, new Node("", "", Kind.HOUSE, 0, constant(tag) ? 1 : 0, List.of()));
  }

  private static boolean constant(Tag tag) {
    tag.require("constant");
    return tag.truth();
  }

  private int basic(Tag tag, String name, String label, double probability) {
    return add(tag, new Node(name, label, Kind.BASIC, 0, probability, List.of()));
  }

  private int add(Tag tag, Node node) {
    nodes.add(node);
    requireRoom(tag, nodes.size());
    return nodes.size() - 1;
  }

  private static void requireRoom(Tag tag, int count) {
    if (count > MAX_NODES) {
      throw tag.refuse("mef_tooLarge", MAX_NODES);
    }
  }
}
