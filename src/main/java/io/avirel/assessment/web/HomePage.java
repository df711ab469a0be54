package io.avirel.assessment.web;

import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.assessment.summaries.SummaryQueries;
import io.avirel.assessment.summaries.SystemSummary;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.indicators.Verdict;
import io.avirel.fleet.FleetService;
import io.avirel.platform.persistence.ListQuery;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.systems.Indicator;
import io.avirel.systems.Subclass;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** Leads a manager to the inbox, and others to the fleet that most needs attention. */
@Path("/")
@Produces(TEXT_HTML)
@Authenticated
public class HomePage {
  @CheckedTemplate(basePath = "assessment")
  static class Templates {
    static native TemplateInstance welcome();

    static native TemplateInstance terms(
        List<Indicator> indicators,
        List<SituationClass> classes,
        List<Subclass> subclasses,
        List<Verdict> verdicts);
  }

  @Inject FleetService fleets;
  @Inject SummaryQueries summaries;
  @Inject BrowserRequest browser;

  @GET
  public Response home() {
    if (browser.isManager()) {
      return browser.redirect("/reports");
    }
    return summaries.list(null, null, new ListQuery("", "", 1, 1)).items().stream()
        .map(SystemSummary::fleetId)
        .findFirst()
        .or(() -> fleets.all().stream().map(Stored::id).findFirst())
        .map(id -> browser.redirect("/fleets/" + id))
        .orElseGet(() -> Response.ok(Templates.welcome()).build());
  }

  @GET
  @Path("terms")
  public TemplateInstance terms() {
    return Templates.terms(
        List.of(Indicator.values()),
        List.of(SituationClass.values()),
        List.of(Subclass.values()),
        List.of(Verdict.values()));
  }
}
