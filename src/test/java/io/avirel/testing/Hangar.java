package io.avirel.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A fleet of a test's own, with shorthand for filling it through the API. */
public final class Hangar {
  /** With the flying below, these are the inputs of the reference cases for cost. */
  public static final String PRICED =
      """
      'replaceHours': 1.5, 'loanHours': 12, 'costs': {'price': 42000, 'removalCost': 150,
      'checkCost': 2, 'loanCost': 2500, 'shippingCost': 400, 'noFaultFee': 1200,
      'vendorRepairCost': 5040, 'vendorDays': 35, 'testCost': 180, 'testDays': 1}""";

  public static final String MODES =
      "'modes': [{'name': 'loss', 'share': 0.99}, {'name': 'misleading', 'share': 0.01}]";
  public static final String EVIDENT = "'evident': true";

  private final Client api;
  public final long fleet;

  public Hangar() {
    this(Client.ADMIN);
  }

  public Hangar(Client api) {
    this.api = api;
    fleet =
        api.create(
            "/fleets",
            """
            {'name': '%s', 'aircraft': 12, 'flightHours': 2, 'flightHoursPerYear': 2800,
             'stopHours': 1, 'basisId': 1, 'years': 10, 'discountRate': 0.08, 'groundHourCost': 3000}
            """
                .formatted(Client.unique("Fleet")));
  }

  public long type(Double rate, String... fields) {
    return api.create(
        "/lru-types",
        object(
            "'partNumber': '%s', 'name': 'Box', 'failureRate': %s, 'rateSource': 'Test'"
                .formatted(Client.unique("PN"), rate),
            fields));
  }

  public long system(String name, String consequence, String... fields) {
    return api.create(
        "/systems",
        object(
            "'fleetId': %d, 'name': '%s', 'consequence': '%s'".formatted(fleet, name, consequence),
            fields));
  }

  public long unit(long system, String label, long type, String... fields) {
    return api.create(
        "/units",
        object(
            "'systemId': %d, 'label': '%s', 'lruTypeId': %d".formatted(system, label, type),
            fields));
  }

  /** A failure with one effect of class {@code severity}, or none if that is null. */
  public long failure(long system, String severity, String logic) {
    String effects = severity == null ? "[]" : effects(severity);
    return api.create(
        "/failures",
        "{'systemId': %d, 'name': '%s', 'effects': %s, 'when': %s}"
            .formatted(system, Client.unique("Loss"), effects, logic));
  }

  public long commonCause(long system, double share, List<Long> units, String... fields) {
    return api.create(
        "/common-causes",
        object(
            "'systemId': %d, 'name': '%s', 'unitIds': %s, 'share': %s, 'source': 'Test'"
                .formatted(system, Client.unique("Cause"), units, share),
            fields));
  }

  public long condition(long system, double probability) {
    return api.create(
        "/conditions",
        "{'systemId': %d, 'name': '%s', 'probability': %s, 'source': 'Test'}"
            .formatted(system, Client.unique("Ice"), probability));
  }

  public void listChecks(int... flights) {
    IntStream.of(flights)
        .forEach(
            every ->
                api.create(
                    "/checks",
                    "{'fleetId': %d, 'name': 'Check', 'everyFlights': %d}"
                        .formatted(fleet, every)));
  }

  /** Returns the path of a new scenario. {@code more} is empty, or further fields after a comma. */
  public String scenario(String more, long... systems) {
    return "/scenarios/"
        + api.create(
            "/scenarios",
            "{'fleetId': %d, 'name': 'Plan', 'systemIds': %s%s}"
                .formatted(fleet, Arrays.toString(systems), more));
  }

  /** The scenario's search, once that has ended. */
  public JsonNode search(String scenario) {
    return Stream.generate(() -> api.get(scenario + "/search"))
        .limit(30)
        .filter(standing -> !standing.at("/job/state").asText().equals("PENDING"))
        .findFirst()
        .orElseThrow();
  }

  /** A system of usual size: two lanes and a hidden monitor, with three failures. */
  public long monitoredPair(String name, long laneType, long monitorType) {
    long system = system(name, "IN_USE");
    String left = fails(unit(system, "Left", laneType, "'evident': true"));
    String right = fails(unit(system, "Right", laneType, "'evident': true"));
    String monitor = fails(unit(system, "Monitor", monitorType, "'checkEveryFlights': 300"));
    failure(system, "MAJOR", gate("all", left, right));
    failure(system, "HAZARDOUS", gate("all", gate("any", left, right), monitor));
    failure(system, "MINOR", gate("any", left, right));
    return system;
  }

  public static String effects(String severity) {
    return "[{'phase': 'CRUISE', 'severity': 'NO_EFFECT'}, {'phase': 'LANDING', 'severity': '%s'}]"
        .formatted(severity);
  }

  public static String fails(long unit) {
    return "{'unit': %d}".formatted(unit);
  }

  public static String fails(long unit, String mode) {
    return "{'unit': %d, 'mode': '%s'}".formatted(unit, mode);
  }

  public static String gate(String kind, String... inputs) {
    return "{'%s': [%s]}".formatted(kind, String.join(", ", inputs));
  }

  public JsonNode assessment(long system) {
    return api.get("/systems/" + system + "/assessment");
  }

  /** The results of the system's first failure. */
  public JsonNode firstFailure(long system) {
    return assessment(system).at("/failures/0");
  }

  public double perFlightHour(long system) {
    JsonNode figure = firstFailure(system).at("/likelihood/perFlightHour");
    assertThat(figure.isNumber()).as("has a probability").isTrue();
    return figure.asDouble();
  }

  /** The kinds of all the system's findings. */
  public List<String> findings(long system) {
    return assessment(system).findValuesAsText("kind");
  }

  /** The system's stored summary, as lists give it. */
  public JsonNode listed(long system) {
    return api.get("/systems?fleetId=" + fleet)
        .get("items")
        .valueStream()
        .filter(item -> item.get("id").asLong() == system)
        .findFirst()
        .orElseThrow();
  }

  private static String object(String given, String... more) {
    return Stream.concat(Stream.of(given), Stream.of(more)).collect(joining(", ", "{", "}"));
  }
}
