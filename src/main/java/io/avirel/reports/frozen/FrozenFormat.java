package io.avirel.reports.frozen;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.avirel.assessment.summaries.SystemSummary;
import io.avirel.platform.persistence.StoredJson;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Reads a frozen report of any format as today's types. What is stored is never rewritten: each
 * reading takes its JSON through one upgrade step for each format since.
 *
 * <p>A new field that may be null, or a new list or map, needs no step. Any other change to the
 * types under {@link ReportOverview} and {@link SystemSection} needs one, at the end of {@link
 * #STEPS}.
 */
public final class FrozenFormat {
  private static final List<FormatUpgrade> STEPS = List.of(new UpgradeToFormat2());

  /** The format in which reports are frozen today. */
  public static final int CURRENT = STEPS.size() + 1;

  private FrozenFormat() {}

  public static ReportOverview readOverview(String json) {
    return StoredJson.read(overviewJson(json), ReportOverview.class);
  }

  public static SystemSection readSection(String json, int format) {
    return StoredJson.read(sectionJson(json, format), SystemSection.class);
  }

  public static SystemSummary readSummary(String json, int format) {
    return StoredJson.read(
        upgrade(StoredJson.read(json, ObjectNode.class), format, FormatUpgrade::upgradeSummary),
        SystemSummary.class);
  }

  /** The overview after the upgrade steps, still without the fields that were added since. */
  public static ObjectNode overviewJson(String json) {
    ObjectNode overview = StoredJson.read(json, ObjectNode.class);
    return upgrade(overview, overview.path("format").asInt(), FormatUpgrade::upgradeOverview);
  }

  /** The same for a section. */
  public static ObjectNode sectionJson(String json, int format) {
    return upgrade(StoredJson.read(json, ObjectNode.class), format, FormatUpgrade::upgradeSection);
  }

  private static ObjectNode upgrade(
      ObjectNode json, int format, BiConsumer<FormatUpgrade, ObjectNode> step) {
    if (format < 1 || format > CURRENT) {
      throw RefusedException.conflict(Text.of("report_unknownFormat", format, CURRENT));
    }
    STEPS.subList(format - 1, STEPS.size()).forEach(upgrade -> step.accept(upgrade, json));
    return json;
  }
}
