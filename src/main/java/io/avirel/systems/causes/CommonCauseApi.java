package io.avirel.systems.causes;

import io.avirel.platform.crud.CrudApi;
import io.avirel.platform.web.api.Api;
import jakarta.inject.Inject;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.ROOT + "/common-causes")
@Tag(name = "Systems")
public class CommonCauseApi extends CrudApi<CommonCause> {
  @Inject CommonCauseService causes;

  @Override
  protected CommonCauseService service() {
    return causes;
  }
}
