package io.avirel.calc.opinion;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;

class OpinionProperties {
  private static List<Double> triangle(int size, Function<Pair, Double> value) {
    return Pair.all(size).stream().map(value).collect(toCollection(ArrayList::new));
  }

  @Property(seed = "3", tries = 100)
  void aConsistentMatrixReturnsItsWeightsWhateverIsSkipped(@ForAll long seed) {
    Random random = new Random(seed);
    double[] strengths = random.doubles(2 + random.nextInt(14), 1, 9).toArray();
    Comparison comparison =
        Judgements.of(
                triangle(
                    strengths.length,
                    pair ->
                        pair.second() > pair.first() + 1 && random.nextBoolean()
                            ? null
                            : strengths[pair.first()] / strengths[pair.second()]))
            .completed();

    for (int index = 0; index < strengths.length; index++) {
      double share = strengths[index] / StatUtils.sum(strengths);
      assertThat(comparison.weights().get(index)).isCloseTo(share, within(1e-12));
      assertThat(comparison.eigenWeights().get(index)).isCloseTo(share, within(1e-12));
    }
    assertThat(comparison.consistencyRatio()).isBetween(0.0, 1e-12);
  }

  @Property(seed = "4", tries = 100)
  void relabellingSituationsChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(9);
    double[][] logs =
        Stream.generate(() -> random.doubles(size, 0, Math.log(9)).toArray())
            .limit(size)
            .toArray(double[][]::new);
    int[] scores = random.ints(size, 0, 6).toArray();
    List<Integer> order = IntStream.range(0, size).boxed().collect(toCollection(ArrayList::new));
    Function<List<Integer>, List<Double>> results =
        labels -> {
          Comparison comparison =
              Judgements.of(
                      triangle(
                          size,
                          pair -> {
                            int first = labels.get(pair.first());
                            int second = labels.get(pair.second());
                            return Math.exp(logs[first][second] - logs[second][first]);
                          }))
                  .completed();
          List<Double> figures =
              new ArrayList<>(
                  FuzzyLevel.of(
                          5,
                          IntStream.range(0, size)
                              .mapToObj(
                                  index ->
                                      new FuzzyLevel.Scored(
                                          comparison.importance().get(index),
                                          scores[labels.get(index)],
                                          5))
                              .toList())
                      .degrees());
          figures.add(comparison.consistencyRatio());
          figures.add(comparison.weights().get(labels.indexOf(0)));
          return figures;
        };
    List<Double> before = results.apply(order);
    Collections.shuffle(order, random);

    assertThat(results.apply(order))
        .zipSatisfy(before, (after, same) -> assertThat(after).isCloseTo(same, within(1e-12)));
  }

  @Property(seed = "5", tries = 50)
  void oneWrongAnswerIsNamedFirstWithItsTrueValue(@ForAll long seed) {
    Random random = new Random(seed);
    double[] strengths = random.doubles(5 + random.nextInt(5), 1, 2).toArray();
    Pair wrong = Pair.all(strengths.length).get(random.nextInt(10));
    Judgements.Conflict worst =
        Judgements.of(
                triangle(
                    strengths.length,
                    pair ->
                        pair.equals(wrong)
                            ? 9
                            : strengths[pair.first()] / strengths[pair.second()]))
            .conflicts(3)
            .get(0);

    assertThat(worst.pair()).isEqualTo(wrong);
    assertThat(worst.fitting())
        .isCloseTo(strengths[wrong.first()] / strengths[wrong.second()], within(1e-9));
  }
}
