package io.avirel.classification;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.avirel.database.Slice;
import io.avirel.web.Api;
import io.avirel.web.ListParams;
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
public class ResultApi {
  public record Detail(
      @JsonUnwrapped SystemSummary summary,
      @JsonUnwrapped @JsonIgnoreProperties("summary") SystemResults results,
      @Nullable Approval approved) {}

  @Inject AssessmentService assessments;
  @Inject Summaries summaries;
  @Inject Approvals approvals;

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
