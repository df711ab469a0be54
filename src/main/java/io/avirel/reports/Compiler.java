package io.avirel.reports;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.avirel.analyses.Analyses;
import io.avirel.calc.economy.CostShare;
import io.avirel.classification.Assessment;
import io.avirel.classification.AssessmentService;
import io.avirel.classification.SystemResults;
import io.avirel.classification.SystemSummary;
import io.avirel.database.Refusal;
import io.avirel.database.Stored;
import io.avirel.field.Statistics;
import io.avirel.fleet.Bases;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.Fleets;
import io.avirel.systems.Systems;
import io.avirel.text.Language;
import io.avirel.text.Text;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Gives a report's contents: as frozen, or for a draft, from today's data. */
@Singleton
class Compiler {
  private static final Comparator<SystemSummary> ATTENTION_FIRST =
      Comparator.comparing(SystemSummary::verdict)
          .thenComparing(SystemSummary::severity, Comparator.nullsFirst(Comparator.reverseOrder()))
          .thenComparing(SystemSummary::name, String.CASE_INSENSITIVE_ORDER);

  @Inject Reports reports;
  @Inject Archive archive;
  @Inject AssessmentService assessments;
  @Inject Systems systems;
  @Inject Fleets fleets;
  @Inject Bases bases;
  @Inject Statistics statistics;
  @Inject Analyses analyses;
  @Inject Clock clock;

  @ConfigProperty(name = "quarkus.application.version")
  String version = "";

  Contents contents(Report report) {
    return report.frozen() ? archive.contents(report.id()) : compile(report.outline());
  }

  Overview overview(Report report) {
    return report.frozen() ? archive.overview(report.id()) : compile(report.outline()).overview();
  }

  SystemSection section(Report report, long systemId) {
    if (report.frozen()) {
      return archive.section(report.id(), systemId).orElseThrow(Refusal::notFound);
    }
    Map<Long, String> names = systemNames(report.outline());
    if (!covered(report.outline(), names).contains(systemId)) {
      throw Refusal.notFound();
    }
    return section(assessments.assess(systemId), names);
  }

  String software() {
    return Text.of("report_softwareVersion", version, AssessmentService.METHOD_VERSION);
  }

  Contents compile(Outline outline) {
    Map<Long, String> names = systemNames(outline);
    List<SystemSection> sections = new ArrayList<>();
    List<CostShare> costs = new ArrayList<>();
    assessments.assessEach(
        covered(outline, names),
        assessment -> {
          sections.add(section(assessment, names));
          assessment.costShare().ifPresent(costs::add);
        });
    sections.sort(Comparator.comparing(SystemSection::summary, ATTENTION_FIRST));
    Set<Long> types =
        sections.stream()
            .flatMap(section -> section.inputs().lruTypes().keySet().stream())
            .collect(toSet());
    Optional<Report> baseline = reports.lastApproved(outline.fleetId());
    Fleet fleet = fleets.get(outline.fleetId()).data();
    Overview overview =
        new Overview(
            Overview.FORMAT,
            software(),
            Language.current(),
            clock.instant().truncatedTo(ChronoUnit.SECONDS),
            fleet,
            bases.get(fleet.basisId()).data(),
            sections.stream().map(SystemSection::summary).toList(),
            sections.stream()
                .flatMap(
                    section ->
                        section.results().failures().stream()
                            .map(failure -> Overview.FailureLine.of(section.summary(), failure)))
                .toList(),
            statistics.signals(outline.fleetId()).stream()
                .filter(type -> outline.systemIds().isEmpty() || types.contains(type.lruTypeId()))
                .map(Overview.Signal::of)
                .toList(),
            costs.isEmpty() ? null : CostShare.total(costs),
            baseline.map(Report::name).orElse(null),
            baseline
                .map(approved -> changesSince(approved, outline, names, sections))
                .orElse(List.of()),
            analyses.withIds(outline.analysisIds()).stream()
                .map(Stored::data)
                .map(analysis -> new AnalysisSection(analysis, analysis.solve()))
                .toList());
    return new Contents(overview, sections);
  }

  /** A report on the whole fleet also names the systems that have gone. */
  private List<SystemChange> changesSince(
      Report approved, Outline outline, Map<Long, String> names, List<SystemSection> sections) {
    Set<Long> ids = new HashSet<>(covered(outline, names));
    if (outline.systemIds().isEmpty()) {
      archive.overview(approved.id()).systems().forEach(system -> ids.add(system.id()));
    }
    return Changes.between(archive.lastApproved(ids), sections);
  }

  private static SystemSection section(Assessment assessment, Map<Long, String> names) {
    return new SystemSection(Inputs.of(assessment, names), SystemResults.of(assessment));
  }

  private Map<Long, String> systemNames(Outline outline) {
    return systems.inFleet(outline.fleetId()).stream()
        .collect(toMap(Stored::id, system -> system.data().name()));
  }

  private static List<Long> covered(Outline outline, Map<Long, String> names) {
    List<Long> ids =
        names.keySet().stream()
            .filter(id -> outline.systemIds().isEmpty() || outline.systemIds().contains(id))
            .toList();
    if (ids.size() > Outline.MAX_SYSTEMS) {
      throw Refusal.invalid("systemIds", Text.of("invalid_tooLong", Outline.MAX_SYSTEMS));
    }
    return ids;
  }
}
