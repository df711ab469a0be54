package io.avirel.calc.voting;

/** When a quorum Q is met by c correct and w false reports. The rules agree only at Q = 1. */
public enum VotingRule {
  /** Any Q reports raise the signal, which is correct if at least one of them is (eq. 6 to 8). */
  ANY_SIGNAL,
  /** The signal is correct only if Q correct reports agree (eq. 5). */
  AGREEING;

  boolean isCorrect(int correct, int wrong, int quorum) {
    return this == AGREEING ? correct >= quorum : correct >= 1 && correct + wrong >= quorum;
  }
}
