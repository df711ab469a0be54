package io.avirel.assessment.web;

import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static java.util.stream.Collectors.toMap;

import io.avirel.assessment.Assessment;
import io.avirel.assessment.AssessmentService;
import io.avirel.assessment.summaries.ApprovedSummaries;
import io.avirel.assessment.summaries.ApprovedSummary;
import io.avirel.assessment.summaries.SummaryQueries;
import io.avirel.assessment.summaries.SystemSummary;
import io.avirel.platform.persistence.Stored;
import io.avirel.systems.SystemService;
import io.avirel.systems.inputs.SystemInputs;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A system's results. They are computed for each request, from the inputs as they stand. */
@Path("/systems")
@Produces(TEXT_HTML)
@Authenticated
public class SystemResultsPage {
  @CheckedTemplate(basePath = "assessment")
  static class Templates {
    static native TemplateInstance system(
        SystemView view,
        Assessment assessment,
        SystemInputs inputs,
        @Nullable ApprovedSummary approval);
  }

  @Inject AssessmentService assessments;
  @Inject SummaryQueries summaries;
  @Inject SystemService systems;
  @Inject ApprovedSummaries approvals;

  @GET
  @Path("{id}")
  public TemplateInstance show(@RestPath long id) {
    Assessment assessment = assessments.assess(id);
    SystemInputs inputs = assessment.inputs();
    List<Long> givesTo = systems.fedBy(id).stream().map(Stored::id).toList();
    Set<Long> named = new HashSet<>(givesTo);
    named.addAll(inputs.system().takesFrom());
    inputs.failures().forEach(failure -> named.addAll(failure.data().backupIds()));
    Map<Long, SystemSummary> neighbours =
        summaries.of(named).stream().collect(toMap(SystemSummary::id, summary -> summary));
    return Templates.system(
        SystemView.of(assessment, neighbours, givesTo),
        assessment,
        inputs,
        approvals.of(List.of(SystemSummary.of(assessment))).get(id));
  }
}
