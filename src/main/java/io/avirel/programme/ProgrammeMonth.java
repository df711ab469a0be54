package io.avirel.programme;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.fleet.alerts.ProgrammeSettings;
import io.avirel.platform.text.Numbers;
import io.avirel.programme.deferrals.DeferralFigures;
import io.avirel.programme.figures.DispatchFigures;
import io.avirel.programme.figures.Measure;
import io.avirel.programme.figures.RateLine;
import io.avirel.programme.figures.RepeatDefect;
import io.avirel.programme.figures.Watched;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.Precision;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A fleet's figures for one month. A monthly report freezes them.
 *
 * @param fixedUntil null while the alert levels roll
 * @param flights null unless every aircraft that flew has them entered
 * @param totals the whole fleet's rate of each measure that is counted by ATA code
 * @param types those on alert, those with a guarantee, and those removed most often, the worst
 *     first
 */
public record ProgrammeMonth(
    long fleetId,
    @Schema(type = SchemaType.STRING, implementation = String.class) YearMonth month,
    ProgrammeSettings settings,
    @Nullable @Schema(type = SchemaType.STRING, implementation = String.class) YearMonth fixedUntil,
    double flightHours,
    @Nullable Long flights,
    @Nullable Double dispatchReliability,
    DispatchFigures dispatch,
    List<RateLine> totals,
    List<ChapterLine> chapters,
    List<TypeRate> types,
    List<ProgrammeAlert> alerts,
    List<RepeatDefect> repeatDefects,
    DeferralFigures deferrals,
    List<ProgrammeGap> gaps) {

  /** {@code pilotReportRate} is per 1,000 hours in the month, whatever the other rates are per. */
  public record ChapterLine(
      String ata, long pilotReports, @Nullable Double pilotReportRate, List<RateLine> rates) {}

  /** {@code unitHours} are those of the twelve months that end with this one. */
  public record TypeRate(
      long lruTypeId,
      String partNumber,
      RateLine rate,
      double unitHours,
      @Nullable Double guaranteedMtbur) {
    /** Null with no removal. */
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public @Nullable Double mtbur() {
      return rate.year().events() == 0 ? null : (Double) (unitHours / rate.year().events());
    }

    public boolean belowGuarantee() {
      Double mtbur = mtbur();
      return guaranteedMtbur != null && mtbur != null && mtbur < guaranteedMtbur;
    }
  }

  /**
   * A reliability in hundredths of a percent, rounded down so that it never seems to meet a target
   * that it misses.
   */
  public static String percent(@Nullable Double share) {
    return share == null
        ? "–"
        : Numbers.local(
                BigDecimal.valueOf(Precision.round(100 * share, 9))
                    .setScale(2, RoundingMode.FLOOR)
                    .toPlainString())
            + "%";
  }

  public boolean missesTarget() {
    return dispatchReliability != null
        && settings.dispatchTarget() != null
        && dispatchReliability < settings.dispatchTarget();
  }

  /**
   * The chapters that had any such event in twelve months: those on alert, and then those with the
   * most.
   */
  public List<RateLine> worstChapters(Measure measure) {
    return chapters.stream()
        .flatMap(chapter -> chapter.rates().stream())
        .filter(line -> line.watched().measure() == measure && line.year().events() > 0)
        .sorted(WORST_FIRST)
        .toList();
  }

  public List<TypeRate> belowGuarantee() {
    return types.stream().filter(TypeRate::belowGuarantee).toList();
  }

  /** All that must be investigated. */
  public List<Watched> matters() {
    return Stream.concat(
            alerts.stream().map(alert -> alert.rate().watched()),
            repeatDefects.stream().map(RepeatDefect::watched))
        .toList();
  }

  static final Comparator<RateLine> WORST_FIRST =
      Comparator.comparing(RateLine::onAlert)
          .thenComparingLong(line -> line.year().events())
          .reversed()
          .thenComparing(RateLine::title);
}
