package io.avirel.fielddata.imports;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static jakarta.ws.rs.core.MediaType.WILDCARD;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.avirel.fielddata.imports.files.ImportSettings;
import io.avirel.fielddata.imports.questions.ImportQuestion;
import io.avirel.fielddata.imports.reading.ImportPreview;
import io.avirel.fielddata.imports.reading.RecordFileReader;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.platform.jobs.Progress;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.api.Api;
import io.avirel.platform.web.api.Problem;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/imports")
@Tag(
    name = "Imports",
    description =
        "The query may hold dateOrder, serialDates, decimalMark, encoding, sheet, partNumber, fleet, fileName, column.<name> and answer.<key>")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.ENGINEER)
public class ImportApi {
  public record StoredImport(
      long id, Import.ImportStatus status, @JsonUnwrapped @Nullable ImportPreview preview) {}

  public record Refused(
      @JsonUnwrapped Problem problem,
      List<ImportPreview.RowProblem> problems,
      List<ImportQuestion> questions) {}

  @Inject ImportService imports;
  @Inject Importer importer;
  @Inject UploadStore uploads;
  @Inject ObjectMapper json;

  @GET
  @Authenticated
  public Slice<Import> list(@BeanParam ListParams params) {
    return imports.list(params.forApi());
  }

  @POST
  @Path(RecordKind.PATH + "/preview")
  @Consumes(WILDCARD)
  @Operation(summary = "A file's rows and problems; nothing is stored")
  public Response preview(@RestPath RecordKind records, UriInfo uri, InputStream file)
      throws IOException {
    ImportSettings settings = settings(records, uri);
    // The answer may be far larger than the memory, so it goes through a file too.
    FileChannel answer =
        FileChannel.open(
            Files.createTempFile("avirel", ".json"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    try (UploadStore.Spool spool = uploads.spool(file);
        JsonGenerator out =
            json.createGenerator(Channels.newOutputStream(answer))
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
      write(
          importer.open(
              spool.path(), records, settings, /* interactive= */ false, Progress.UNWATCHED),
          out);
    } catch (IOException | RuntimeException failure) {
      answer.close();
      throw failure;
    }
    return Response.ok(Channels.newInputStream(answer.position(0))).build();
  }

  @POST
  @Path(RecordKind.PATH)
  @Consumes(WILDCARD)
  @Operation(summary = "Store a file's rows: all of them, or with any problem, none")
  public Response store(@RestPath RecordKind records, UriInfo uri, InputStream file) {
    try {
      Import stored =
          imports.storeNow(
              records,
              requireNonNullElse(uri.getQueryParameters().getFirst("fileName"), records.slug()),
              settings(records, uri),
              file);
      return Response.ok(new StoredImport(stored.id(), stored.status(), stored.preview())).build();
    } catch (ImportRefusedException refused) {
      return Response.status(422)
          .type(Problem.MEDIA_TYPE)
          .entity(
              new Refused(
                  Problem.of(422, refused.preview().complaint(), Map.of()),
                  refused.preview().problems(),
                  refused.preview().questions()))
          .build();
    }
  }

  @POST
  @Path("{id: \\d+}/undo")
  public Import undo(@RestPath long id) {
    return imports.undo(id);
  }

  private void write(RecordFileReader reader, JsonGenerator out) throws IOException {
    ObjectWriter writer = json.writer().without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE);
    out.writeStartObject();
    out.writeArrayFieldStart("rows");
    reader.read(row -> writer.writeValue(out, reader.byName(row.values())), Progress.UNWATCHED);
    out.writeEndArray();
    ObjectNode rest = json.valueToTree(reader.preview(List.of(), null));
    for (Map.Entry<String, JsonNode> field : rest.remove(List.of("rows", "counts")).properties()) {
      out.writeObjectField(field.getKey(), field.getValue());
    }
    out.writeEndObject();
  }

  private static ImportSettings settings(RecordKind kind, UriInfo uri) {
    return ImportSettings.read(
        kind,
        uri.getQueryParameters().keySet(),
        name -> requireNonNullElse(uri.getQueryParameters().getFirst(name), ""));
  }
}
