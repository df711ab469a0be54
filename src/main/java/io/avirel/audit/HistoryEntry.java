package io.avirel.audit;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One change: who made it, when, and the record before and after. */
public record HistoryEntry(
    Instant at,
    String actor,
    Action action,
    String kind,
    String name,
    @Nullable JsonNode before,
    @Nullable JsonNode after) {
  public List<Difference> differences() {
    return Difference.between(kind, before, after);
  }
}
