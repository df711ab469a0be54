package io.avirel.classification;

import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static jakarta.ws.rs.core.MediaType.WILDCARD;

import io.avirel.database.Slice;
import io.avirel.database.Stored;
import io.avirel.field.Statistics;
import io.avirel.field.TypeStatistics;
import io.avirel.fleet.Bases;
import io.avirel.fleet.Basis;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.Fleets;
import io.avirel.web.ListParams;
import io.avirel.web.Pager;
import io.avirel.web.sheet.SheetFormat;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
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
public class OverviewPages {
  @CheckedTemplate(basePath = "classification")
  static class Templates {
    static native TemplateInstance fleet(
        Stored<Fleet> fleet,
        Basis basis,
        List<Stored<Fleet>> fleets,
        Summaries.Totals totals,
        Matrix matrix,
        List<TypeStatistics> signals,
        String cell,
        List<SystemSummary> systems,
        Map<Long, Approval> approvals,
        Pager pager);
  }

  @Inject Fleets fleets;
  @Inject Bases bases;
  @Inject Approvals approvals;
  @Inject Statistics statistics;
  @Inject Summaries summaries;

  @GET
  @Path("{id}")
  public TemplateInstance show(
      @RestPath long id, @RestQuery @Nullable String cell, @BeanParam ListParams params) {
    Stored<Fleet> fleet = fleets.get(id);
    Basis basis = bases.get(fleet.data().basisId()).data();
    Matrix.Place place = Matrix.Place.parse(cell);
    String cellKey = place == null ? "" : place.key();
    Slice<SystemSummary> systems = summaries.list(id, place, params.forPage());
    Pager pager =
        Pager.of(
            "/fleets/" + id + (place == null ? "" : "?cell=" + cellKey), params.forPage(), systems);
    return Templates.fleet(
        fleet,
        basis,
        fleets.all(),
        summaries.totals(id),
        summaries.matrix(id, basis.limits()),
        statistics.signals(id),
        cellKey,
        systems.items(),
        approvals.of(systems.items()),
        pager);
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
        SystemSummary.sheet(
            summaries
                .list(fleets.get(id).id(), Matrix.Place.parse(cell), params.forPage().whole())
                .items()));
  }
}
