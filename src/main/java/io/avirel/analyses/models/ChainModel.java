package io.avirel.analyses.models;

import static java.util.stream.Collectors.toSet;

import io.avirel.analyses.results.AnalysisResult;
import io.avirel.calc.Require;
import io.avirel.calc.markov.Chain;
import io.avirel.calc.markov.Channel;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.Amount;
import io.avirel.platform.validation.Fraction;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.validation.TimeSpan;
import io.avirel.platform.web.chart.Chart;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Any chain, as a list of transitions. It starts in the first state named. */
public record ChainModel(
    @NotNull @DecimalMin("0.0001") @TimeSpan Double stepMinutes,
    @Nullable @Fraction Double requiredAvailability,
    @Nullable @Amount Double requiredOutageMinutes,
    @NotEmpty @Size(max = MAX_TRANSITIONS) List<@NotNull @Valid Transition> transitions,
    @NotEmpty @Size(max = Chain.MAX_STATES) List<@NotBlank String> downStates)
    implements AnalysisModel {
  static final int MAX_TRANSITIONS = 2_000;

  /** {@code restores} marks those that the inverse problem may slow down. */
  public record Transition(
      @NotBlank @Size(max = 60) String from,
      @NotBlank @Size(max = 60) String to,
      @NotNull @Fraction Double probability,
      boolean restores) {}

  @Override
  public AnalysisResult solve() {
    return outage().answer(null);
  }

  @Override
  public List<Chart> charts() {
    return outage().charts();
  }

  @Override
  public Optional<StateDrawing> drawing() {
    return Optional.of(StateDrawing.of(outage().channel(), stepMinutes / 60));
  }

  private OutagePresenter outage() {
    List<String> states =
        transitions.stream().flatMap(move -> Stream.of(move.from(), move.to())).distinct().toList();
    if (states.size() > Chain.MAX_STATES) {
      throw RefusedException.invalid(
          "transitions", Text.of("chain_tooManyStates", Chain.MAX_STATES));
    } else if (!states.containsAll(downStates) || downStates.containsAll(states)) {
      throw RefusedException.invalid(
          "downStates", Text.of("chain_badDownStates", RefusedException.someOf(states)));
    } else if (transitions.stream().map(move -> List.of(move.from(), move.to())).distinct().count()
        < transitions.size()) {
      throw RefusedException.invalid("transitions", Text.of("chain_twice"));
    }
    // The probability of staying in a state is 1 less its other transitions, whether or not it is
    // listed.
    Channel channel =
        new Channel(
            states,
            IntStream.range(0, states.size())
                .filter(state -> !downStates.contains(states.get(state)))
                .boxed()
                .collect(toSet()),
            transitions.stream()
                .filter(move -> !move.from().equals(move.to()))
                .map(
                    move ->
                        new Channel.Move(
                            states.indexOf(move.from()),
                            states.indexOf(move.to()),
                            move.probability(),
                            move.restores()))
                .toList());
    for (int state = 0; state < states.size(); state++) {
      if (channel.leaving(state) > 1 + Require.SUM_TOLERANCE) {
        throw RefusedException.invalid("transitions", Text.of("chain_aboveOne", states.get(state)));
      }
    }
    channel
        .cutOff()
        .ifPresent(
            pair -> {
              throw RefusedException.invalid(
                  "transitions",
                  Text.of("chain_cutOff", states.get(pair.get(0)), states.get(pair.get(1))));
            });
    if ((requiredAvailability != null || requiredOutageMinutes != null)
        && transitions.stream().noneMatch(Transition::restores)) {
      throw RefusedException.invalid("transitions", Text.of("chain_noRestoration"));
    }
    return new OutagePresenter(
        channel, stepMinutes / 60, requiredAvailability, requiredOutageMinutes);
  }
}
