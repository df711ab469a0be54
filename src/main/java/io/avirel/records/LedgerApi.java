package io.avirel.records;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.calc.Require;
import io.avirel.database.Refusal;
import io.avirel.database.Slice;
import io.avirel.text.Text;
import io.avirel.web.Api;
import io.avirel.web.ListParams;
import io.avirel.web.Roles;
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
public class LedgerApi {
  private static final String KIND = RecordKind.LEDGER_PATH;

  @Inject Ledger ledger;
  @Inject LedgerReader reader;

  @GET
  @Path(KIND)
  @Authenticated
  public Slice<Entry> list(
      @RestPath RecordKind records, @BeanParam LedgerFilter filter, @BeanParam ListParams params) {
    return reader.list(records, filter, params.forApi());
  }

  @GET
  @Path(KIND + "/{id}")
  @Authenticated
  public Entry get(@RestPath RecordKind records, @RestPath long id) {
    return reader.get(records, id);
  }

  @POST
  @Path(KIND)
  public RestResponse<Entry> create(@RestPath RecordKind records, @Nullable JsonNode body) {
    return Api.created(ledger.create(records, cells(records, body)));
  }

  @PUT
  @Path(KIND + "/{id}")
  public Entry update(
      @RestPath RecordKind records,
      @RestPath long id,
      @RestHeader(Api.IF_MATCH) String version,
      @Nullable JsonNode body) {
    return ledger.update(records, id, Api.version(version), cells(records, body));
  }

  @DELETE
  @Path(KIND + "/{id}")
  public void delete(@RestPath RecordKind records, @RestPath long id) {
    ledger.delete(records, id);
  }

  private static Function<Column, Cell> cells(RecordKind kind, @Nullable JsonNode body) {
    JsonNode fields = Require.present("body", body);
    List<String> names = kind.columns().stream().map(Column::name).toList();
    fields.forEachEntry(
        (name, value) -> {
          if (!names.contains(name) && !name.equals("id") && !name.equals("version")) {
            throw Refusal.invalid(name, Text.of("json_unknownField", String.join(", ", names)));
          } else if (value.isContainerNode()) {
            throw Refusal.invalid(name, Text.of("json_text"));
          }
        });
    return column -> Cell.of(fields.path(column.name()).asText(""));
  }
}
