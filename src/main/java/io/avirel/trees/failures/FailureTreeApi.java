package io.avirel.trees.failures;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Path(Api.ROOT + "/failures")
@Tag(name = "Fault trees")
@Authenticated
public class FailureTreeApi {
  @Inject FailureTree.Finder finder;

  @GET
  @Path("{id}/importance")
  @Produces(APPLICATION_JSON)
  @Operation(summary = "Which of a functional failure's units to improve first")
  public FailureTree.Ranking importance(@RestPath long id) {
    return finder.of(id).ranking();
  }

  @GET
  @Path("{id}/fault-tree")
  @Operation(summary = "A functional failure as Open-PSA XML, at its worst flight's probabilities")
  public Response export(@RestPath long id) {
    return finder.of(id).download();
  }
}
