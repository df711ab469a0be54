package io.avirel.classification;

import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static java.util.stream.Collectors.toMap;

import io.avirel.database.Stored;
import io.avirel.systems.Dossier;
import io.avirel.systems.Systems;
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
public class ResultPages {
  @CheckedTemplate(basePath = "classification")
  static class Templates {
    static native TemplateInstance system(
        SystemView view, Assessment assessment, Dossier dossier, @Nullable Approval approval);
  }

  @Inject AssessmentService assessments;
  @Inject Summaries summaries;
  @Inject Systems systems;
  @Inject Approvals approvals;

  @GET
  @Path("{id}")
  public TemplateInstance show(@RestPath long id) {
    Assessment assessment = assessments.assess(id);
    Dossier dossier = assessment.dossier();
    List<Long> givesTo = systems.fedBy(id).stream().map(Stored::id).toList();
    Set<Long> named = new HashSet<>(givesTo);
    named.addAll(dossier.system().takesFrom());
    dossier.failures().forEach(failure -> named.addAll(failure.data().backupIds()));
    Map<Long, SystemSummary> neighbours =
        summaries.of(named).stream().collect(toMap(SystemSummary::id, summary -> summary));
    return Templates.system(
        SystemView.of(assessment, neighbours, givesTo),
        assessment,
        dossier,
        approvals.of(List.of(SystemSummary.of(assessment))).get(id));
  }
}
