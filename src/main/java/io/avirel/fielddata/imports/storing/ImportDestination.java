package io.avirel.fielddata.imports.storing;

import io.avirel.fielddata.imports.reading.ImportPreview;
import io.avirel.platform.jobs.Progress;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the rows of one import go. Nothing is kept before {@link #store}. */
public interface ImportDestination {
  /** Takes a row's values by the names of all the kind's columns, as the database holds them. */
  void add(Map<String, @Nullable Object> values) throws IOException;

  /** What storing would do. */
  ImportPreview.ChangeCounts compare() throws IOException;

  void store(long importId, String fileName, Progress progress);
}
