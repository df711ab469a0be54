package io.avirel.records;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stored record, with its values by their columns' names. */
public record Entry(long id, long version, @JsonAnyGetter Map<String, @Nullable Object> values) {
  public @Nullable Object value(Column column) {
    return values.get(column.name());
  }
}
