package io.avirel.analyses;

import static java.util.Objects.requireNonNullElse;

import io.avirel.calc.Require;
import io.avirel.calc.voting.Source;
import io.avirel.calc.voting.Vote;
import io.avirel.calc.voting.VotingRule;
import io.avirel.database.Amount;
import io.avirel.database.Fraction;
import io.avirel.database.Refusal;
import io.avirel.text.Text;
import io.avirel.web.chart.Axis;
import io.avirel.web.chart.Chart;
import io.avirel.web.chart.Series;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sources that vote, and what the two kinds of mistake cost relative to each other. */
public record VotingModel(
    @NotNull @Min(1) Integer quorum,
    @Amount Double missCost,
    @Amount Double falseAlarmCost,
    @NotEmpty @Size(max = Vote.MAX_SOURCES) List<@NotNull @Valid Sources> sources)
    implements Model {
  /** {@code count} like sources. */
  public record Sources(
      @NotBlank @Size(max = 200) String name,
      @Min(1) @Max(Vote.MAX_SOURCES) Integer count,
      @NotNull @Fraction Double working,
      @NotNull @Fraction Double correct,
      @NotNull @Fraction Double falseAlarm) {
    public Sources {
      count = requireNonNullElse(count, 1);
    }
  }

  public VotingModel {
    missCost = requireNonNullElse(missCost, 1.0);
    falseAlarmCost = requireNonNullElse(falseAlarmCost, 1.0);
  }

  @Override
  public Answer solve() {
    Vote vote = vote();
    List<Answer.Sentence> words = new ArrayList<>();
    List<List<Value>> byQuorum = new ArrayList<>();
    for (VotingRule rule : VotingRule.values()) {
      Vote.Chances chosen = vote.chances(rule, quorum);
      words.add(
          Answer.Sentence.of(
              "voting_answer",
              Value.label(rule),
              Value.plain(quorum),
              Value.plain(vote.size()),
              Value.oneMinus(chosen.notCorrect()),
              Value.probability(chosen.missed()),
              Value.probability(chosen.falseAlarm()),
              Value.plain(vote.bestQuorum(rule, missCost, falseAlarmCost))));
      for (int other = 1; other <= vote.size(); other++) {
        Vote.Chances chances = vote.chances(rule, other);
        byQuorum.add(
            List.of(
                Value.label(rule),
                Value.plain(other),
                Value.oneMinus(chances.notCorrect()),
                Value.probability(chances.missed()),
                Value.probability(chances.falseAlarm()),
                Value.plain(missCost * chances.missed() + falseAlarmCost * chances.falseAlarm())));
      }
    }
    Map<String, Value> figures = new LinkedHashMap<>();
    figures.put("voting_asEntered", Value.oneMinus(notCorrect(vote)));
    figures.put("voting_averaged", Value.oneMinus(notCorrect(vote.averaged())));
    figures.put("voting_gain", Value.plain(notCorrect(vote.averaged()) - notCorrect(vote)));
    figures.put("voting_bestPairing", Value.oneMinus(notCorrect(vote.paired(true))));
    figures.put("voting_worstPairing", Value.oneMinus(notCorrect(vote.paired(false))));
    return new Answer(
        words,
        figures,
        List.of(
            new Answer.Grid(
                "voting_byQuorum",
                List.of(
                    "voting_rule",
                    "voting_quorum",
                    "voting_correct",
                    "voting_missed",
                    "voting_falseAlarm",
                    "voting_cost"),
                byQuorum)));
  }

  @Override
  public List<Chart> charts() {
    Vote vote = vote();
    Axis across = Axis.linear(Text.of("voting_quorum"), 0.5, vote.size() + 0.5, 1);
    return Stream.of(VotingRule.values())
        .flatMap(
            rule -> {
              List<Vote.Chances> chances =
                  IntStream.rangeClosed(1, vote.size())
                      .mapToObj(other -> vote.chances(rule, other))
                      .toList();
              return Chart.logarithmic(
                  Text.label(rule),
                  across,
                  Text.of("analysis_probability"),
                  List.of(
                      Series.over(
                          Text.of("voting_missed"),
                          Series.Style.LINE,
                          1,
                          vote.size(),
                          other -> chances.get(other - 1).missed()),
                      Series.over(
                          Text.of("voting_falseAlarm"),
                          Series.Style.LIMIT,
                          1,
                          vote.size(),
                          other -> chances.get(other - 1).falseAlarm())))
                  .stream();
            })
        .toList();
  }

  private static double notCorrect(Vote vote) {
    return vote.chances(VotingRule.ANY_SIGNAL, 1).notCorrect();
  }

  private Vote vote() {
    List<Source> all = new ArrayList<>();
    for (int index = 0; index < sources.size(); index++) {
      Sources like = sources.get(index);
      if (like.correct() + like.falseAlarm() > 1 + Require.SUM_TOLERANCE) {
        throw Refusal.invalid("sources[" + index + "].falseAlarm", Text.of("voting_aboveOne"));
      }
      all.addAll(
          Collections.nCopies(
              like.count(), new Source(like.working(), like.correct(), like.falseAlarm())));
    }
    if (all.size() > Vote.MAX_SOURCES) {
      throw Refusal.invalid("sources", Text.of("invalid_tooLong", Vote.MAX_SOURCES));
    } else if (quorum > all.size()) {
      throw Refusal.invalid("quorum", Text.of("invalid_count", all.size()));
    }
    return Vote.of(all);
  }
}
