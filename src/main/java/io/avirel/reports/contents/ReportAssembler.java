package io.avirel.reports.contents;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.avirel.analyses.AnalysisService;
import io.avirel.assessment.AssessmentService;
import io.avirel.assessment.summaries.SystemSummary;
import io.avirel.calc.economy.CostShare;
import io.avirel.fielddata.statistics.StatisticsService;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.FleetService;
import io.avirel.fleet.bases.BasisService;
import io.avirel.fleet.organisation.OrganisationService;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Build;
import io.avirel.platform.text.Language;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.programme.MonthlyReviewService;
import io.avirel.reports.Report;
import io.avirel.reports.ReportDefinition;
import io.avirel.reports.ReportService;
import io.avirel.reports.frozen.AnalysisSection;
import io.avirel.reports.frozen.FrozenFormat;
import io.avirel.reports.frozen.PlanPurchase;
import io.avirel.reports.frozen.ReportContents;
import io.avirel.reports.frozen.ReportOverview;
import io.avirel.reports.frozen.ReportOverviewBuilder;
import io.avirel.reports.frozen.SystemSection;
import io.avirel.systems.SystemService;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Gives a report's contents: as frozen, or for a draft, from today's data. The request then writes
 * its sums in the report's currency.
 */
@Singleton
public class ReportAssembler {
  private static final Comparator<SystemSummary> ATTENTION_FIRST =
      Comparator.comparing(SystemSummary::verdict)
          .thenComparing(SystemSummary::severity, Comparator.nullsFirst(Comparator.reverseOrder()))
          .thenComparing(SystemSummary::name, String.CASE_INSENSITIVE_ORDER);

  @Inject ReportService reports;
  @Inject ReportArchive archive;
  @Inject AssessmentService assessments;
  @Inject SystemService systems;
  @Inject FleetService fleets;
  @Inject BasisService bases;
  @Inject StatisticsService statistics;
  @Inject AnalysisService analyses;
  @Inject OrganisationService organisation;
  @Inject LongerChecks longerChecks;
  @Inject MonthlyReviewService monthly;
  @Inject Clock clock;

  public ReportContents contents(Report report) {
    ReportContents contents =
        report.frozen() ? archive.contents(report.id()) : assemble(report.definition());
    contents.overview().useItsCurrency();
    return contents;
  }

  public ReportOverview overview(Report report) {
    ReportOverview overview =
        report.frozen() ? archive.overview(report.id()) : assemble(report.definition()).overview();
    overview.useItsCurrency();
    return overview;
  }

  public SystemSection section(Report report, long systemId) {
    if (report.frozen()) {
      archive.overview(report.id()).useItsCurrency();
      return archive.section(report.id(), systemId).orElseThrow(RefusedException::notFound);
    }
    Map<Long, String> names = systemNames(report.definition());
    if (report.definition().month() != null
        || !covered(report.definition(), names).contains(systemId)) {
      throw RefusedException.notFound();
    }
    return SystemSections.of(assessments.assess(systemId), names);
  }

  public String software() {
    return Text.of("report_softwareVersion", Build.VERSION, AssessmentService.METHOD_VERSION);
  }

