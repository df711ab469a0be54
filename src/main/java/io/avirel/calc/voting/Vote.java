package io.avirel.calc.voting;

import io.avirel.calc.Require;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The joint distribution of the numbers of correct and false reports from independent sources,
 * which need not be alike. The {@linkplain io.avirel.calc.voting package's description} gives the
 * origin of the model.
 */
public final class Vote {
  public static final int MAX_SOURCES = 100;

  /**
   * The probabilities of the three outcomes, which sum to 1. None is found by subtracting the
   * others from 1, so a small one keeps its digits.
   */
  public record Chances(double correct, double missed, double falseAlarm) {
    /** 1 − correct, without the loss of digits in that subtraction. */
    public double notCorrect() {
      return missed + falseAlarm;
    }
  }

  private final List<Source> sources;
  private final double[][] joint;

  private Vote(List<Source> sources) {
    this.sources = List.copyOf(sources);
    int count = sources.size();
    joint = new double[count + 1][count + 1];
    joint[0][0] = 1;
    for (Source source : sources) {
      double silent = source.silent();
      for (int correct = count; correct >= 0; correct--) {
        for (int wrong = count - correct; wrong >= 0; wrong--) {
          joint[correct][wrong] =
              joint[correct][wrong] * silent
                  + (correct > 0
                      ? joint[correct - 1][wrong] * source.working() * source.correct()
                      : 0)
                  + (wrong > 0
                      ? joint[correct][wrong - 1] * source.working() * source.falseAlarm()
                      : 0);
        }
      }
    }
  }

  /**
   * The vote of these sources.
   *
   * @throws io.avirel.calc.InvalidModelException unless there are 1 to {@link #MAX_SOURCES}
   */
  public static Vote of(List<Source> sources) {
    Require.size("sources", sources, 1, MAX_SOURCES);
    return new Vote(sources);
  }

  public int size() {
    return sources.size();
  }

  /**
   * The outcomes under a rule. One that is not correct is a false alarm if the false reports alone
   * reach the quorum, and otherwise a miss.
   *
   * @throws io.avirel.calc.InvalidModelException unless the quorum is from 1 to the number of
   *     sources
   */
  public Chances chances(VotingRule rule, int quorum) {
    Require.between("quorum", quorum, 1, size());
    double right = 0;
    double missed = 0;
    double falseAlarm = 0;
    for (int correct = 0; correct <= size(); correct++) {
      for (int wrong = 0; correct + wrong <= size(); wrong++) {
        if (rule.isCorrect(correct, wrong, quorum)) {
          right += joint[correct][wrong];
        } else if (wrong >= quorum) {
          falseAlarm += joint[correct][wrong];
        } else {
          missed += joint[correct][wrong];
        }
      }
    }
    return new Chances(Math.min(1, right), Math.min(1, missed), Math.min(1, falseAlarm));
  }

  /** The quorum with the least expected cost of misses and false alarms; the smallest in a tie. */
  public int bestQuorum(VotingRule rule, double missCost, double falseAlarmCost) {
    return IntStream.rangeClosed(1, size())
        .boxed()
        .min(
            Comparator.comparingDouble(
                quorum ->
                    missCost * chances(rule, quorum).missed()
                        + falseAlarmCost * chances(rule, quorum).falseAlarm()))
        .orElseThrow();
  }

  /** The same number of sources, each with the mean p, a and b of these (eq. 9). */
  public Vote averaged() {
    return of(
        Collections.nCopies(
            size(),
            new Source(mean(Source::working), mean(Source::correct), mean(Source::falseAlarm))));
  }

  /**
   * The same sources with their values of p dealt out again. With {@code bestWithBest} the highest
   * p goes to the highest a, and otherwise to the lowest.
   */
  public Vote paired(boolean bestWithBest) {
    List<Source> byAccuracy =
        sources.stream().sorted(Comparator.comparingDouble(Source::correct)).toList();
    double[] working = sources.stream().mapToDouble(Source::working).sorted().toArray();
    return of(
        IntStream.range(0, size())
            .mapToObj(
                index ->
                    new Source(
                        working[bestWithBest ? index : size() - 1 - index],
                        byAccuracy.get(index).correct(),
                        byAccuracy.get(index).falseAlarm()))
            .toList());
  }

  /**
   * Clamped to the values' range, so that rounding cannot make like sources differ from their own
   * average.
   */
  private double mean(ToDoubleFunction<Source> value) {
    DoubleSummaryStatistics values = sources.stream().mapToDouble(value).summaryStatistics();
    return Math.max(values.getMin(), Math.min(values.getMax(), values.getAverage()));
  }
}
