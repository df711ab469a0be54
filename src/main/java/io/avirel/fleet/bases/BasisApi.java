package io.avirel.fleet.bases;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

@Path(Api.ROOT + "/bases")
@Tag(name = "Certification bases")
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@RolesAllowed(Roles.ADMIN)
public class BasisApi {
  @Inject BasisService bases;

  @GET
  @Authenticated
  public Slice<Stored<CertificationBasis>> list() {
    return Slice.all(bases.all());
  }

  @GET
  @Path("{id}")
  @Authenticated
  public Stored<CertificationBasis> get(@RestPath long id) {
    return bases.get(id);
  }

  @POST
  public RestResponse<Stored<CertificationBasis>> create(CertificationBasis basis) {
    return Api.created(bases.create(basis));
  }

  @PUT
  @Path("{id}")
  public Stored<CertificationBasis> update(
      @RestPath long id, @RestHeader(Api.IF_MATCH) String version, CertificationBasis basis) {
    return bases.update(id, Api.version(version), basis);
  }

  @DELETE
  @Path("{id}")
  public void delete(@RestPath long id) {
    bases.delete(id);
  }
}
