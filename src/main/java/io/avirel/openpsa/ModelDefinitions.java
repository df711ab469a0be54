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
  record Definition(String name, String scope, XmlElement tag, @Nullable XmlElement group) {
    /** The tag by which others refer to it: gate, basic-event, house-event or parameter. */
    String kind() {
      return tag.name().replace("define-", "");
    }
  }

  private static final String PARAMETERS = "parameter ";

  private final List<Definition> all = new ArrayList<>();
  private final Map<String, Definition> byPath = new HashMap<>();
  private final Map<String, Definition> byName = new HashMap<>();

  ModelDefinitions(List<XmlElement> roots) {
    for (XmlElement root : roots) {
      root.require("opsa-mef");
      collect(root, "", false);
    }
  }

  List<Definition> all() {
    return all;
  }

  /**
   * Looks in the reference's own container, then at public names, full paths and the containers
   * above.
   */
  Definition find(XmlElement reference, String scope) {
    String space = reference.is("parameter") ? PARAMETERS : "";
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
    String kind = reference.is("event") ? reference.attribute("type", "") : reference.name();
    if (found == null || !(kind.isEmpty() || kind.equals(found.kind()))) {
      throw reference.refuse("mef_undefined", reference.name(), name);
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
          if (!tag.attribute("model").equals("beta-factor")) {
            throw tag.refuse("mef_commonCauseModel", tag.attribute("model"));
          }
          XmlElement members = tag.children(3).get(0);
          members.require("members");
          if (members.children().size() < 2) {
            throw members.refuse("mef_fewMembers");
          }
          for (XmlElement member : members.children()) {
            member.require("basic-event");
            define(member, scope, isPrivate(tag, hidden), tag);
          }
        }
        default -> throw tag.unsupported();
      }
    }
  }

  private void define(XmlElement tag, String scope, boolean hidden, @Nullable XmlElement group) {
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
