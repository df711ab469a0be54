package io.avirel.planning;

import io.avirel.audit.RecordApi;
import io.avirel.database.Slice;
import io.avirel.database.Stored;
import io.avirel.web.Api;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;

@Path(Api.ROOT + "/checks")
@Tag(name = "Planning")
public class CheckApi extends RecordApi<ScheduledCheck> {
  @Inject Checks checks;

  @GET
  @Authenticated
  public Slice<Stored<ScheduledCheck>> list(@RestQuery long fleetId) {
    return Slice.all(checks.inFleet(fleetId));
  }

  @Override
  protected Checks register() {
    return checks;
  }
}
