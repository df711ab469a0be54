package io.avirel.platform.history;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One change: who made it, when, and the record before and after. */
public record HistoryEntry(
    Instant at,
    String actor,
    HistoryAction action,
    String kind,
    String name,
    @Nullable JsonNode before,
    @Nullable JsonNode after) {
  public List<FieldChange> differences() {
    return FieldChange.between(kind, before, after);
  }
}
