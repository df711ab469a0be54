package io.avirel.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.testing.Client;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Holds the OpenAPI document to the released routes, schema names, fields and types. */
@QuarkusTest
class ReleasedApiTest {
  private static final GoldenFile RELEASED = new GoldenFile("api.txt");
  private static final String REQUIRED = " is required";

  private final List<String> today = new ArrayList<>();

  @BeforeEach
  void readTheDocument() {
    JsonNode document =
        Client.ok(Client.ADMIN.request().basePath("/q").get("/openapi?format=json"));
    document
        .get("paths")
        .forEachEntry(
            (path, verbs) ->
                verbs.forEachEntry(
                    (verb, operation) ->
                        noteOperation(verb.toUpperCase(Locale.ROOT) + " " + path, operation)));
    document.at("/components/schemas").forEachEntry(this::noteSchema);
  }

  @Test
  void everyOperationSchemaAndFieldIsStillThere() throws IOException {
    RELEASED.assertKeptBy(today.stream().filter(line -> !line.endsWith(REQUIRED)).toList());
  }

  @Test
  void nothingNewIsRequiredOfAReleasedSchemaOrOperation() throws IOException {
    GoldenFile required = new GoldenFile("api-required.txt");

    List<String> requiredToday = today.stream().filter(line -> line.endsWith(REQUIRED)).toList();
    if (GoldenFile.isPinning()) {
      required.pin(requiredToday);
    }
    Set<String> released = Set.copyOf(RELEASED.lines());
    assertThat(requiredToday.stream().filter(line -> released.contains(line.split(": ", 2)[0])))
        .isNotEmpty()
        .isSubsetOf(required.lines());
  }

  private void noteOperation(String route, JsonNode operation) {
    today.add(route);
    for (JsonNode parameter : operation.path("parameters")) {
      String name =
          route + ": " + parameter.get("in").asText() + " " + parameter.get("name").asText();
      today.add(name + " is " + typeOf(parameter.get("schema")));
      if (parameter.path("required").asBoolean()) {
        today.add(name + REQUIRED);
      }
    }
    noteContent(route + ": takes ", operation.path("requestBody"));
    operation
        .path("responses")
        .forEachEntry(
            (status, response) -> noteContent(route + ": " + status + " gives ", response));
  }

  private void noteContent(String lead, JsonNode body) {
    body.path("content")
        .forEachEntry(
            (media, content) -> today.add(lead + media + " " + typeOf(content.path("schema"))));
  }

  private void noteSchema(String name, JsonNode schema) {
    today.add(name);
    schema.path("enum").forEach(constant -> today.add(name + ": may be " + constant.asText()));
    schema.path("required").forEach(field -> today.add(name + ": " + field.asText() + REQUIRED));
    schema
        .path("properties")
        .forEachEntry((field, type) -> today.add(name + ": " + field + " is " + typeOf(type)));
  }

  private static String typeOf(JsonNode schema) {
    if (schema.has("$ref")) {
      return schema.get("$ref").asText().replaceFirst(".*/", "");
    } else if (schema.has("items")) {
      return "array of " + typeOf(schema.get("items"));
    } else if (schema.path("additionalProperties").isObject()) {
      return "map of " + typeOf(schema.get("additionalProperties"));
    } else if (schema.has("anyOf")) {
      return typeOf(schema.at("/anyOf/0"));
    }
    JsonNode type = schema.path("type");
    return (type.isArray() ? type.get(0) : type).asText("anything");
  }
}
