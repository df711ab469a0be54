package io.avirel.reports;

import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static java.util.Objects.requireNonNullElse;

import io.avirel.analyses.Analysis;
import io.avirel.analyses.AnalysisService;
import io.avirel.fielddata.cells.TypedMonth;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.FleetService;
import io.avirel.platform.crud.CrudPages;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Pager;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.Option;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.SystemService;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.time.Clock;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The inbox, and drafting a report. */
@Path("/reports")
@Produces(TEXT_HTML)
public class ReportDraftPages extends CrudPages<ReportDefinition> {
  @CheckedTemplate(basePath = "reports")
  static class Templates {
    static native TemplateInstance reports(
        List<Report> waiting, List<Report> reports, Map<Long, Fleet> fleets, Pager pager);

    static native TemplateInstance editDraft(
        @Nullable Stored<ReportDefinition> definition,
        Stored<Fleet> fleet,
        Form form,
        List<Option> systems,
        List<Option> analyses);
  }

  @Inject ReportService reports;
  @Inject FleetService fleets;
  @Inject SystemService systems;
  @Inject AnalysisService analyses;
  @Inject Clock clock;

  @GET
  @Authenticated
  public TemplateInstance list(@BeanParam ListParams params) {
    Slice<Report> slice = reports.list(params.forPage());
    return Templates.reports(
        reports.waiting(),
        slice.items(),
        Stored.byId(fleets.all()),
        Pager.of("/reports", params.forPage(), slice));
  }

  @GET
  @Path("new")
  @RolesAllowed(Roles.ENGINEER)
  public TemplateInstance blank(@RestQuery long fleet, @RestQuery @Nullable String month) {
    YearMonth reported = TypedMonth.parse("month", month);
    return editor(
        null,
        Form.empty()
            .with("fleetId", fleet)
            .with("month", requireNonNullElse(reported, ""))
            .with(
                "title",
                Text.of(
                    reported == null ? "report_usualTitle" : "report_monthlyTitle",
                    fleets.get(fleet).data().name(),
                    requireNonNullElse(reported, YearMonth.now(clock)).toString())));
  }

  @Override
  protected ReportService service() {
    return reports;
  }

  @Override
  protected TemplateInstance editor(@Nullable Stored<ReportDefinition> current, Form form) {
    Stored<Fleet> fleet = fleets.get(form.id("fleetId"));
    return Templates.editDraft(
        current,
        fleet,
        form,
        Option.of(systems.inFleet(fleet.id()), AvionicsSystem::name),
        Option.of(analyses.forFleet(fleet.id()), Analysis::name));
  }

  @Override
  protected ReportDefinition read(Form form, @Nullable Stored<ReportDefinition> current) {
    return binder.bind(form, ReportDefinition.class);
  }

  @Override
  protected String home(Stored<ReportDefinition> definition) {
    return "/reports/" + definition.id();
  }

  @Override
  protected String parent(Stored<ReportDefinition> definition) {
    return "/reports";
  }
}
