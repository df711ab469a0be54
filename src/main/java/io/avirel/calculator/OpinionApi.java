package io.avirel.calculator;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import io.avirel.calc.InvalidModelException;
import io.avirel.calc.Require;
import io.avirel.calc.opinion.Comparison;
import io.avirel.calc.opinion.FuzzyLevel;
import io.avirel.calc.opinion.FuzzyNumber;
import io.avirel.calc.opinion.Judgements;
import io.avirel.calc.opinion.Panel;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/calc")
@Tag(name = "Models")
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@Authenticated
public class OpinionApi {
  public record PairwiseInput(@Nullable List<ExpertInput> experts) {}

  public record ExpertInput(@Nullable List<@Nullable Double> judgements, @Nullable Double weight) {
    Panel.Expert toExpert() {
      return Panel.Expert.of(
          Judgements.of(Require.present("judgements", judgements)),
          requireNonNullElse(weight, 1.0));
    }
  }

  public record PairwiseOutput(
      List<Double> weights,
      List<Double> membership,
      List<Double> importance,
      List<Double> eigenWeights,
      double lambdaMax,
      double consistencyRatio,
      List<ExpertOutput> experts,
      @Nullable Double consensus) {}

  public record ExpertOutput(double consistencyRatio) {}

  public record LevelInput(@Nullable Integer terms, @Nullable List<SituationInput> situations) {}

  public record SituationInput(
      @Nullable Double importance, @Nullable Double score, @Nullable Double maxScore) {
    FuzzyLevel.Scored toScored() {
      return new FuzzyLevel.Scored(
          Require.present("importance", importance),
          Require.present("score", score),
          Require.present("maxScore", maxScore));
    }
  }

  public record ArithmeticInput(
      FuzzyNumber.@Nullable Operation operation,
      @Nullable List<PointInput> left,
      @Nullable List<PointInput> right) {}

  public record PointInput(@Nullable Double value, @Nullable Double degree) {
    FuzzyNumber.Point toPoint() {
      return new FuzzyNumber.Point(
          Require.present("value", value), Require.present("degree", degree));
    }
  }

  public record ArithmeticOutput(List<FuzzyNumber.Point> result) {}

  @POST
  @Path("pairwise")
  @Operation(summary = "Weights, importances, consistency and consensus from pairwise comparisons")
  public PairwiseOutput pairwise(@Nullable PairwiseInput input) {
    Panel panel =
        new Panel(
            RequestLists.convert(
                "experts", Require.present("body", input).experts(), ExpertInput::toExpert));
    Comparison group = panel.group();
    return new PairwiseOutput(
        group.weights(),
        group.membership(),
        group.importance(),
        group.eigenWeights(),
        group.lambdaMax(),
        group.consistencyRatio(),
        panel.experts().stream()
            .map(expert -> new ExpertOutput(expert.comparison().consistencyRatio()))
            .toList(),
        panel.consensus());
  }

  @POST
  @Path("fuzzy-level")
  @Operation(summary = "The term that scored situations add up to")
  public FuzzyLevel level(@Nullable LevelInput body) {
    LevelInput input = Require.present("body", body);
    return FuzzyLevel.of(
        requireNonNullElse(input.terms(), 5),
        RequestLists.convert("situations", input.situations(), SituationInput::toScored));
  }

  @POST
  @Path("fuzzy-arithmetic")
  @Operation(summary = "Max–min arithmetic on two discrete fuzzy numbers")
  public ArithmeticOutput arithmetic(@Nullable ArithmeticInput body) {
    ArithmeticInput input = Require.present("body", body);
    return new ArithmeticOutput(
        number("left", input.left())
            .combine(
                Require.present("operation", input.operation()), number("right", input.right()))
            .points());
  }

  private static FuzzyNumber number(String field, @Nullable List<PointInput> given) {
    List<FuzzyNumber.Point> points = RequestLists.convert(field, given, PointInput::toPoint);
    return InvalidModelException.within(field, () -> FuzzyNumber.of(points));
  }
}
