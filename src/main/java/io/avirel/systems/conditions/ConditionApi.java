package io.avirel.systems.conditions;

import io.avirel.platform.crud.CrudApi;
import io.avirel.platform.web.api.Api;
import jakarta.inject.Inject;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.ROOT + "/conditions")
@Tag(name = "Systems")
public class ConditionApi extends CrudApi<FlightCondition> {
  @Inject ConditionService conditions;

  @Override
  protected ConditionService service() {
    return conditions;
  }
}
