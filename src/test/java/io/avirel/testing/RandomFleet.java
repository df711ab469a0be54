package io.avirel.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Two stored systems of random logic, with modes, deferrals and a common cause that joins them. All
 * intervals divide one another.
 */
public final class RandomFleet {
  private static final List<Integer> INTERVALS = List.of(1, 4, 20, 100);
  private static final List<String> CLASSES =
      List.of("MINOR", "MAJOR", "HAZARDOUS", "CATASTROPHIC");
  private static final int UNITS_IN_A_SYSTEM = 4;

  public final Hangar hangar = new Hangar();
  public final List<Long> types = new ArrayList<>();
  public final List<Long> systems = new ArrayList<>();
  public final List<Long> units = new ArrayList<>();
  public final long cause;
  private final Random random;

  public RandomFleet(Random random) {
    this.random = random;
    for (int count = 0; count < 4; count++) {
      double rate = Math.pow(10, random.nextDouble(-7, -4.5));
      types.add(
          hangar.type(
              rate,
              Hangar.PRICED.replace("'checkCost': 2", "'checkCost': 40"),
              Hangar.MODES,
              "'deferredMode': 'loss', 'missedFailure': %s, 'failureRateUpper': %s"
                  .formatted(random.nextDouble(0.1), 2 * rate)));
    }
    addSystem("First");
    addSystem("Second");
    cause =
        hangar.commonCause(
            systems.get(0),
            random.nextDouble(0.001),
            List.of(units.get(1), units.get(UNITS_IN_A_SYSTEM + 1)));
  }

  public <T> T anyOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** The results of every failure in the fleet, always in the same order. */
  public List<JsonNode> failures() {
    return systems.stream()
        .flatMap(system -> hangar.assessment(system).get("failures").valueStream())
        .toList();
  }

  private void addSystem(String name) {
    long system = hangar.system(name, "IN_USE");
    systems.add(system);
    units.add(
        hangar.unit(
            system,
            "Lane",
            anyOf(types),
            Hangar.EVIDENT,
            "'deferralHours': " + 24 * random.nextInt(2)));
    for (int index = 1; index < UNITS_IN_A_SYSTEM; index++) {
      units.add(
          hangar.unit(
              system, "Unit " + index, anyOf(types), "'checkEveryFlights': " + anyOf(INTERVALS)));
    }
    for (int count = 0; count < 2; count++) {
      hangar.failure(system, anyOf(CLASSES), logic());
    }
  }

  /** No unit stands twice, so that the logic can always occur. */
  private String logic() {
    List<Long> order = new ArrayList<>(units);
    Collections.shuffle(order, random);
    return "{'atLeast': %d, 'of': [%s, %s, %s]}"
        .formatted(
            2 + random.nextInt(2),
            event(order.get(0)),
            event(order.get(1)),
            Hangar.gate(
                random.nextBoolean() ? "any" : "all", event(order.get(2)), event(order.get(3))));
  }

  private String event(long unit) {
    return random.nextBoolean()
        ? Hangar.fails(unit)
        : Hangar.fails(unit, anyOf(List.of("loss", "misleading")));
  }
}