  public ReportContents assemble(ReportDefinition definition) {
    if (definition.month() != null) {
      return assembleMonth(definition.fleetId(), YearMonth.parse(definition.month()));
    }
    Map<Long, String> names = systemNames(definition);
    List<SystemSection> sections = new ArrayList<>();
    List<CostShare> costs = new ArrayList<>();
    assessments.assessEach(
        covered(definition, names),
        assessment -> {
          sections.add(SystemSections.of(assessment, names));
          assessment.costShare().ifPresent(costs::add);
        });
    sections.sort(Comparator.comparing(SystemSection::summary, ATTENTION_FIRST));
    Set<Long> types =
        sections.stream()
            .flatMap(section -> section.inputs().lruTypes().keySet().stream())
            .collect(toSet());
    Optional<Report> baseline = reports.lastApproved(definition.fleetId());
    List<SystemSection> approvedSections =
        baseline.map(approved -> lastApproved(approved, definition, names)).orElse(List.of());
    Map<Long, SystemSection> approvedById =
        approvedSections.stream()
            .collect(toMap(section -> section.inputs().id(), section -> section));
    Fleet fleet = fleets.get(definition.fleetId()).data();
    ReportOverview overview =
        new ReportOverview(
            FrozenFormat.CURRENT,
            software(),
            AssessmentService.METHOD_VERSION,
            Language.current(),
            clock.instant().truncatedTo(ChronoUnit.SECONDS),
            fleet,
            bases.get(fleet.basisId()).data(),
            sections.stream().map(SystemSection::summary).toList(),
            sections.stream()
                .flatMap(
                    section ->
                        section.results().failures().stream()
                            .map(
                                failure ->
                                    ReportOverview.FailureLine.of(section.summary(), failure)))
                .toList(),
            statistics.signals(definition.fleetId()).stream()
                .filter(
                    type -> definition.systemIds().isEmpty() || types.contains(type.lruTypeId()))
                .map(ReportOverview.ReliabilitySignal::of)
                .toList(),
            costs.isEmpty() ? null : CostShare.total(costs),
            baseline.map(Report::name).orElse(null),
            baseline.isPresent() ? ChangeFinder.between(approvedSections, sections) : List.of(),
            analyses.withIds(definition.analysisIds()).stream()
                .map(Stored::data)
                .map(analysis -> new AnalysisSection(analysis, analysis.solve()))
                .toList(),
            organisation.settings().data(),
            sections.stream().flatMap(section -> PlanPurchase.of(section).stream()).toList(),
            sections.stream()
                .flatMap(
                    section ->
                        longerChecks.in(section, approvedById.get(section.inputs().id())).stream())
                .toList(),
            null);
    return new ReportContents(overview, sections);
  }

  private ReportContents assembleMonth(long fleetId, YearMonth month) {
    Fleet fleet = fleets.get(fleetId).data();
    return new ReportContents(
        ReportOverviewBuilder.builder()
            .format(FrozenFormat.CURRENT)
            .software(software())
            .methodVersion(AssessmentService.METHOD_VERSION)
            .language(Language.current())
            .at(clock.instant().truncatedTo(ChronoUnit.SECONDS))
            .fleet(fleet)
            .basis(bases.get(fleet.basisId()).data())
            .systems(List.of())
            .failures(List.of())
            .signals(List.of())
            .changes(List.of())
            .analyses(List.of())
            .purchases(List.of())
            .longerChecks(List.of())
            .organisation(organisation.settings().data())
            .programme(monthly.of(fleetId, month))
            .build(),
        List.of());
  }

  /** A report on the whole fleet also names the systems that have gone. */
  private List<SystemSection> lastApproved(
      Report approved, ReportDefinition definition, Map<Long, String> names) {
    Set<Long> ids = new HashSet<>(covered(definition, names));
    if (definition.systemIds().isEmpty()) {
      archive.overview(approved.id()).systems().forEach(system -> ids.add(system.id()));
    }
    return archive.lastApproved(ids);
  }

  private Map<Long, String> systemNames(ReportDefinition definition) {
    return systems.inFleet(definition.fleetId()).stream()
        .collect(toMap(Stored::id, system -> system.data().name()));
  }

  private static List<Long> covered(ReportDefinition definition, Map<Long, String> names) {
    List<Long> ids =
        names.keySet().stream()
            .filter(id -> definition.systemIds().isEmpty() || definition.systemIds().contains(id))
            .toList();
    if (ids.size() > ReportDefinition.MAX_SYSTEMS) {
      throw RefusedException.invalid(
          "systemIds", Text.of("invalid_tooLong", ReportDefinition.MAX_SYSTEMS));
    }
    return ids;
  }
}
