package io.avirel.classification;

import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.indicators.Verdict;
import io.avirel.database.Search;
import io.avirel.database.Stored;
import io.avirel.fleet.Fleets;
import io.avirel.systems.Indicator;
import io.avirel.systems.Subclass;
import io.avirel.web.Visit;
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
  @CheckedTemplate(basePath = "classification")
  static class Templates {
    static native TemplateInstance welcome();

    static native TemplateInstance terms(
        List<Indicator> indicators,
        List<SituationClass> classes,
        List<Subclass> subclasses,
        List<Verdict> verdicts);
  }

  @Inject Fleets fleets;
  @Inject Summaries summaries;
  @Inject Visit visit;

  @GET
  public Response home() {
    if (visit.isManager()) {
      return visit.redirect("/reports");
    }
    return summaries.list(null, null, new Search("", "", 1, 1)).items().stream()
        .map(SystemSummary::fleetId)
        .findFirst()
        .or(() -> fleets.all().stream().map(Stored::id).findFirst())
        .map(id -> visit.redirect("/fleets/" + id))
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
