package io.avirel.systems;

import io.avirel.audit.RecordApi;
import io.avirel.web.Api;
import jakarta.inject.Inject;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.ROOT + "/conditions")
@Tag(name = "Systems")
public class ConditionApi extends RecordApi<Condition> {
  @Inject Conditions conditions;

  @Override
  protected Conditions register() {
    return conditions;
  }
}
