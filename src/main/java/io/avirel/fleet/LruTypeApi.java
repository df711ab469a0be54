package io.avirel.fleet;

import io.avirel.audit.RecordApi;
import io.avirel.database.Slice;
import io.avirel.database.Stored;
import io.avirel.web.Api;
import io.avirel.web.ListParams;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.ROOT + "/lru-types")
@Tag(name = "LRU types")
public class LruTypeApi extends RecordApi<LruType> {
  @Inject LruTypes types;

  @GET
  @Authenticated
  public Slice<Stored<LruType>> list(@BeanParam ListParams params) {
    return types.list(params.forApi());
  }

  @Override
  protected LruTypes register() {
    return types;
  }
}
