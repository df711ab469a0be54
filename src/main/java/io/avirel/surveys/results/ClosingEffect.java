package io.avirel.surveys.results;

import io.avirel.surveys.SurveyOutcome;

/** Says what a survey's outcome would do to its failure's class, which is decided further on. */
public interface ClosingEffect {
  String describe(long failureId, SurveyOutcome outcome);
}
