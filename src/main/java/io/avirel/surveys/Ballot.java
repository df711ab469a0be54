package io.avirel.surveys;

/** The answers of one participant who counts. */
record Ballot(Participant person, AnswerSheet sheet) {}
