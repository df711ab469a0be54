package io.avirel.assessment.web;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.avirel.assessment.AssessmentService;
import io.avirel.assessment.summaries.ApprovedSummaries;
import io.avirel.assessment.summaries.ApprovedSummary;
import io.avirel.assessment.summaries.SummaryQueries;
import io.avirel.assessment.summaries.SystemResults;
import io.avirel.assessment.summaries.SystemSummary;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/systems")
@Tag(name = "Results")
@Produces(APPLICATION_JSON)
@Authenticated
public class AssessmentApi {
  public record Detail(
      @JsonUnwrapped SystemSummary summary,
      @JsonUnwrapped @JsonIgnoreProperties("summary") SystemResults results,
      @Nullable ApprovedSummary approved) {}

  @Inject AssessmentService assessments;
  @Inject SummaryQueries summaries;
  @Inject ApprovedSummaries approvals;

  @GET
  @Operation(
      summary = "Systems with class, verdict and indicators; what needs attention comes first")
  public Slice<SystemSummary> list(
      @RestQuery @Nullable Long fleetId, @BeanParam ListParams params) {
    return summaries.list(fleetId, null, params.forApi());
  }

  @GET
  @Path("{id}/assessment")
  @Operation(summary = "One system's results in full")
  public Detail assessment(@RestPath long id) {
    SystemResults full = SystemResults.of(assessments.assess(id));
    return new Detail(full.summary(), full, approvals.of(List.of(full.summary())).get(id));
  }
}
