package io.avirel.trees;

import static java.util.Objects.requireNonNull;

import io.avirel.calc.structure.Logic;
import io.avirel.database.Refusal;
import io.avirel.database.Stored;
import io.avirel.database.Validation;
import io.avirel.mef.FaultTree;
import io.avirel.systems.Failures;
import io.avirel.systems.FunctionalFailure;
import io.avirel.systems.LogicDocument;
import io.avirel.systems.Parts;
import io.avirel.text.Text;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;

/**
 * Makes a functional failure of a coherent tree, whose events then take their rates from our own
 * records.
 */
@Singleton
class Mappings {
  /** {@code events} gives, by each basic event's name, a unit, a unit in a mode, or a condition. */
  public record Mapping(
      @NotNull Long systemId,
      @NotBlank @Size(max = 200) String name,
      @NotNull Map<String, @NotNull LogicDocument> events) {}

  @Inject Trees trees;
  @Inject Failures failures;
  @Inject Validation validation;

  Stored<FunctionalFailure> createFailure(long treeId, Mapping mapping) {
    UploadedTree uploaded = trees.get(treeId).data();
    Map<String, LogicDocument> events = validation.check(mapping).events();
    Logic skeleton = skeleton(uploaded);
    List<String> unmapped =
        skeleton.units().stream().filter(name -> !events.containsKey(name)).toList();
    if (!unmapped.isEmpty()) {
      throw Refusal.invalid("events", Text.of("mapping_incomplete", Refusal.someOf(unmapped)));
    }
    Logic logic =
        skeleton.replace(
            event -> requireNonNull(events.get(event.units().get(0))).toLogic("events"));
    return failures.create(
        new FunctionalFailure(
            mapping.systemId(),
            mapping.name(),
            Text.of("mapping_description", uploaded.name()),
            true,
            LogicDocument.from(logic),
            List.of()));
  }

  /** The tree's logic, with each basic event standing as a unit of the same name. */
  static Logic skeleton(UploadedTree uploaded) {
    FaultTree.Wiring wiring = uploaded.tree().wire();
    if (!uploaded.results().coherent()) {
      throw Refusal.invalid(Refusal.WHOLE_RECORD, Text.of("mapping_notCoherent"));
    }
    return wiring
        .circuit()
        .toLogic(
            wiring.top(),
            place -> Logic.unit(uploaded.tree().nodes().get(place).name()),
            Parts.MAX_EVENTS)
        .orElseThrow(
            () ->
                Refusal.invalid(
                    Refusal.WHOLE_RECORD,
                    Text.of("mapping_unfit", Parts.MAX_EVENTS, Logic.MAX_DEPTH)));
  }
}
