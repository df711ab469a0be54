package io.avirel.admin.backup;

import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * What a backup holds. This is a stored format.
 *
 * @param schema the version of the last migration that the data had been through
 * @param sequences the last value that each has given out
 */
record BackupManifest(
    int format,
    String software,
    String schema,
    Instant at,
    List<Table> tables,
    Map<String, Long> sequences) {
  static final int FORMAT = 1;
  static final String ENTRY = "manifest.json";

  /** Its rows are in PostgreSQL's text format for COPY, in UTF-8. */
  record Table(String name, List<String> columns, long rows, String sha256) {
    static String entry(String name) {
      return "tables/" + name + ".copy";
    }
  }
}
