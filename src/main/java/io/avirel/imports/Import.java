package io.avirel.imports;

import io.avirel.records.RecordKind;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One uploaded file and what became of it. {@code preview} is null until it has been read. */
public record Import(
    long id,
    RecordKind kind,
    String fileName,
    String actor,
    Instant at,
    Status status,
    Settings settings,
    @Nullable Preview preview) {
  /** A draft has stored nothing. */
  public enum Status {
    DRAFT,
    STORED,
    UNDONE
  }
}
