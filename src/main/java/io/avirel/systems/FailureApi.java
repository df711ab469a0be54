package io.avirel.systems;

import io.avirel.audit.RecordApi;
import io.avirel.web.Api;
import jakarta.inject.Inject;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.ROOT + "/failures")
@Tag(name = "Systems")
public class FailureApi extends RecordApi<FunctionalFailure> {
  @Inject Failures failures;

  @Override
  protected Failures register() {
    return failures;
  }
}
