package io.avirel.assessment.summaries;

import static java.util.stream.Collectors.toCollection;

import io.avirel.assessment.Assessment;
import io.avirel.assessment.probability.InputKind;
import io.avirel.assessment.probability.MissingInput;
import io.avirel.systems.Indicator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * For each of a system's results that is missing, the kinds of input that it waits for. The results
 * are its class, its verdict, PSEZ, RE, KG and KOG.
 */
public record WaitingResults(List<Set<InputKind>> results) {
  static WaitingResults of(Assessment assessment) {
    Set<InputKind> forClass = EnumSet.noneOf(InputKind.class);
    if (assessment.failures().isEmpty()
        || assessment.failures().stream()
            .anyMatch(failure -> failure.classification().severity() == null)) {
      forClass.add(InputKind.EFFECTS);
    }
    Set<InputKind> forVerdict =
        kindsOf(assessment.failures().stream().flatMap(failure -> failure.gaps().stream()));
    forVerdict.addAll(forClass);
    Stream<Set<InputKind>> forIndicators =
        Stream.of(Indicator.PSEZ, Indicator.RE, Indicator.KG, Indicator.KOG)
            .map(indicator -> kindsOf(assessment.efficiency().gapsOf(indicator).stream()));
    return new WaitingResults(
        Stream.concat(Stream.of(forClass, forVerdict), forIndicators)
            .filter(kinds -> !kinds.isEmpty())
            .toList());
  }

  private static Set<InputKind> kindsOf(Stream<MissingInput> gaps) {
    return gaps.map(MissingInput::inputKind)
        .filter(Objects::nonNull)
        .collect(toCollection(() -> EnumSet.noneOf(InputKind.class)));
  }
}
