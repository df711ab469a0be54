package io.avirel.reports.frozen;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.avirel.assessment.AssessmentService;
import io.avirel.assessment.FailureAssessment;
import io.avirel.assessment.decisions.Classification;
import io.avirel.assessment.findings.Finding;
import io.avirel.assessment.summaries.MatrixPlacement;
import io.avirel.assessment.summaries.RiskMatrix;
import io.avirel.assessment.summaries.SystemSummary;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.indicators.Verdict;
import io.avirel.calc.life.AlertLevel;
import io.avirel.fielddata.statistics.TypeStatistics;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.bases.CertificationBasis;
import io.avirel.fleet.organisation.OrganisationSettings;
import io.avirel.platform.text.Language;
import io.avirel.platform.text.Money;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a report's first page is made from.
 *
 * @param format the one that it was frozen in; it is written first, where a query finds it quickly
 * @param language of the few words that are frozen with the figures
 * @param psez of the systems that have one, with shared benches and pools counted once
 * @param baseline the name of the fleet's last approved report; null if there was none
 * @param organisation null in a report from before it could be entered
 */
public record ReportOverview(
    int format,
    String software,
    int methodVersion,
    Language language,
    Instant at,
    Fleet fleet,
    CertificationBasis basis,
    List<SystemSummary> systems,
    List<FailureLine> failures,
    List<ReliabilitySignal> signals,
    @Nullable Double psez,
    @Nullable String baseline,
    List<SystemChange> changes,
    List<AnalysisSection> analyses,
    @Nullable OrganisationSettings organisation) {

  /** One failure, without its working. */
  public record FailureLine(
      long systemId,
      String system,
      String name,
      Classification classification,
      Verdict verdict,
      @Nullable Double perFlightHour,
      @Nullable Double limit,
      boolean singleFailure,
      boolean presentAtDispatch,
      MatrixPlacement place) {
    public static FailureLine of(SystemSummary system, FailureAssessment failure) {
      return new FailureLine(
          system.id(),
          system.name(),
          failure.name(),
          failure.classification(),
          failure.verdict(),
          failure.likelihood() == null ? null : failure.likelihood().perFlightHour(),
          failure.limit(),
          failure.findings().stream()
              .anyMatch(
                  finding -> finding.kind() == Finding.FindingKind.CATASTROPHIC_SINGLE_FAILURE),
          failure.findings().stream()
              .anyMatch(finding -> finding.kind() == Finding.FindingKind.PRESENT_AT_DISPATCH),
          MatrixPlacement.of(failure));
    }
  }

  /** An LRU type on alert, or whose field rate has drifted; the rates are null if it has not. */
  public record ReliabilitySignal(
      String partNumber,
      String name,
      @Nullable AlertLevel alert,
      @Nullable Double fieldRate,
      @Nullable Double rateInUse) {
    public static ReliabilitySignal of(TypeStatistics type) {
      return new ReliabilitySignal(
          type.partNumber(),
          type.name(),
          type.onAlert() ? type.alert() : null,
          type.drifted() ? requireNonNull(type.failureRate()).rate() : null,
          type.drifted() ? type.rateInUse() : null);
    }
  }

  /** {@code severity} is null for the systems that are not assessed. */
  public record ClassCount(@Nullable SituationClass severity, long systems) {}

  public List<ClassCount> byClass() {
    List<ClassCount> counts = new ArrayList<>();
    Stream.of(SituationClass.values()).forEach(severity -> counts.add(0, ofClass(severity)));
    counts.add(ofClass(null));
    return counts;
  }

  public RiskMatrix matrix() {
    return RiskMatrix.of(basis.limits(), failures.stream().map(FailureLine::place).toList());
  }

  public List<FailureLine> exceeding() {
    return withVerdict(Verdict.EXCEEDS);
  }

  public List<FailureLine> notAssessed() {
    return withVerdict(Verdict.NOT_ASSESSED);
  }

  public List<FailureLine> withoutData() {
    return withVerdict(Verdict.NO_DATA);
  }

  /** Systems for which no failure has been entered at all. */
  public List<SystemSummary> blank() {
    Set<Long> described = failures.stream().map(FailureLine::systemId).collect(toSet());
    return systems.stream().filter(system -> !described.contains(system.id())).toList();
  }

  /** Those that were lowered come first. */
  public List<FailureLine> overridden() {
    return failures.stream()
        .filter(line -> line.classification().severity() != line.classification().proposed())
        .sorted(Comparator.comparing(line -> !line.classification().lowered()))
        .toList();
  }

  public List<FailureLine> unsettled() {
    return failures.stream()
        .filter(
            line -> line.classification().provisional() && line.classification().severity() != null)
        .toList();
  }

  public int longestList() {
    return Stream.of(
            exceeding(), overridden(), notAssessed(), blank(), withoutData(), unsettled(), signals)
        .mapToInt(List::size)
        .max()
        .orElse(0);
  }

  public long count(String verdict) {
    return systems.stream().filter(system -> system.verdict().name().equals(verdict)).count();
  }

  public long meetingWithOpenFindings() {
    return systems.stream()
        .filter(system -> system.verdict() == Verdict.MEETS && system.openFindings() > 0)
        .count();
  }

  public boolean byEarlierMethod() {
    return methodVersion < AssessmentService.METHOD_VERSION;
  }

  public long priced() {
    return systems.stream().filter(system -> system.indicators().psez() != null).count();
  }

  private ClassCount ofClass(@Nullable SituationClass severity) {
    return new ClassCount(
        severity, systems.stream().filter(system -> system.severity() == severity).count());
  }

  private List<FailureLine> withVerdict(Verdict verdict) {
    return failures.stream().filter(line -> line.verdict() == verdict).toList();
  }

  /** Has this request write sums in the report's own currency, whatever today's is. */
  public void useItsCurrency() {
    Money.useForRequest(organisation == null ? null : organisation.currency());
  }
}
