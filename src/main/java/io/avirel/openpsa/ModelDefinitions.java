package io.avirel.openpsa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Everything that a model's files define, and the rules by which a name finds its definition. */
final class ModelDefinitions {
  /**
   * One gate, event or parameter.
   *
   * @param name the full path of a private one, else its own name
   * @param scope the path of the container, from which its references are looked up
   * @param group the common-cause group that defines it, if one does
   */
  record Definition(
      String name, String scope, XmlElement tag, @Nullable CommonCauseDefinition group) {
    /** The tag by which others refer to it: gate, basic-event, house-event or parameter. */
    String kind() {
      return tag.name().replace("define-", "");
    }
  }

  private static final String PARAMETERS = "parameter ";

  private final List<Definition> all = new ArrayList<>();
  private final Map<String, Definition> byPath = new HashMap<>();
  private final Map<String, Definition> byName = new HashMap<>();
  private final EventTreeLayer eventTrees = new EventTreeLayer();

  ModelDefinitions(List<XmlElement> roots) {
    for (XmlElement root : roots) {
      // XFTA writes the root as open-psa.
      if (!root.is("open-psa")) {
        root.require("opsa-mef");
      }
      collect(root, "", false);
    }
  }

  List<Definition> all() {
    return all;
  }

  EventTreeLayer eventTrees() {
    return eventTrees;
  }

  /**
   * Looks in the reference's own container, then at public names, full paths and the containers
   * above.
   */
  Definition find(XmlElement reference, String scope) {
    return find(
        reference,
        reference.is("event") ? reference.attribute("type", "") : reference.name(),
        scope);
  }

  /** What an instruction such as set-house-event gives another value. */
  Definition target(XmlElement setting) {
    return find(setting, setting.name().replace("set-", ""), "");
  }

  private Definition find(XmlElement reference, String kind, String scope) {
    String space = kind.equals("parameter") ? PARAMETERS : "";
    String name = reference.attribute("name");
    Definition found =
        byPath.getOrDefault(
            space + scope + "." + name,
            byName.getOrDefault(space + name, byPath.get(space + name)));
    for (int dot = scope.lastIndexOf('.');
        found == null && dot > 0;
        dot = scope.lastIndexOf('.', dot - 1)) {
      found = byPath.get(space + scope.substring(0, dot + 1) + name);
    }
    if (found == null || !(kind.isEmpty() || kind.equals(found.kind()))) {
      throw reference.refuse("mef_undefined", kind.isEmpty() ? reference.name() : kind, name);
    }
    return found;
  }

  private void collect(XmlElement container, String scope, boolean hidden) {
    for (XmlElement tag : container.children()) {
      switch (tag.name()) {
        case "model-data" -> collect(tag, scope, false);
        case "define-fault-tree", "define-component" ->
            collect(tag, path(scope, tag), isPrivate(tag, hidden));
        case "define-gate", "define-basic-event", "define-house-event", "define-parameter" ->
            define(tag, scope, isPrivate(tag, hidden), null);
        case "define-CCF-group" -> {
          CommonCauseDefinition group = new CommonCauseDefinition(tag, scope);
          for (XmlElement member : group.members()) {
            define(member, scope, isPrivate(tag, hidden), group);
          }
        }
        default -> eventTrees.skip(tag);
      }
    }
  }

  private void define(
      XmlElement tag, String scope, boolean hidden, @Nullable CommonCauseDefinition group) {
    String space = tag.is("define-parameter") ? PARAMETERS : "";
    Definition definition =
        new Definition(hidden ? path(scope, tag) : tag.attribute("name"), scope, tag, group);
    if (byPath.put(space + path(scope, tag), definition) != null
        || byName.put(space + definition.name(), definition) != null) {
      throw tag.refuse("mef_twice", definition.name());
    }
    all.add(definition);
  }

  private static String path(String scope, XmlElement tag) {
    return scope.isEmpty() ? tag.attribute("name") : scope + "." + tag.attribute("name");
  }

  private static boolean isPrivate(XmlElement tag, boolean inherited) {
    return tag.attribute("role", inherited ? "private" : "public").equals("private");
  }
}
