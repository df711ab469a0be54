package io.avirel.reports.frozen;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Format 1 did not store the common causes' rates or the logic with the causes joined in; pages
 * worked them out. This step does so by the method of that time, which is the one that the report's
 * probabilities came from. It also adds the method's version, and counts every finding as open,
 * since there were no rulings.
 */
final class UpgradeToFormat2 implements FormatUpgrade {
  @Override
  public void upgradeOverview(ObjectNode overview) {
    overview.put("methodVersion", 1);
    for (JsonNode summary : overview.withArray("systems")) {
      upgradeSummary((ObjectNode) summary);
      nameMarginClass(
          (ObjectNode) summary,
          overview
              .path("failures")
              .valueStream()
              .filter(line -> line.path("systemId").equals(summary.path("id")))
              .toList());
    }
    overview
        .path("changes")
        .forEach(
            change ->
                Stream.of(change.path("before"), change.path("after"))
                    .filter(JsonNode::isObject)
                    .forEach(summary -> upgradeSummary((ObjectNode) summary)));
  }

  @Override
  public void upgradeSummary(ObjectNode summary) {
    summary.put("openFindings", summary.path("findings").asInt());
  }

  /** A system's margin was shown beside its class, though it may be that of a milder failure. */
  private static void nameMarginClass(ObjectNode summary, List<JsonNode> failureLines) {
    failureLines.stream()
        .filter(line -> line.path("limit").isNumber() && line.path("perFlightHour").asDouble() > 0)
        .min(
            Comparator.comparingDouble(
                line -> line.path("limit").asDouble() / line.path("perFlightHour").asDouble()))
        .ifPresent(line -> summary.set("marginClass", line.at("/classification/class")));
  }

  @Override
  public void upgradeSection(ObjectNode section) {
    upgradeSummary(section.withObject("/results/summary"));
    // Format 1 had one flag for the whole system.
    section.at("/results/failures").findValues("likelihood").stream()
        .filter(JsonNode::isObject)
        .forEach(
            likelihood ->
                ((ObjectNode) likelihood).set("upperBound", section.at("/results/upperBound")));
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
