package io.avirel.reports.comparison;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.avirel.analyses.Analysis;
import io.avirel.assessment.Assessment;
import io.avirel.calc.economy.CostShare;
import io.avirel.platform.persistence.StoredJson;
import io.avirel.reports.contents.ReportArchive;
import io.avirel.reports.contents.SystemSections;
import io.avirel.reports.frozen.FrozenFormat;
import io.avirel.reports.frozen.ReportOverview;
import io.avirel.reports.frozen.SystemSection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A frozen report held against a fresh computation from its own inputs.
 *
 * @param intact whether the stored contents still have the digest taken at submission
 * @param earlierMethod whether it was frozen under an earlier version of the method, so that
 *     differences are to be expected
 * @param discrepancies every value that differs, by its path
 * @param differences the same for a reader: the verdicts and figures that people act on, in words
 */
public record Verification(
    boolean intact,
    boolean earlierMethod,
    String frozenWith,
    String checkedWith,
    int systems,
    long values,
    List<Discrepancy> discrepancies,
    List<FigureDifference> differences) {
  private static final double TOLERANCE = 1e-9;

  /** Wording, and a counter of edits, are not results. */
  private static final Set<String> NOT_RESULTS =
      Set.of("message", "details", "gaps", "decisionVersion");

  public record Discrepancy(String system, String figure, String frozen, String recomputed) {}

  /**
   * It walks the stored JSON, not today's types, so a field that was added since is no discrepancy.
   */
  static Verification of(ReportArchive.FrozenTexts texts, boolean intact, String software) {
    ObjectNode storedOverview = FrozenFormat.overviewJson(texts.overview());
    ReportOverview overview = StoredJson.read(storedOverview, ReportOverview.class);
    TreeComparison comparison = new TreeComparison();
    List<FigureDifference> differences = new ArrayList<>();
    List<CostShare> costs = new ArrayList<>();
    for (String text : texts.systems()) {
      ObjectNode stored = FrozenFormat.sectionJson(text, overview.format());
      SystemSection frozen = StoredJson.read(stored, SystemSection.class);
      Assessment assessment = SystemSections.reassess(frozen.inputs());
      assessment.costShare().ifPresent(costs::add);
      SystemSection fresh = SystemSections.rewrite(frozen, assessment);
      comparison.compareSections(frozen.summary().name(), stored, asStored(fresh));
      differences.addAll(FigureDifference.between(frozen.results(), fresh.results()));
    }
    Double total = costs.isEmpty() ? null : CostShare.total(costs);
    comparison.compare(
        overview.fleet().name(), "/psez", storedOverview.path("psez"), asStored(total));
    differences.addAll(
        0, FigureDifference.ofTotal(overview.fleet().name(), overview.psez(), total));
    for (int index = 0; index < overview.analyses().size(); index++) {
      Analysis analysis = overview.analyses().get(index).analysis();
      comparison.compare(
          analysis.name(),
          "",
          storedOverview.path("analyses").path(index).path("answer"),
          asStored(analysis.solve()));
    }
    differences.sort(Comparator.comparing(difference -> !difference.verdict()));
    return new Verification(
        intact,
        overview.byEarlierMethod(),
        overview.software(),
        software,
        texts.systems().size(),
        comparison.values,
        comparison.found,
        differences);
  }

  @JsonProperty
  public boolean passed() {
    return intact && discrepancies.isEmpty();
  }

  /** How many systems would have another verdict today. */
  public long verdictsChanged() {
    return differences.stream()
        .filter(difference -> difference.verdict() && difference.failure() == null)
        .count();
  }

  /** Through text, as a frozen value went: an infinite number becomes a word on the way. */
  private static JsonNode asStored(@Nullable Object value) {
    return StoredJson.read(StoredJson.write(StoredJson.tree(value)), JsonNode.class);
  }

  private static boolean isSame(JsonNode frozen, JsonNode fresh) {
    if (frozen.isNumber() && fresh.isNumber()) {
      return Math.abs(frozen.doubleValue() - fresh.doubleValue())
          <= TOLERANCE * Math.abs(frozen.doubleValue());
    }
    return frozen.equals(fresh);
  }

  /** Walks two JSON trees side by side. */
  private static final class TreeComparison {

    private final List<Discrepancy> found = new ArrayList<>();
    private long values;

    void compareSections(String system, JsonNode frozen, JsonNode fresh) {
      compare(system, "", frozen.path("results"), fresh.path("results"));
      for (String field : List.of("causeRates", "computedLogic", "working", "removalRates")) {
        if (frozen.has(field)) {
          compare(system, "/" + field, frozen.path(field), fresh.path(field));
        }
      }
    }

    void compare(String system, String path, JsonNode frozen, JsonNode fresh) {
      if (frozen.isObject() && fresh.isObject()) {
        frozen
            .propertyStream()
            .filter(field -> !NOT_RESULTS.contains(field.getKey()))
            .forEach(
                field ->
                    compare(
                        system,
                        path + "/" + field.getKey(),
                        field.getValue(),
                        fresh.path(field.getKey())));
      } else if (frozen.isArray() && frozen.size() == fresh.size()) {
        IntStream.range(0, frozen.size())
            .forEach(
                index -> compare(system, path + "/" + index, frozen.get(index), fresh.path(index)));
      } else {
        values++;
        if (!isSame(frozen, fresh)) {
          found.add(new Discrepancy(system, path, frozen.toString(), fresh.toString()));
        }
      }
    }
  }
}
