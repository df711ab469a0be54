package io.avirel.openpsa;

import io.avirel.openpsa.ExpressionEvaluator.Owner;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** A common-cause group as its file defines it, and the probabilities that its model gives. */
record CommonCauseDefinition(XmlElement tag, String scope) {
  /** Every subset of the members is an event, and the work grows fourfold with each member. */
  static final int MAX_MEMBERS = 8;

  private static final Set<String> MODELS =
      Set.of("beta-factor", "MGL", "alpha-factor", "phi-factor");
  private static final double PHI_TOLERANCE = 1e-4;

  /** The members, once the group is known to be well formed. */
  List<XmlElement> members() {
    if (!MODELS.contains(model())) {
      throw tag.refuse("mef_commonCauseModel", model());
    }
    List<XmlElement> members = part("members").children();
    if (members.size() < 2) {
      throw part("members").refuse("mef_fewMembers");
    }
    members.forEach(member -> member.require("basic-event"));
    return members;
  }

  String name() {
    return tag.attribute("name");
  }

  boolean isBetaFactor() {
    return model().equals("beta-factor");
  }

  /** The probability of one member's failure from all causes. */
  double total(ExpressionEvaluator expressions) {
    return probability(part("distribution"), expressions);
  }

  /** The level of the one factor is the size of the group, whatever the file says. */
  double beta(ExpressionEvaluator expressions) {
    XmlElement part = part("factors", "factor");
    XmlElement factor = part.is("factors") ? part.onlyChild() : part;
    factor.require("factor");
    return probability(factor, expressions);
  }

  /** At index k, the probability of the event that fails k given members and no others. */
  double[] probabilitiesBySize(ExpressionEvaluator expressions) {
    int size = members().size();
    if (size > MAX_MEMBERS) {
      throw tag.refuse("mef_manyMembers", name(), size, model(), MAX_MEMBERS);
    }
    double[] factors = factorsByLevel(model().equals("MGL") ? 2 : 1, size, expressions);
    if (model().equals("phi-factor")
        && Math.abs(DoubleStream.of(factors).sum() - 1) > PHI_TOLERANCE) {
      throw tag.refuse("mef_factorSum", name());
    }
    double total = total(expressions);
    double[] probabilities = new double[size + 1];
    for (int level = 1; level <= size; level++) {
      double subsets = CombinatoricsUtils.binomialCoefficientDouble(size - 1, level - 1);
      probabilities[level] =
          total
              * switch (model()) {
                case "MGL" -> greekLetterShare(factors, level) / subsets;
                case "alpha-factor" -> alphaShare(factors, level) / subsets;
                default -> factors[level];
              };
      if (Double.isNaN(probabilities[level])) {
        throw tag.refuse("mef_outOfRange", "factors", name());
      }
    }
    return probabilities;
  }

  /** The failure spreads as far as this level, and no further. */
  private static double greekLetterShare(double[] letters, int level) {
    double share = level + 1 < letters.length ? 1 - letters[level + 1] : 1;
    for (int reached = 2; reached <= level; reached++) {
      share *= letters[reached];
    }
    return share;
  }

  /** The form for tests that are not staggered. */
  private static double alphaShare(double[] alphas, int level) {
    return level
        * alphas[level]
        / IntStream.range(1, alphas.length).mapToDouble(each -> each * alphas[each]).sum();
  }

  /**
   * A factor without a level follows the one before it. A missing level is refused, since taking it
   * as 0 would drop the failures of most members at once.
   */
  private double[] factorsByLevel(int first, int last, ExpressionEvaluator expressions) {
    XmlElement part = part("factors", "factor");
    List<XmlElement> given = part.is("factors") ? part.children() : List.of(part);
    double[] factors = new double[last + 1];
    BitSet seen = new BitSet();
    double level = first - 1;
    for (XmlElement factor : given) {
      factor.require("factor");
      level = factor.attribute("level", "").isEmpty() ? level + 1 : factor.number("level");
      if (level < first || level > last || level != Math.rint(level) || seen.get((int) level)) {
        throw factor.refuse("mef_factorLevels", name(), first, last);
      }
      seen.set((int) level);
      factors[(int) level] = probability(factor, expressions);
    }
    if (seen.nextClearBit(first) <= last) {
      throw part.refuse("mef_factorLevels", name(), first, last);
    }
    return factors;
  }

  private double probability(XmlElement holder, ExpressionEvaluator expressions) {
    return expressions.probability(holder.onlyChild(), new Owner(name(), scope));
  }

  private String model() {
    return tag.attribute("model");
  }

  /** Parts come in any order: the format's grammar and its own example differ. */
  private XmlElement part(String... names) {
    return tag.children(3).stream()
        .filter(child -> List.of(names).contains(child.name()))
        .findFirst()
        .orElseThrow(() -> tag.refuse("mef_groupPart", name(), names[0]));
  }
}
