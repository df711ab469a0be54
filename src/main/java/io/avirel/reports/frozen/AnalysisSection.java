package io.avirel.reports.frozen;

import io.avirel.analyses.Analysis;
import io.avirel.analyses.results.AnalysisResult;

/** An analysis in a report: its inputs, and the answer that they gave. */
public record AnalysisSection(Analysis analysis, AnalysisResult answer) {}
