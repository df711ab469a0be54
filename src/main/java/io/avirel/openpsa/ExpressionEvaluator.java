package io.avirel.openpsa;

import static java.util.stream.Collectors.joining;

import io.avirel.openpsa.ModelDefinitions.Definition;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;

/** The values of a model's expressions at the mission time. A deviate stands for its mean. */
final class ExpressionEvaluator {
  /** Nothing converts units, so one that is not based on hours would give a wrong number. */
  private static final Set<String> UNITS =
      Set.of("", "bool", "int", "float", "hours", "hours-1", "demands");

  private static final int MAX_DEPTH = 1_000;

  private final ModelDefinitions definitions;
  private final double missionHours;
  private final Map<Definition, Double> parameters = new HashMap<>();
  private final Set<String> open = new LinkedHashSet<>();

  ExpressionEvaluator(ModelDefinitions definitions, double missionHours) {
    this.definitions = definitions;
    this.missionHours = missionHours;
  }

  double probability(XmlElement expression, String scope, String owner) {
    double value = value(expression, scope);
    if (value < 0 || value > 1) {
      throw expression.refuse("mef_probability", owner, String.valueOf(value));
    }
    return value;
  }

  double parameter(Definition parameter) {
    Double value = parameters.get(parameter);
    if (value == null) {
      if (!open.add(parameter.name())) {
        throw parameter.tag().refuse("mef_cycle", cycle(open, parameter.name()));
      } else if (open.size() > MAX_DEPTH) {
        throw parameter.tag().refuse("mef_tooDeep", MAX_DEPTH);
      }
      requireHours(parameter.tag());
      value = value(parameter.tag().onlyChild(), parameter.scope());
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

  private double value(XmlElement tag, String scope) {
    requireHours(tag);
    double value =
        switch (tag.name()) {
          case "float", "int" -> tag.number("value");
          case "bool" -> tag.truth() ? 1 : 0;
          case "system-mission-time" -> missionHours;
          case "parameter" -> parameter(definitions.find(tag, scope));
          case "neg" -> -value(tag.onlyChild(), scope);
          case "add" -> fold(tag, scope, Double::sum);
          case "sub" -> fold(tag, scope, (left, right) -> left - right);
          case "mul" -> fold(tag, scope, (left, right) -> left * right);
          case "div" -> fold(tag, scope, (left, right) -> left / right);
          case "exponential" -> UnavailabilityLaws.exponential(amounts(tag, scope, 2));
          case "GLM" -> UnavailabilityLaws.repairable(amounts(tag, scope, 4));
          case "Weibull" -> UnavailabilityLaws.weibull(amounts(tag, scope, 4));
          case "periodic-test" -> UnavailabilityLaws.tested(amounts(tag, scope, 4, 5, 11));
          case "uniform-deviate" -> DoubleStream.of(values(tag.children(2), scope)).sum() / 2;
          case "normal-deviate" -> values(tag.children(2), scope)[0];
          case "lognormal-deviate" -> lognormalMean(values(tag.children(2, 3), scope));
          case "gamma-deviate" ->
              DoubleStream.of(amounts(tag, scope, 2)).reduce(1, (shape, scale) -> shape * scale);
          case "beta-deviate" -> betaMean(amounts(tag, scope, 2));
          case "histogram" -> histogramMean(tag, scope);
          default -> throw tag.unsupported();
        };
    if (!Double.isFinite(value)) {
      throw tag.refuse("mef_outOfRange", tag.name());
    }
    return value;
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

  private double histogramMean(XmlElement histogram, String scope) {
    double lower = 0;
    double sum = 0;
    double weights = 0;
    for (int index = 0; index < histogram.children().size(); index++) {
      XmlElement child = histogram.children().get(index);
      if (index == 0) {
        lower = value(child, scope);
        continue;
      }
      child.require("bin");
      double[] upperAndWeight = values(child.children(2), scope);
      if (upperAndWeight[0] <= lower || upperAndWeight[1] < 0) {
        return Double.NaN;
      }
      sum += upperAndWeight[1] * (lower + upperAndWeight[0]) / 2;
      weights += upperAndWeight[1];
      lower = upperAndWeight[0];
    }
    return sum / weights;
  }

  private double fold(XmlElement tag, String scope, DoubleBinaryOperator operator) {
    return DoubleStream.of(values(tag.children(), scope)).reduce(operator).orElse(Double.NaN);
  }

  private double[] amounts(XmlElement tag, String scope, Integer... counts) {
    double[] values = values(tag.children(counts), scope);
    if (DoubleStream.of(values).anyMatch(value -> value < 0)) {
      throw tag.refuse("mef_outOfRange", tag.name());
    }
    return values;
  }

  private double[] values(List<XmlElement> tags, String scope) {
    double[] values = new double[tags.size()];
    for (int index = 0; index < values.length; index++) {
      values[index] = value(tags.get(index), scope);
    }
    return values;
  }
}
