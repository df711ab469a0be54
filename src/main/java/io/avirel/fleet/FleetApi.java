package io.avirel.fleet;

import io.avirel.audit.RecordApi;
import io.avirel.database.Slice;
import io.avirel.database.Stored;
import io.avirel.web.Api;
import io.avirel.web.ListParams;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.ROOT + "/fleets")
@Tag(name = "Fleets")
public class FleetApi extends RecordApi<Fleet> {
  @Inject Fleets fleets;

  @GET
  @Authenticated
  public Slice<Stored<Fleet>> list(@BeanParam ListParams params) {
    return fleets.list(params.forApi());
  }

  @Override
  protected Fleets register() {
    return fleets;
  }
}
