package io.avirel.calculator;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import io.avirel.calc.Require;
import io.avirel.calc.coincidence.Coincidence;
import io.avirel.calc.economy.SparesNetwork;
import io.avirel.calc.markov.Chain;
import io.avirel.calc.voting.Source;
import io.avirel.calc.voting.Vote;
import io.avirel.calc.voting.VotingRule;
import io.avirel.platform.web.api.Api;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/calc")
@Tag(name = "Models")
@Produces(APPLICATION_JSON)
@Consumes(APPLICATION_JSON)
@Authenticated
public class CompanionApi {
  public record VotingInput(
      @Nullable VotingRule rule, @Nullable Integer quorum, @Nullable List<SourceInput> sources) {}

  public record SourceInput(
      @Nullable Double working, @Nullable Double correct, @Nullable Double falseAlarm) {
    Source toSource() {
      return new Source(
          Require.present("working", working),
          Require.present("correct", correct),
          requireNonNullElse(falseAlarm, 0.0));
    }
  }

  public record CoincidenceInput(
      @Nullable Double flightHours,
      @Nullable Integer failures,
      double overlapHours,
      @Nullable List<MemberInput> systems) {}

  public record MemberInput(@Nullable Double failureRate, double hoursSinceFailure) {}

  public record MarkovInput(
      @Nullable List<Integer> upStates, @Nullable List<List<Double>> transitions) {}

  public record NetworkInput(
      @Nullable Integer stock,
      @Nullable Double turnaroundDays,
      @Nullable List<StationInput> stations) {}

  public record StationInput(@Nullable Double removalsPerYear, double resupplyDays) {}

  @POST
  @Path("voting")
  @Operation(
      summary =
          "The chances that a quorum of sources reports correctly, misses, or raises a false alarm")
  public Vote.Chances voting(@Nullable VotingInput body) {
    VotingInput input = Require.present("body", body);
    return Vote.of(RequestLists.convert("sources", input.sources(), SourceInput::toSource))
        .chances(Require.present("rule", input.rule()), Require.present("quorum", input.quorum()));
  }

  @POST
  @Path("coincidence")
  @Operation(summary = "The overlap of k failures among n systems")
  public Coincidence coincidence(@Nullable CoincidenceInput body) {
    CoincidenceInput input = Require.present("body", body);
    return Coincidence.of(
        RequestLists.convert(
            "systems",
            input.systems(),
            system ->
                new Coincidence.Member(
                    Require.present("failureRate", system.failureRate()),
                    system.hoursSinceFailure())),
        Require.present("failures", input.failures()),
        Require.present("flightHours", input.flightHours()),
        input.overlapHours());
  }

  @POST
  @Path("markov")
  @Operation(summary = "A discrete chain's availability and mean times, in steps")
  public Chain.Figures markov(@Nullable MarkovInput body) {
    MarkovInput input = Require.present("body", body);
    double[][] transitions =
        RequestLists.convert(
                "transitions",
                input.transitions(),
                row ->
                    row.stream()
                        .mapToDouble(chance -> Require.present("probability", chance))
                        .toArray())
            .toArray(double[][]::new);
    return Chain.of(
            transitions,
            Set.copyOf(RequestLists.convert("upStates", input.upStates(), state -> state)),
            Integer::toString)
        .figures();
  }

  @POST
  @Path("spares-network")
  @Operation(summary = "The best split of a stock between a depot and stations")
  public SparesNetwork network(@Nullable NetworkInput body) {
    NetworkInput input = Require.present("body", body);
    return SparesNetwork.best(
        Require.present("stock", input.stock()),
        Require.present("turnaroundDays", input.turnaroundDays()),
        RequestLists.convert(
            "stations",
            input.stations(),
            station ->
                new SparesNetwork.Station(
                    Require.present("removalsPerYear", station.removalsPerYear()),
                    station.resupplyDays())));
  }
}
