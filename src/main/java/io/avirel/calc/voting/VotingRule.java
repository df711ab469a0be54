package io.avirel.calc.voting;

/** When a quorum Q is met by c correct and w false reports. The rules agree only at Q = 1. */
public enum VotingRule {
  /** Any Q reports raise the signal, which is correct if one of them is. */
  ANY_SIGNAL,
  /** Q reports must agree. */
  AGREEING;

  boolean isCorrect(int correct, int wrong, int quorum) {
    return this == AGREEING ? correct >= quorum : correct >= 1 && correct + wrong >= quorum;
  }
}
