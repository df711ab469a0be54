package io.avirel.assessment.web;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static jakarta.ws.rs.core.MediaType.WILDCARD;

import io.avirel.assessment.setup.SetupList;
import io.avirel.assessment.setup.SetupStep;
import io.avirel.assessment.summaries.ApprovedSummaries;
import io.avirel.assessment.summaries.ApprovedSummary;
import io.avirel.assessment.summaries.FleetColumn;
import io.avirel.assessment.summaries.FleetColumns;
import io.avirel.assessment.summaries.MovedVerdicts;
import io.avirel.assessment.summaries.RiskMatrix;
import io.avirel.assessment.summaries.SummaryQueries;
import io.avirel.assessment.summaries.SystemSummary;
import io.avirel.fielddata.statistics.Recount;
import io.avirel.fielddata.statistics.StatisticsService;
import io.avirel.fielddata.statistics.TypeStatistics;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.FleetService;
import io.avirel.fleet.bases.BasisService;
import io.avirel.fleet.bases.CertificationBasis;
import io.avirel.fleet.defaults.ChapterNames;
import io.avirel.fleet.defaults.ChapterNamesService;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Pager;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.sheet.SheetFormat;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The fleet at a glance, which is where everybody lands. */
@Path("/fleets")
@Produces(TEXT_HTML)
@Authenticated
public class FleetOverviewPage {
  @CheckedTemplate(basePath = "assessment")
  static class Templates {
    static native TemplateInstance fleet(
        Stored<Fleet> fleet,
        CertificationBasis basis,
        List<Stored<Fleet>> fleets,
        SummaryQueries.Totals totals,
        RiskMatrix matrix,
        List<MovedVerdicts.MovedVerdict> moved,
        List<TypeStatistics> signals,
        String cell,
        List<FleetColumn> columns,
        List<SystemSummary> systems,
        Map<Long, ApprovedSummary> approvals,
        Pager pager,
        List<SetupStep> setup,
        ChapterNames chapters);
  }

  @Inject FleetService fleets;
  @Inject BasisService bases;
  @Inject ApprovedSummaries approvals;
  @Inject StatisticsService statistics;
  @Inject SummaryQueries summaries;
  @Inject MovedVerdicts movedVerdicts;
  @Inject Recount recount;
  @Inject SetupList setup;
  @Inject ChapterNamesService chapters;
  @Inject BrowserRequest browser;

  @GET
  @Path("{id}")
  public TemplateInstance show(
      @RestPath long id, @RestQuery @Nullable String cell, @BeanParam ListParams params) {
    recount.tolerate();
    Stored<Fleet> fleet = fleets.get(id);
    CertificationBasis basis = bases.get(fleet.data().basisId()).data();
    RiskMatrix.Coordinates place = RiskMatrix.Coordinates.parse(cell);
    String cellKey = place == null ? "" : place.key();
    Slice<SystemSummary> systems = summaries.list(id, place, params.forPage());
    Pager pager =
        Pager.of(
            "/fleets/" + id + (place == null ? "" : "?cell=" + cellKey), params.forPage(), systems);
    Map<Long, ApprovedSummary> approved = approvals.of(systems.items());
    return Templates.fleet(
        fleet,
        basis,
        fleets.all(),
        summaries.totals(id),
        summaries.matrix(id, basis.limits()),
        movedVerdicts.inFleet(id),
        statistics.signals(id),
        cellKey,
        FleetColumns.onPage(!approved.isEmpty()),
        systems.items(),
        approved,
        pager,
        setup.of(id),
        chapters.of(id).data());
  }

  @GET
  @Path("{id}/systems." + SheetFormat.PATH)
  @Produces(WILDCARD)
  public Response export(
      @RestPath long id,
      @RestPath SheetFormat format,
      @RestQuery @Nullable String cell,
      @BeanParam ListParams params) {
    return format.download(
        "systems",
        FleetColumns.sheet(
            summaries
                .list(
                    fleets.get(id).id(),
                    RiskMatrix.Coordinates.parse(cell),
                    params.forPage().whole())
                .items()));
  }

  @POST
  @Path("{id}/moved-verdicts")
  @Consumes(APPLICATION_FORM_URLENCODED)
  @RolesAllowed(Roles.ENGINEER)
  public Response markMovedVerdictsSeen(@RestPath long id) {
    movedVerdicts.markSeen(fleets.get(id).id());
    return browser.redirect("/fleets/" + id);
  }
}
