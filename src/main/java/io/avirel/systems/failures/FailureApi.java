package io.avirel.systems.failures;

import io.avirel.platform.crud.CrudApi;
import io.avirel.platform.web.api.Api;
import jakarta.inject.Inject;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.ROOT + "/failures")
@Tag(name = "Systems")
public class FailureApi extends CrudApi<FunctionalFailure> {
  @Inject FailureService failures;

  @Override
  protected FailureService service() {
    return failures;
  }
}
