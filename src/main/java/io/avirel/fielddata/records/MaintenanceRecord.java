package io.avirel.fielddata.records;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import io.avirel.fielddata.cells.RecordColumn;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stored record, with its values by their columns' names. */
public record MaintenanceRecord(
    long id, long version, @JsonAnyGetter Map<String, @Nullable Object> values) {
  public @Nullable Object value(RecordColumn column) {
    return values.get(column.name());
  }
}
