package io.avirel.surveys.answering;

import io.avirel.systems.failures.FunctionalFailure;

/**
 * What a participant is told before the first question.
 *
 * @param askedBy the author and the organisation, as far as they are known
 */
public record SurveyBriefing(
    FunctionalFailure failure, String system, String aircraft, String phase, String askedBy) {}
