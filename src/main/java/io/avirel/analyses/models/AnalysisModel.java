package io.avirel.analyses.models;

import io.avirel.analyses.results.AnalysisResult;
import io.avirel.platform.web.chart.Chart;
import java.util.List;
import java.util.Optional;

/** The inputs of one kind of analysis, which are all that it needs. */
public interface AnalysisModel {
  /** Refuses, by field, inputs that have no answer. */
  AnalysisResult solve();

  List<Chart> charts();

  default Optional<StateDrawing> drawing() {
    return Optional.empty();
  }
}
