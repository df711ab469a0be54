package io.avirel.planning.checks;

import io.avirel.platform.crud.CrudApi;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;

@Path(Api.ROOT + "/checks")
@Tag(name = "Planning")
public class CheckApi extends CrudApi<ScheduledCheck> {
  @Inject CheckService checks;

  @GET
  @Authenticated
  public Slice<Stored<ScheduledCheck>> list(@RestQuery long fleetId) {
    return Slice.all(checks.inFleet(fleetId));
  }

  @Override
  protected CheckService service() {
    return checks;
  }
}
