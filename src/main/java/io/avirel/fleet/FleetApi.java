package io.avirel.fleet;

import io.avirel.platform.crud.CrudApi;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.ROOT + "/fleets")
@Tag(name = "Fleets")
public class FleetApi extends CrudApi<Fleet> {
  @Inject FleetService fleets;

  @GET
  @Authenticated
  public Slice<Stored<Fleet>> list(@BeanParam ListParams params) {
    return fleets.list(params.forApi());
  }

  @Override
  protected FleetService service() {
    return fleets;
  }
}
