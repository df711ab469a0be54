package io.avirel.fleet.mel;

import io.avirel.platform.crud.CrudApi;
import io.avirel.platform.web.api.Api;
import jakarta.inject.Inject;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.ROOT + "/mel-items")
@Tag(name = "Fleets")
public class MelItemApi extends CrudApi<MelItem> {
  @Inject MelItemService items;

  @Override
  protected MelItemService service() {
    return items;
  }
}
