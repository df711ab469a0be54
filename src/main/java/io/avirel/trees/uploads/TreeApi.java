package io.avirel.trees.uploads;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.api.Api;
import io.avirel.systems.failures.FunctionalFailure;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path(Api.ROOT + "/fault-trees")
@Tag(name = "Fault trees")
@Produces(APPLICATION_JSON)
@Authenticated
public class TreeApi {
  @Inject TreeService trees;
  @Inject TreeMappingService mappings;

  @GET
  public Slice<UploadedTree.Summary> list(@BeanParam ListParams params) {
    return trees.list(params.forApi());
  }

  @POST
  @Consumes(APPLICATION_JSON)
  @RolesAllowed(Roles.ENGINEER)
  @Operation(summary = "Read, solve and keep a tree; each file's content is Base64")
  public RestResponse<Stored<UploadedTree>> upload(UploadedTree.TreeUpload request) {
    return Api.created(trees.upload(request));
  }

  @GET
  @Path("{id}")
  public Stored<UploadedTree> get(@RestPath long id) {
    return trees.get(id);
  }

  @DELETE
  @Path("{id}")
  @RolesAllowed(Roles.ENGINEER)
  public void delete(@RestPath long id) {
    trees.delete(id);
  }

  @POST
  @Path("{id}/failures")
  @Consumes(APPLICATION_JSON)
  @RolesAllowed(Roles.ENGINEER)
  @Operation(summary = "Make a functional failure of a coherent tree")
  public RestResponse<Stored<FunctionalFailure>> map(
      @RestPath long id, TreeMappingService.Mapping mapping) {
    return Api.created(mappings.createFailure(id, mapping));
  }
}
