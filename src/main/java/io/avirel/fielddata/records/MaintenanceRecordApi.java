package io.avirel.fielddata.records;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.calc.Require;
import io.avirel.fielddata.cells.Cell;
import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/records")
@Tag(
    name = "Records",
    description = "A record's fields are the headers of its kind's import template")
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@RolesAllowed(Roles.ENGINEER)
public class MaintenanceRecordApi {
  private static final String KIND = RecordKind.RECORDS_PATH;

  @Inject MaintenanceRecordService recordService;
  @Inject MaintenanceRecordQueries queries;

  @GET
  @Path(KIND)
  @Authenticated
  public Slice<MaintenanceRecord> list(
      @RestPath RecordKind records, @BeanParam RecordFilter filter, @BeanParam ListParams params) {
    return queries.list(records, filter, params.forApi());
  }

  @GET
  @Path(KIND + "/{id}")
  @Authenticated
  public MaintenanceRecord get(@RestPath RecordKind records, @RestPath long id) {
    return queries.get(records, id);
  }

  @POST
  @Path(KIND)
  public RestResponse<MaintenanceRecord> create(
      @RestPath RecordKind records, @Nullable JsonNode body) {
    return Api.created(recordService.create(records, cells(records, body)));
  }

  @PUT
  @Path(KIND + "/{id}")
  public MaintenanceRecord update(
      @RestPath RecordKind records,
      @RestPath long id,
      @RestHeader(Api.IF_MATCH) String version,
      @Nullable JsonNode body) {
    return recordService.update(records, id, Api.version(version), cells(records, body));
  }

  @DELETE
  @Path(KIND + "/{id}")
  public void delete(@RestPath RecordKind records, @RestPath long id) {
    recordService.delete(records, id);
  }

  private static Function<RecordColumn, Cell> cells(RecordKind kind, @Nullable JsonNode body) {
    JsonNode fields = Require.present("body", body);
    List<String> names = kind.columns().stream().map(RecordColumn::name).toList();
    fields.forEachEntry(
        (name, value) -> {
          if (!names.contains(name) && !name.equals("id") && !name.equals("version")) {
            throw RefusedException.invalid(
                name, Text.of("json_unknownField", String.join(", ", names)));
          } else if (value.isContainerNode()) {
            throw RefusedException.invalid(name, Text.of("json_text"));
          }
        });
    return column -> Cell.of(fields.path(column.name()).asText(""));
  }
}
