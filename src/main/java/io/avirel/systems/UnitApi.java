package io.avirel.systems;

import io.avirel.audit.RecordApi;
import io.avirel.web.Api;
import jakarta.inject.Inject;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.ROOT + "/units")
@Tag(name = "Systems")
public class UnitApi extends RecordApi<InstalledUnit> {
  @Inject Units units;

  @Override
  protected Units register() {
    return units;
  }
}
