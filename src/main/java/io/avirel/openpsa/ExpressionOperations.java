package io.avirel.openpsa;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * The format's numerical and Boolean operations on the arguments of one element. True is 1, and any
 * number but 0 is true. What has no value comes out as NaN or infinite.
 */
final class ExpressionOperations {
  private final XmlElement tag;
  private final Function<XmlElement, PreciseNumber> evaluator;

  ExpressionOperations(XmlElement tag, Function<XmlElement, PreciseNumber> evaluator) {
    this.tag = tag;
    this.evaluator = evaluator;
  }

  PreciseNumber result() {
    return switch (tag.name()) {
      case "neg" -> only().negated();
      case "add" -> fold(PreciseNumber::plus);
      case "sub" -> fold(PreciseNumber::minus);
      case "mul" -> fold(PreciseNumber::times);
      case "div" -> fold(PreciseNumber::over);
      case "min" -> fold((left, right) -> left.minus(right).value() <= 0 ? left : right);
      case "max" -> fold((left, right) -> left.minus(right).value() >= 0 ? left : right);
      case "mean" -> fold(PreciseNumber::plus).over(PreciseNumber.of(tag.children().size()));
      case "exp" -> PreciseNumber.exp(only().value());
      case "pow" -> evaluator.apply(tag.children(2).get(0)).pow(second());
      default -> PreciseNumber.of(plainResult());
    };
  }

  private double plainResult() {
    return switch (tag.name()) {
      case "pi" -> {
        tag.children(0);
        yield Math.PI;
      }
      case "abs" -> Math.abs(only().value());
      case "acos" -> Math.acos(only().value());
      case "asin" -> Math.asin(only().value());
      case "atan" -> Math.atan(only().value());
      case "cos" -> Math.cos(only().value());
      case "cosh" -> Math.cosh(only().value());
      case "sin" -> Math.sin(only().value());
      case "sinh" -> Math.sinh(only().value());
      case "tan" -> Math.tan(only().value());
      case "tanh" -> Math.tanh(only().value());
      case "log" -> only().log();
      case "log10" -> Math.log10(only().value());
      case "sqrt" -> Math.sqrt(only().value());
      case "ceil" -> Math.ceil(only().value());
      case "floor" -> Math.floor(only().value());
      case "mod" -> ofTwo((left, right) -> left % right);
      case "not" -> truth(only().value() == 0);
      case "and" -> truths().min().orElse(Double.NaN);
      case "or" -> truths().max().orElse(Double.NaN);
      case "eq" -> ofTwo((left, right) -> truth(left == right));
      case "df" -> ofTwo((left, right) -> truth(left != right));
      case "lt" -> ofTwo((left, right) -> truth(left < right));
      case "gt" -> ofTwo((left, right) -> truth(left > right));
      case "leq" -> ofTwo((left, right) -> truth(left <= right));
      case "geq" -> ofTwo((left, right) -> truth(left >= right));
      default -> throw tag.unsupported();
    };
  }

  private PreciseNumber only() {
    return evaluator.apply(tag.onlyChild());
  }

  private PreciseNumber second() {
    return evaluator.apply(tag.children(2).get(1));
  }

  private double ofTwo(DoubleBinaryOperator operator) {
    return operator.applyAsDouble(
        evaluator.apply(tag.children(2).get(0)).value(), second().value());
  }

  private PreciseNumber fold(BinaryOperator<PreciseNumber> operator) {
    return arguments().stream().reduce(operator).orElse(PreciseNumber.of(Double.NaN));
  }

  private DoubleStream truths() {
    return arguments().stream().mapToDouble(argument -> truth(argument.value() != 0));
  }

  /** A loop, because a stream would take many times the stack for a long chain of parameters. */
  private List<PreciseNumber> arguments() {
    List<PreciseNumber> arguments = new ArrayList<>();
    for (XmlElement child : tag.children()) {
      arguments.add(evaluator.apply(child));
    }
    return arguments;
  }

  private static double truth(boolean holds) {
    return holds ? 1 : 0;
  }
}
