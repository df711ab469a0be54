package io.avirel.openpsa;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A model's event trees and all that goes with them. They are not solved, but they can give a fault
 * tree's gates, events and parameters other values, so those instructions are kept.
 */
final class EventTreeLayer {
  private static final Set<String> DEFINITIONS =
      Set.of(
          "define-event-tree",
          "define-initiating-event",
          "define-initiating-event-group",
          "define-functional-event",
          "define-sequence",
          "define-branch",
          "define-consequence",
          "define-consequence-group",
          "define-rule",
          "define-alignment",
          "define-mission",
          "define-phase");
  private static final Set<String> SETTINGS =
      Set.of("set-gate", "set-house-event", "set-basic-event", "set-parameter");

  private final List<XmlElement> settings = new ArrayList<>();
  private boolean present;

  /** Passes over a definition of this layer, and refuses any other element. */
  void skip(XmlElement definition) {
    if (!DEFINITIONS.contains(definition.name())) {
      throw definition.unsupported();
    }
    present = true;
    search(definition);
  }

  boolean isPresent() {
    return present;
  }

  List<XmlElement> settings() {
    return settings;
  }

  private void search(XmlElement tag) {
    String name = tag.name();
    if (SETTINGS.contains(name)) {
      settings.add(tag);
    } else if (name.startsWith("set-")
        || name.endsWith("include")
        || (name.startsWith("define-") && !DEFINITIONS.contains(name))) {
      throw tag.unsupported();
    }
    tag.children().forEach(this::search);
  }
}
