package io.avirel.reports;

import io.avirel.analyses.Analysis;
import io.avirel.analyses.Answer;

/** An analysis in a report: its inputs, and the answer that they gave. */
public record AnalysisSection(Analysis analysis, Answer answer) {}
