package io.avirel.platform.history;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.avirel.platform.persistence.StoredJson;
import org.jspecify.annotations.Nullable;

/**
 * A record as the history keeps it.
 *
 * @param kind the prefix of the record's texts
 * @param fields its values, with names in place of ids, so that they still read after a deletion
 */
public record HistorySnapshot(HistorySubject subject, String kind, String name, ObjectNode fields) {

  public static HistorySnapshot of(HistorySubject subject, String kind, String name, Object value) {
    return new HistorySnapshot(subject, kind, name, StoredJson.tree(value, ObjectNode.class));
  }

  public HistorySnapshot with(String field, @Nullable Object value) {
    return new HistorySnapshot(
        subject, kind, name, fields.deepCopy().set(field, StoredJson.tree(value)));
  }

  public HistorySnapshot without(String field) {
    return new HistorySnapshot(subject, kind, name, fields.deepCopy().without(field));
  }
}
