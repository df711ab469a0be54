package io.avirel.analyses.models;

import static java.util.Objects.requireNonNullElse;

import io.avirel.analyses.results.AnalysisResult;
import io.avirel.analyses.results.ResultValue;
import io.avirel.calc.Require;
import io.avirel.calc.voting.Source;
import io.avirel.calc.voting.Vote;
import io.avirel.calc.voting.VotingRule;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.Amount;
import io.avirel.platform.validation.Fraction;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.chart.Axis;
import io.avirel.platform.web.chart.Chart;
import io.avirel.platform.web.chart.Series;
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
    implements AnalysisModel {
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
  public AnalysisResult solve() {
    Vote vote = vote();
    List<AnalysisResult.Sentence> words = new ArrayList<>();
    List<List<ResultValue>> byQuorum = new ArrayList<>();
    for (VotingRule rule : VotingRule.values()) {
      Vote.Chances chosen = vote.chances(rule, quorum);
      words.add(
          AnalysisResult.Sentence.of(
              "voting_answer",
              ResultValue.label(rule),
              ResultValue.plain(quorum),
              ResultValue.plain(vote.size()),
              ResultValue.oneMinus(chosen.notCorrect()),
              ResultValue.probability(chosen.missed()),
              ResultValue.probability(chosen.falseAlarm()),
              ResultValue.plain(vote.bestQuorum(rule, missCost, falseAlarmCost))));
      for (int other = 1; other <= vote.size(); other++) {
        Vote.Chances chances = vote.chances(rule, other);
        byQuorum.add(
            List.of(
                ResultValue.label(rule),
                ResultValue.plain(other),
                ResultValue.oneMinus(chances.notCorrect()),
                ResultValue.probability(chances.missed()),
                ResultValue.probability(chances.falseAlarm()),
                ResultValue.plain(
                    missCost * chances.missed() + falseAlarmCost * chances.falseAlarm())));
      }
    }
    Map<String, ResultValue> figures = new LinkedHashMap<>();
    figures.put("voting_asEntered", ResultValue.oneMinus(notCorrect(vote)));
    figures.put("voting_averaged", ResultValue.oneMinus(notCorrect(vote.averaged())));
    figures.put("voting_gain", ResultValue.plain(notCorrect(vote.averaged()) - notCorrect(vote)));
    figures.put("voting_bestPairing", ResultValue.oneMinus(notCorrect(vote.paired(true))));
    figures.put("voting_worstPairing", ResultValue.oneMinus(notCorrect(vote.paired(false))));
    return new AnalysisResult(
        words,
        figures,
        List.of(
            new AnalysisResult.ResultTable(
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
                          Series.SeriesStyle.LINE,
                          1,
                          vote.size(),
                          other -> chances.get(other - 1).missed()),
                      Series.over(
                          Text.of("voting_falseAlarm"),
                          Series.SeriesStyle.LIMIT,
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
        throw RefusedException.invalid(
            "sources[" + index + "].falseAlarm", Text.of("voting_aboveOne"));
      }
      all.addAll(
          Collections.nCopies(
              like.count(), new Source(like.working(), like.correct(), like.falseAlarm())));
    }
    if (all.size() > Vote.MAX_SOURCES) {
      throw RefusedException.invalid("sources", Text.of("invalid_tooLong", Vote.MAX_SOURCES));
    } else if (quorum > all.size()) {
      throw RefusedException.invalid("quorum", Text.of("invalid_count", all.size()));
    }
    return Vote.of(all);
  }
}
