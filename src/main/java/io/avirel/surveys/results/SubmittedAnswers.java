package io.avirel.surveys.results;

import io.avirel.surveys.AnswerSheet;
import io.avirel.surveys.participants.Participant;

/** The answers of one participant who counts. */
public record SubmittedAnswers(Participant person, AnswerSheet sheet) {}
