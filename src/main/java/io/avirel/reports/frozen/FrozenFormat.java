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
    ObjectNode overview = StoredJson.read(json, ObjectNode.class);
    return read(
        overview,
        overview.path("format").asInt(),
        FormatUpgrade::upgradeOverview,
        ReportOverview.class);
  }

  public static SystemSection readSection(String json, int format) {
    return read(
        StoredJson.read(json, ObjectNode.class),
        format,
        FormatUpgrade::upgradeSection,
        SystemSection.class);
  }

  public static SystemSummary readSummary(String json, int format) {
    return read(
        StoredJson.read(json, ObjectNode.class),
        format,
        FormatUpgrade::upgradeSummary,
        SystemSummary.class);
  }

  private static <T> T read(
      ObjectNode json, int format, BiConsumer<FormatUpgrade, ObjectNode> upgrade, Class<T> type) {
    if (format < 1 || format > CURRENT) {
      throw RefusedException.conflict(Text.of("report_unknownFormat", format, CURRENT));
    }
    STEPS.subList(format - 1, STEPS.size()).forEach(step -> upgrade.accept(step, json));
    return StoredJson.read(json, type);
  }
}
