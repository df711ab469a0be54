package io.avirel.systems;

import io.avirel.audit.RecordApi;
import io.avirel.web.Api;
import jakarta.inject.Inject;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.ROOT + "/common-causes")
@Tag(name = "Systems")
public class CommonCauseApi extends RecordApi<CommonCause> {
  @Inject CommonCauses causes;

  @Override
  protected CommonCauses register() {
    return causes;
  }
}
