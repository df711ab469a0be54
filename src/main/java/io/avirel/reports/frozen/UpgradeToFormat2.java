package io.avirel.reports.frozen;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Format 1 did not store the common causes' rates or the logic with the causes joined in; pages
 * worked them out. This step does so by the method of that time, which is the one that the report's
 * probabilities came from.
 */
final class UpgradeToFormat2 implements FormatUpgrade {
  @Override
  public void upgradeSection(ObjectNode section) {
    JsonNode inputs = section.path("inputs");
    JsonNode causes = inputs.path("commonCauses");
    ObjectNode rates = section.putObject("causeRates");
    causes.forEachEntry(
        (id, cause) -> rateOf(cause, inputs).ifPresent(rate -> rates.put(id, rate)));
    ObjectNode logic = section.putObject("computedLogic");
    inputs
        .path("failures")
        .forEachEntry(
            (id, failure) -> {
              if (failure.hasNonNull("when")) {
                logic.set(id, withCauses(failure.get("when"), causes));
              }
            });
  }

  /** The share times the smallest of its units' rates; empty if one of those is unknown. */
  private static OptionalDouble rateOf(JsonNode cause, JsonNode inputs) {
    double smallest = Double.POSITIVE_INFINITY;
    for (JsonNode unitId : cause.path("unitIds")) {
      String typeId = inputs.path("struckUnits").path(unitId.asText()).path("lruTypeId").asText();
      JsonNode rate = inputs.path("lruTypes").path(typeId).path("failureRate");
      if (!rate.isNumber()) {
        return OptionalDouble.empty();
      }
      smallest = Math.min(smallest, rate.doubleValue());
    }
    return OptionalDouble.of(cause.path("share").doubleValue() * smallest);
  }

  /** Each event of a unit becomes "any of" that event and the causes that strike the unit. */
  private static JsonNode withCauses(JsonNode node, JsonNode causes) {
    if (node.has("unit")) {
      ArrayNode either = JsonNodeFactory.instance.arrayNode().add(node);
      causes.forEachEntry(
          (id, cause) -> {
            if (cause
                .path("unitIds")
                .valueStream()
                .anyMatch(unit -> unit.asText().equals(node.get("unit").asText()))) {
              either.addObject().put("unit", "c" + id);
            }
          });
      return either.size() == 1 ? node : JsonNodeFactory.instance.objectNode().set("any", either);
    }
    ObjectNode gate = node.deepCopy();
    for (String field : List.of("all", "any", "of")) {
      if (node.has(field)) {
        ArrayNode inputs = gate.putArray(field);
        node.get(field).forEach(input -> inputs.add(withCauses(input, causes)));
      }
    }
    return gate;
  }
}
