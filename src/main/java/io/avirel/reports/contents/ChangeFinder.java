package io.avirel.reports.contents;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.avirel.assessment.summaries.FailureSummary;
import io.avirel.assessment.summaries.SystemResults;
import io.avirel.assessment.summaries.SystemSummary;
import io.avirel.platform.history.FieldChange;
import io.avirel.platform.persistence.StoredJson;
import io.avirel.reports.frozen.FrozenInputs;
import io.avirel.reports.frozen.SystemChange;
import io.avirel.reports.frozen.SystemSection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Compares a system in two reports, and finds which inputs moved its results by putting each back.
 */
public final class ChangeFinder {
  /**
   * Past this many changed inputs in one system, all but mere words are called causes without
   * trying each.
   */
  private static final int MAX_TRIED = 30;

  /** Words that enter no calculation. */
  private static final Set<String> ONLY_WORDS =
      Set.of(
          "name",
          "label",
          "description",
          "note",
          "source",
          "rateSource",
          "manufacturer",
          "partNumber",
          "ataCode",
          "adoptedFrom",
          "reason");

  private record ChangedInput(String name, FieldChange difference, String pointer) {}

  private ChangeFinder() {}

  /** The gravest changes first. */
  public static List<SystemChange> between(List<SystemSection> before, List<SystemSection> after) {
    Map<Long, SystemSection> earlier = new LinkedHashMap<>();
    before.forEach(section -> earlier.put(section.inputs().id(), section));
    List<SystemChange> changes = new ArrayList<>();
    for (SystemSection now : after) {
      SystemSection then = earlier.remove(now.inputs().id());
      SystemChange change =
          then == null ? new SystemChange(null, now.summary(), List.of()) : of(then, now);
      if (change.shift() != SystemSummary.Shift.NONE || !change.inputs().isEmpty()) {
        changes.add(change);
      }
    }
    earlier
        .values()
        .forEach(gone -> changes.add(new SystemChange(gone.summary(), null, List.of())));
    changes.sort(Comparator.comparing(SystemChange::shift).reversed());
    return changes;
  }

  private static SystemChange of(SystemSection then, SystemSection now) {
    List<ChangedInput> candidates =
        then.inputs().equals(now.inputs()) ? List.of() : candidates(then.inputs(), now.inputs());
    boolean moved = !figures(then.results()).equals(figures(now.results()));
    List<ChangedInput> causes =
        moved ? causesAmong(candidates, then.inputs(), now.inputs()) : List.of();
    return new SystemChange(
        then.summary(),
        now.summary(),
        candidates.stream()
            .map(
                candidate ->
                    new SystemChange.InputChange(
                        candidate.name(), candidate.difference(), causes.contains(candidate)))
            .toList());
  }

  /** By today's method on both sides, or a change of method would blame every input. */
  private static List<ChangedInput> causesAmong(
      List<ChangedInput> changed, FrozenInputs then, FrozenInputs now) {
    List<ChangedInput> suspects =
        changed.stream().filter(input -> !ONLY_WORDS.contains(input.difference().field())).toList();
    if (suspects.isEmpty() || suspects.size() > MAX_TRIED) {
      return suspects;
    }
    List<Object> figuresThen = reassessed(then);
    List<Object> figuresNow = reassessed(now);
    if (figuresThen.equals(figuresNow)) {
      return List.of();
    }
    List<ChangedInput> needed =
        suspects.stream().filter(input -> matters(input.pointer(), then, now, figuresNow)).toList();
    // Where two changes are each enough, putting one back shows nothing, but making it alone does.
    return needed.isEmpty()
        ? suspects.stream()
            .filter(input -> matters(input.pointer(), now, then, figuresThen))
            .toList()
        : needed;
  }

  private static List<ChangedInput> candidates(FrozenInputs then, FrozenInputs now) {
    Map<String, WordedInputs.WordedRecord> before = WordedInputs.of(then);
    Map<String, WordedInputs.WordedRecord> after = WordedInputs.of(now);
    Map<String, WordedInputs.WordedRecord> all = new LinkedHashMap<>(before);
    all.putAll(after);
    List<ChangedInput> candidates = new ArrayList<>();
    all.forEach(
        (pointer, record) -> {
          WordedInputs.WordedRecord was = before.get(pointer);
          WordedInputs.WordedRecord is = after.get(pointer);
          boolean whole = Set.of("decision", "survey", "pools", "links").contains(record.kind());
          if ((was == null || is == null) && !whole) {
            candidates.add(
                new ChangedInput(
                    record.name(),
                    new FieldChange(
                        "report",
                        "included",
                        BooleanNode.valueOf(was != null),
                        BooleanNode.valueOf(is != null)),
                    pointer));
            return;
          }
          FieldChange.between(
                  record.kind(), was == null ? null : was.fields(), is == null ? null : is.fields())
              .forEach(
                  difference ->
                      candidates.add(
                          new ChangedInput(
                              record.name(),
                              difference,
                              whole
                                  ? pointer
                                  : pointer + "/" + difference.field().replace('.', '/'))));
        });
    return candidates;
  }

  /** Whether the figures of {@code base} move once it has the other's value at this place. */
  private static boolean matters(
      String pointer, FrozenInputs other, FrozenInputs base, List<Object> figuresOfBase) {
    ObjectNode mixed = StoredJson.tree(base, ObjectNode.class);
    JsonNode old = StoredJson.tree(other).at(pointer);
    JsonPointer place = JsonPointer.compile(pointer);
    ObjectNode parent = mixed.withObject(place.head());
    if (old.isMissingNode()) {
      parent.remove(place.last().getMatchingProperty());
    } else {
      parent.set(place.last().getMatchingProperty(), old);
    }
    try {
      return !reassessed(StoredJson.read(mixed, FrozenInputs.class)).equals(figuresOfBase);
    } catch (RuntimeException inconsistent) {
      // The rest cannot stand without this change, as when new logic names a new unit.
      return true;
    }
  }

  private static List<Object> reassessed(FrozenInputs inputs) {
    return figures(SystemResults.of(SystemSections.reassess(inputs)));
  }

  /** The results that a reader acts on. */
  private static List<Object> figures(SystemResults results) {
    SystemSummary summary = results.summary();
    return List.of(
        summary.subclass(),
        summary.indicators(),
        summary.shortfall(),
        results.failures().stream()
            .map(
                failure ->
                    Arrays.asList(
                        failure.classification().severity(),
                        failure.verdict(),
                        failure.limit(),
                        failure.verdictAtUpperRates(),
                        FailureSummary.of(failure).openFindings(),
                        failure.likelihood() == null ? null : failure.likelihood().perFlightHour()))
            .toList());
  }
}
