package io.avirel.classification;

import io.avirel.calc.indicators.Verdict;
import jakarta.persistence.Embeddable;

/** A failure's place in the matrix: ordinals, with −1 for no class or no probability. */
@Embeddable
public record ResultPlace(int classRank, int band, boolean exceeds) {
  public static ResultPlace of(FailureAssessment failure) {
    Likelihood likelihood = failure.likelihood();
    return new ResultPlace(
        ResultRow.rank(failure.classification().severity()),
        ResultRow.rank(likelihood == null ? null : likelihood.worstClassMet()),
        failure.verdict() == Verdict.EXCEEDS);
  }
}
