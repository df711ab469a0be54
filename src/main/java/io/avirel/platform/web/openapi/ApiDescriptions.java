package io.avirel.platform.web.openapi;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/**
 * Gives the OpenAPI document its descriptions and summaries, and changes nothing else. They are
 * kept in files so that the mathematics needs no annotations, and a form's help is not repeated.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.RUNTIME_STARTUP, priority = 1)
public class ApiDescriptions implements OASFilter {
  private final DescriptionLookup lookup = new DescriptionLookup(DescriptionFiles.read()::get);

  @Override
  public void filterOpenAPI(OpenAPI document) {
    document.getComponents().getSchemas().forEach(this::describeSchema);
    document
        .getPaths()
        .getPathItems()
        .forEach(
            (path, item) ->
                item.getOperations()
                    .forEach(
                        (method, operation) -> describeOperation(method.name(), path, operation)));
  }

  private void describeSchema(String name, Schema schema) {
    lookup.schema(name).ifPresent(schema::setDescription);
    Map<String, Schema> fields = requireNonNullElse(schema.getProperties(), Map.of());
    // OpenAPI 3.1 allows a description beside a $ref, so a reference needs no wrapping.
    fields.forEach((field, type) -> lookup.field(name, field).ifPresent(type::setDescription));
  }

  private void describeOperation(String method, String path, Operation operation) {
    lookup.summary(method, path).ifPresent(operation::setSummary);
    List<Parameter> parameters = requireNonNullElse(operation.getParameters(), List.of());
    for (Parameter parameter : parameters) {
      lookup.parameter(method, path, parameter.getName()).ifPresent(parameter::setDescription);
    }
  }
}
