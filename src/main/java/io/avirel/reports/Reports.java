package io.avirel.reports;

import io.avirel.analyses.Analyses;
import io.avirel.audit.Actor;
import io.avirel.audit.Deleting;
import io.avirel.audit.Register;
import io.avirel.audit.Snapshot;
import io.avirel.audit.Subject;
import io.avirel.database.Edit;
import io.avirel.database.Refusal;
import io.avirel.database.Search;
import io.avirel.database.Slice;
import io.avirel.database.Stored;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.Fleets;
import io.avirel.systems.Systems;
import io.avirel.text.Text;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The register of reports. Only a draft's outline changes through it. */
@Singleton
public class Reports extends Register<Outline, ReportRow> {
  @Inject Fleets fleets;
  @Inject Systems systems;
  @Inject Analyses analyses;
  @Inject Actor actor;

  Reports() {
    super(ReportRow.class, ReportRow::new);
  }

  public Report report(long id) {
    return row(id).report();
  }

  /** Those that wait for a decision come first. */
  Slice<Report> list(Search search) {
    String order =
        search.orderBy(
            Map.of("title", "lower(data.title)", "status", "status"),
            "case when status = SUBMITTED then 0 else 1 end, id desc");
    PanacheQuery<ReportRow> query =
        ReportRow.find(Search.inAnyOf("data.title", "author") + order, search.pattern());
    return search.run(query).map(ReportRow::report);
  }

  List<Report> waiting() {
    return find("status = SUBMITTED order by id");
  }

  /** What a report can be compared with: the others about its fleet, the latest first. */
  List<Report> besides(Report report) {
    return find(
        "data.fleetId = ?1 and id <> ?2 order by id desc", report.outline().fleetId(), report.id());
  }

  Optional<Report> revisionOf(long id) {
    return find("previousId = ?1", id).stream().findFirst();
  }

  Optional<Report> lastApproved(long fleetId) {
    return find("data.fleetId = ?1 and status = APPROVED order by id desc", fleetId).stream()
        .findFirst();
  }

  @Edit
  @Override
  public Stored<Outline> create(Outline outline) {
    Stored<Outline> created = super.create(outline);
    row(created.id()).creditTo(actor.name());
    return created;
  }

  /** Drafts the next version of a returned report; asked twice, it gives the same draft. */
  @Edit
  public Report revise(long id) {
    Report returned = report(id);
    if (returned.status() != Report.Status.RETURNED) {
      throw Refusal.conflict(Text.of("report_notReturned"));
    }
    return revisionOf(id)
        .orElseGet(
            () -> {
              Outline outline = returned.outline();
              List<Long> remaining =
                  systems.withIds(outline.systemIds()).stream().map(Stored::id).toList();
              ReportRow draft =
                  row(
                      create(
                              new Outline(
                                  outline.fleetId(),
                                  outline.title(),
                                  outline.note(),
                                  remaining,
                                  analyses.withIds(outline.analysisIds()).stream()
                                      .map(Stored::id)
                                      .toList()))
                          .id());
              draft.follow(returned);
              return draft.report();
            });
  }

  /** Reads the row again after {@link Archive} has frozen it. */
  void noteSubmitted(long id) {
    entities.refresh(row(id));
    recordStatus(id, Report.Status.DRAFT, null);
  }

  void decide(long id, Report.Status outcome, Signature signature) {
    row(id).decide(outcome, signature);
    entities.flush();
    recordStatus(id, Report.Status.SUBMITTED, signature.remark());
  }

  private void recordStatus(long id, Report.Status before, @Nullable String reason) {
    Snapshot outline = snapshot(get(id));
    history.changed(
        outline.with("status", before),
        outline.with("status", report(id).status()).with("reason", reason));
  }

  void protectFrozenReports(@Observes Deleting deleting) {
    if (deleting.data() instanceof Outline) {
      requireDraft(deleting.id());
    } else if (deleting.data() instanceof Fleet) {
      Refusal.ifUsedBy(
          find("data.fleetId = ?1", deleting.id()).stream().map(Report::name).toList());
    }
  }

  private void requireDraft(long id) {
    if (report(id).frozen()) {
      throw Refusal.conflict(Text.of("report_frozen"));
    }
  }

  private static List<Report> find(String condition, Object... parameters) {
    return ReportRow.<ReportRow>list(condition, parameters).stream()
        .map(ReportRow::report)
        .toList();
  }

  @Override
  protected void check(Outline outline, @Nullable Stored<Outline> current) {
    if (current != null) {
      requireDraft(current.id());
      if (!current.data().fleetId().equals(outline.fleetId())) {
        throw Refusal.invalid("fleetId", Text.of("invalid_fixed"));
      }
    }
    outline.analysisIds().forEach(id -> analyses.referencedBy("analysisIds", id));
    Set<Long> inFleet =
        Stored.byId(systems.inFleet(fleets.referencedBy("fleetId", outline.fleetId()).id()))
            .keySet();
    if (!inFleet.containsAll(outline.systemIds())) {
      throw Refusal.invalid("systemIds", Text.of("invalid_notNeighbour"));
    }
  }

  @Override
  protected Snapshot snapshot(Stored<Outline> stored) {
    Outline outline = stored.data();
    return Snapshot.of(new Subject("report", stored.id()), "report", outline.title(), outline)
        .with("fleetId", fleets.get(outline.fleetId()).data().name())
        .with("systemIds", systems.names(outline.systemIds()))
        .with(
            "analysisIds",
            analyses.withIds(outline.analysisIds()).stream()
                .map(analysis -> analysis.data().name())
                .toList());
  }
}
