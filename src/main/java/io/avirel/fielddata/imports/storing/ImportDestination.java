package io.avirel.fielddata.imports.storing;

import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fielddata.imports.reading.ImportPreview;
import io.avirel.fielddata.imports.reading.ReadRow;
import io.avirel.platform.jobs.Progress;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the rows of one import go. Nothing is kept before {@link #store}. */
public interface ImportDestination {
  /** Takes a row's values by the names of all the kind's columns, as the database holds them. */
  void add(ReadRow row, Map<String, @Nullable Object> values);

  /** What storing would do. Its questions, problems and updates go into the log. */
  ImportPreview.ChangeCounts compare();

  /**
   * Gives the records that an answer creates their real ids, in place of the stand-ins that the
   * rows were added with.
   */
  default void replaceIds(RecordColumn column, Map<Long, Long> idsByStandIn) {}

  void store(long importId, Progress progress);
}
