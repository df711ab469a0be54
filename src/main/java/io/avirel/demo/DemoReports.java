package io.avirel.demo;

import io.avirel.platform.history.CurrentActor;
import io.avirel.platform.persistence.Stored;
import io.avirel.reports.Report;
import io.avirel.reports.ReportDefinition;
import io.avirel.reports.ReportService;
import io.avirel.reports.contents.ReportAssembler;
import io.avirel.reports.frozen.ReportOverview;
import io.avirel.reports.review.ExceedanceDecision;
import io.avirel.reports.review.ReviewService;
import io.avirel.systems.units.InstalledUnit;
import io.avirel.systems.units.UnitService;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;

/** An approved report, a change to the plan after it, and a second report that waits. */
@Singleton
class DemoReports {
  private static final int HEAVY_CHECK_FLIGHTS = 6_000;

  @Inject ReportService reports;
  @Inject ReviewService review;
  @Inject ReportAssembler assembler;
  @Inject Clock clock;
  @Inject UnitService units;
  @Inject CurrentActor actor;

  void enter(long fleetId, DemoSystems systems, List<Long> analysisIds) {
    actor.actAs("engineer1");
    long first =
        review
            .submit(
                reports
                    .create(
                        new ReportDefinition(
                            fleetId,
                            "Regional jets: first classification (synthetic)",
                            null,
                            List.of(),
                            List.of(),
                            null,
                            null))
                    .id())
            .id();
    actor.actAs("manager1");
    review.decide(
        first,
        new ReviewService.Ruling(
            Report.ReportStatus.APPROVED,
            "Synthetic decision. Assess the HF radio before the next report.",
            assembler.overview(reports.report(first)).exceeding().stream()
                .map(this::action)
                .toList()));

    actor.actAs("engineer1");
    Stored<InstalledUnit> monitor = units.inSystem(systems.idOf(DemoSystems.AUTOPILOT)).get(1);
    units.update(monitor.id(), monitor.version(), monitor.data().checkedEvery(HEAVY_CHECK_FLIGHTS));
    review.submit(
        reports
            .create(
                new ReportDefinition(
                    fleetId,
                    "Regional jets: after the programme change (synthetic)",
                    "Synthetic note. The test of the autopilot’s monitor has moved to the heavy check, and the autopilot now exceeds its limit. I recommend moving it back.",
                    List.of(),
                    analysisIds,
                    null,
                    null))
            .id());
    actor.actAs("demo");
  }

  private ExceedanceDecision action(ReportOverview.FailureLine exceeding) {
    return new ExceedanceDecision(
        exceeding.systemId(),
        exceeding.name(),
        ExceedanceDecision.RiskResponse.ACTION,
        "Synthetic action: propose a plan that meets the limit",
        "Engineer 1",
        LocalDate.now(clock).plusMonths(2));
  }
}
