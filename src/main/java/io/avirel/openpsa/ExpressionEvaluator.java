package io.avirel.openpsa;

import static java.util.stream.Collectors.joining;

import io.avirel.openpsa.ModelDefinitions.Definition;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The values of a model's expressions at the mission time. A deviate stands for its mean. */
final class ExpressionEvaluator {
  /** The event, parameter or group that holds an expression, and the path of its container. */
  record Owner(String name, String scope) {}

  /** Nothing converts units, so one that is not based on hours would give a wrong number. */
  private static final Set<String> UNITS =
      Set.of("", "bool", "int", "float", "hours", "hours-1", "demands");

  private static final int MAX_DEPTH = 1_000;

  private final ModelDefinitions definitions;
  private final double missionHours;
  private final Map<Definition, PreciseNumber> parameters = new HashMap<>();
  private final Set<String> open = new LinkedHashSet<>();

  ExpressionEvaluator(ModelDefinitions definitions, double missionHours) {
    this.definitions = definitions;
    this.missionHours = missionHours;
  }

  double probability(XmlElement expression, Owner owner) {
    double value = value(expression, owner);
    if (value < 0 || value > 1) {
      throw expression.refuse("mef_probability", owner.name(), String.valueOf(value));
    }
    return value;
  }

  boolean hasEvaluated(Definition parameter) {
    return parameters.containsKey(parameter);
  }

  PreciseNumber parameter(Definition parameter) {
    PreciseNumber value = parameters.get(parameter);
    if (value == null) {
      if (!open.add(parameter.name())) {
        throw parameter.tag().refuse("mef_cycle", cycle(open, parameter.name()));
      } else if (open.size() > MAX_DEPTH) {
        throw parameter.tag().refuse("mef_tooDeep", MAX_DEPTH);
      }
      requireHours(parameter.tag());
      value = evaluate(parameter.tag().onlyChild(), new Owner(parameter.name(), parameter.scope()));
      parameters.put(parameter, value);
      open.remove(parameter.name());
    }
    return value;
  }

  /** The loop that {@code repeated} closes in a path of names. */
  static String cycle(Set<String> path, String repeated) {
    return path.stream()
        .dropWhile(name -> !name.equals(repeated))
        .limit(20)
        .collect(joining(" → ", "", " → " + repeated));
  }

  private double value(XmlElement tag, Owner owner) {
    return evaluate(tag, owner).value();
  }

  private PreciseNumber evaluate(XmlElement tag, Owner owner) {
    requireHours(tag);
    PreciseNumber result =
        switch (tag.name()) {
          case "float", "int" -> PreciseNumber.of(tag.number("value"));
          case "bool" -> PreciseNumber.of(tag.truth() ? 1 : 0);
          case "system-mission-time" -> PreciseNumber.of(missionHours);
          case "mission-time" -> {
            // A time of its own would be dropped unseen.
            if (!tag.attribute("value", "").isEmpty()) {
              throw tag.refuse("mef_value", tag.name(), tag.attribute("value"));
            }
            tag.children(0);
            yield PreciseNumber.of(missionHours);
          }
          case "parameter" -> parameter(definitions.find(tag, owner.scope()));
          case "ite" -> evaluate(tag.children(3).get(holds(tag, owner) ? 1 : 2), owner);
          case "switch" -> evaluate(chosenCase(tag, owner), owner);
          default -> {
            Double law = lawOrDeviate(tag, owner);
            yield law != null
                ? PreciseNumber.of(law)
                : new ExpressionOperations(tag, argument -> evaluate(argument, owner)).result();
          }
        };
    if (!Double.isFinite(result.value())) {
      throw tag.refuse("mef_outOfRange", tag.name(), owner.name());
    }
    return result;
  }

  /** Whether the condition that is the element's first child is true. */
  private boolean holds(XmlElement conditional, Owner owner) {
    return value(conditional.children().get(0), owner) != 0;
  }

  /**
   * Only the chosen branch is worked out, since a condition often guards against a division by 0.
   */
  private XmlElement chosenCase(XmlElement choice, Owner owner) {
    List<XmlElement> branches = choice.children();
    int last = branches.size() - 1;
    if (last < 0 || branches.get(last).is("case")) {
      throw choice.refuse("mef_noDefault", owner.name());
    }
    List<XmlElement> cases = branches.subList(0, last);
    cases.forEach(branch -> branch.require("case"));
    for (XmlElement branch : cases) {
      XmlElement outcome = branch.children(2).get(1);
      if (holds(branch, owner)) {
        return outcome;
      }
    }
    return branches.get(last);
  }

  /** Null for an element that is neither. */
  private @Nullable Double lawOrDeviate(XmlElement tag, Owner owner) {
    return switch (tag.name()) {
      case "exponential" -> UnavailabilityLaws.exponential(amounts(tag, owner, 2));
      case "GLM" -> UnavailabilityLaws.repairable(amounts(tag, owner, 4));
      case "Weibull" -> UnavailabilityLaws.weibull(amounts(tag, owner, 4));
      case "periodic-test" -> UnavailabilityLaws.tested(amounts(tag, owner, 4, 5, 11));
      case "uniform-deviate" -> DoubleStream.of(values(tag.children(2), owner)).sum() / 2;
      case "normal-deviate" -> values(tag.children(2), owner)[0];
      case "lognormal-deviate" -> lognormalMean(values(tag.children(2, 3), owner));
      case "gamma-deviate" ->
          DoubleStream.of(amounts(tag, owner, 2)).reduce(1, (shape, scale) -> shape * scale);
      case "beta-deviate" -> betaMean(amounts(tag, owner, 2));
      case "histogram" -> histogramMean(tag, owner);
      default -> null;
    };
  }

  private static void requireHours(XmlElement tag) {
    if (!UNITS.contains(tag.attribute("unit", ""))) {
      throw tag.refuse("mef_unit", tag.attribute("unit"));
    }
  }

  /**
   * Three arguments are the mean, the error factor and its level; two are μ and σ of the logarithm.
   */
  private static double lognormalMean(double[] arguments) {
    return arguments.length == 3
        ? arguments[0]
        : Math.exp(arguments[0] + arguments[1] * arguments[1] / 2);
  }

  private static double betaMean(double[] shapes) {
    return shapes[0] / (shapes[0] + shapes[1]);
  }

  private double histogramMean(XmlElement histogram, Owner owner) {
    double lower = 0;
    double sum = 0;
    double weights = 0;
    for (int index = 0; index < histogram.children().size(); index++) {
      XmlElement child = histogram.children().get(index);
      if (index == 0) {
        lower = value(child, owner);
        continue;
      }
      child.require("bin");
      double[] upperAndWeight = values(child.children(2), owner);
      if (upperAndWeight[0] <= lower || upperAndWeight[1] < 0) {
        return Double.NaN;
      }
      sum += upperAndWeight[1] * (lower + upperAndWeight[0]) / 2;
      weights += upperAndWeight[1];
      lower = upperAndWeight[0];
    }
    return sum / weights;
  }

  private double[] amounts(XmlElement tag, Owner owner, Integer... counts) {
    double[] values = values(tag.children(counts), owner);
    if (DoubleStream.of(values).anyMatch(value -> value < 0)) {
      throw tag.refuse("mef_outOfRange", tag.name(), owner.name());
    }
    return values;
  }

  private double[] values(List<XmlElement> tags, Owner owner) {
    double[] values = new double[tags.size()];
    for (int index = 0; index < values.length; index++) {
      values[index] = value(tags.get(index), owner);
    }
    return values;
  }
}
