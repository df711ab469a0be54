package io.avirel.analyses;

import io.avirel.web.chart.Chart;
import java.util.List;
import java.util.Optional;

/** The inputs of one kind of analysis, which are all that it needs. */
interface Model {
  /** Refuses, by field, inputs that have no answer. */
  Answer solve();

  List<Chart> charts();

  default Optional<StateDrawing> drawing() {
    return Optional.empty();
  }
}
