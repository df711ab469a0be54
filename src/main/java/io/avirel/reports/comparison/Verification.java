package io.avirel.reports.comparison;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.assessment.Assessment;
import io.avirel.assessment.summaries.SystemResults;
import io.avirel.calc.economy.CostShare;
import io.avirel.platform.persistence.StoredJson;
import io.avirel.reports.contents.SystemSections;
import io.avirel.reports.frozen.AnalysisSection;
import io.avirel.reports.frozen.ReportContents;
import io.avirel.reports.frozen.SystemSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A frozen report held against a fresh computation from its own inputs.
 *
 * @param intact whether the stored contents still have the digest taken at submission
 */
public record Verification(
    boolean intact,
    String frozenWith,
    String checkedWith,
    int systems,
    long values,
    List<Discrepancy> discrepancies) {
  private static final double TOLERANCE = 1e-9;

  /** Wording, and a counter of edits, are not results. */
  private static final Set<String> NOT_RESULTS =
      Set.of("message", "details", "gaps", "decisionVersion");

  public record Discrepancy(String system, String figure, String frozen, String recomputed) {}

  static Verification of(ReportContents contents, boolean intact, String software) {
    List<Discrepancy> found = new ArrayList<>();
    long values = 0;
    List<CostShare> costs = new ArrayList<>();
    for (SystemSection section : contents.systems()) {
      Assessment fresh = SystemSections.reassess(section.inputs());
      fresh.costShare().ifPresent(costs::add);
      values +=
          compare(
              section.summary().name(),
              "",
              StoredJson.tree(section.results()),
              StoredJson.tree(SystemResults.of(fresh)),
              found);
    }
    values +=
        compare(
            contents.overview().fleet().name(),
            "/psez",
            StoredJson.tree(contents.overview().psez()),
            StoredJson.tree(costs.isEmpty() ? null : CostShare.total(costs)),
            found);
    for (AnalysisSection part : contents.overview().analyses()) {
      values +=
          compare(
              part.analysis().name(),
              "",
              StoredJson.tree(part.answer()),
              StoredJson.tree(part.analysis().solve()),
              found);
    }
    return new Verification(
        intact, contents.overview().software(), software, contents.systems().size(), values, found);
  }

  @JsonProperty
  public boolean passed() {
    return intact && discrepancies.isEmpty();
  }

  /** Returns how many values it compared. */
  private static long compare(
      String system, String path, JsonNode frozen, JsonNode fresh, List<Discrepancy> found) {
    if (frozen.isObject() && fresh.isObject()) {
      return frozen
          .propertyStream()
          .filter(field -> !NOT_RESULTS.contains(field.getKey()))
          .mapToLong(
              field ->
                  compare(
                      system,
                      path + "/" + field.getKey(),
                      field.getValue(),
                      fresh.path(field.getKey()),
                      found))
          .sum();
    } else if (frozen.isArray() && frozen.size() == fresh.size()) {
      return IntStream.range(0, frozen.size())
          .mapToLong(
              index ->
                  compare(system, path + "/" + index, frozen.get(index), fresh.path(index), found))
          .sum();
    }
    boolean numbers = frozen.isNumber() && fresh.isNumber();
    boolean same =
        numbers
            ? Math.abs(frozen.doubleValue() - fresh.doubleValue())
                <= TOLERANCE * Math.abs(frozen.doubleValue())
            : frozen.equals(fresh);
    if (!same) {
      found.add(new Discrepancy(system, path, frozen.toString(), fresh.toString()));
    }
    return 1;
  }
}
