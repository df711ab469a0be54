package io.avirel.reports.comparison;

import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.reports.Report;
import io.avirel.reports.ReportService;
import io.avirel.reports.frozen.SystemChange;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/reports")
@Produces(TEXT_HTML)
@Authenticated
public class ComparisonPages {
  @CheckedTemplate(basePath = "reports")
  static class Templates {
    static native TemplateInstance comparison(
        Report earlier, Report later, List<SystemChange> changes);

    static native TemplateInstance verification(Report report, Verification verification);
  }

  @Inject ReportService reports;
  @Inject ComparisonService comparisons;

  @GET
  @Path("{id}/comparison")
  public TemplateInstance compare(@RestPath long id, @RestQuery long with) {
    long earlier = Math.min(id, with);
    long later = Math.max(id, with);
    return Templates.comparison(
        reports.report(earlier), reports.report(later), comparisons.compare(earlier, later));
  }

  @GET
  @Path("{id}/verification")
  public TemplateInstance verify(@RestPath long id) {
    return Templates.verification(reports.report(id), comparisons.verify(id));
  }
}
