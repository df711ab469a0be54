package io.avirel.platform.web.openapi;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;

/**
 * Keeps each schema's released name when its Java class is renamed, since generated clients are
 * compiled against those names. Its higher priority makes it run before the descriptions, which go
 * by the published name.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.RUNTIME_STARTUP, priority = 2)
public class PublishedSchemaNames implements OASFilter {
  private static final String REFERENCE = "#/components/schemas/";

  private final Properties published = DescriptionFiles.load("/openapi/published-names.properties");

  @Override
  public Schema filterSchema(Schema schema) {
    String reference = schema.getRef();
    if (reference != null && reference.startsWith(REFERENCE)) {
      schema.setRef(REFERENCE + nameOf(reference.substring(REFERENCE.length())));
    }
    return schema;
  }

  @Override
  public void filterOpenAPI(OpenAPI document) {
    Map<String, Schema> renamed = new TreeMap<>();
    document
        .getComponents()
        .getSchemas()
        .forEach(
            (name, schema) -> {
              if (renamed.put(nameOf(name), schema) != null) {
                throw new IllegalStateException(
                    "Two schemas would be published as " + nameOf(name));
              }
            });
    document.getComponents().setSchemas(renamed);
  }

  private String nameOf(String className) {
    return published.getProperty(className, className);
  }
}
