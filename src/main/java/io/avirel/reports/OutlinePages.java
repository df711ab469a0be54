package io.avirel.reports;

import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.analyses.Analyses;
import io.avirel.analyses.Analysis;
import io.avirel.audit.RecordPages;
import io.avirel.database.Slice;
import io.avirel.database.Stored;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.Fleets;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.Systems;
import io.avirel.text.Text;
import io.avirel.web.Form;
import io.avirel.web.ListParams;
import io.avirel.web.Option;
import io.avirel.web.Pager;
import io.avirel.web.Roles;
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
public class OutlinePages extends RecordPages<Outline> {
  @CheckedTemplate(basePath = "reports")
  static class Templates {
    static native TemplateInstance reports(
        List<Report> waiting, List<Report> reports, Map<Long, Fleet> fleets, Pager pager);

    static native TemplateInstance editOutline(
        @Nullable Stored<Outline> outline,
        Stored<Fleet> fleet,
        Form form,
        List<Option> systems,
        List<Option> analyses);
  }

  @Inject Reports reports;
  @Inject Fleets fleets;
  @Inject Systems systems;
  @Inject Analyses analyses;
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
  public TemplateInstance blank(@RestQuery long fleet) {
    return editor(
        null,
        Form.empty()
            .with("fleetId", fleet)
            .with(
                "title",
                Text.of(
                    "report_usualTitle",
                    fleets.get(fleet).data().name(),
                    YearMonth.now(clock).toString())));
  }

  @Override
  protected Reports register() {
    return reports;
  }

  @Override
  protected TemplateInstance editor(@Nullable Stored<Outline> current, Form form) {
    Stored<Fleet> fleet = fleets.get(form.id("fleetId"));
    return Templates.editOutline(
        current,
        fleet,
        form,
        Option.of(systems.inFleet(fleet.id()), AvionicsSystem::name),
        Option.of(analyses.forFleet(fleet.id()), Analysis::name));
  }

  @Override
  protected Outline read(Form form, @Nullable Stored<Outline> current) {
    return binder.bind(form, Outline.class);
  }

  @Override
  protected String home(Stored<Outline> outline) {
    return "/reports/" + outline.id();
  }

  @Override
  protected String parent(Stored<Outline> outline) {
    return "/reports";
  }
}
