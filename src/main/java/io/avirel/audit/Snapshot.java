package io.avirel.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.avirel.database.StoredJson;
import org.jspecify.annotations.Nullable;

/**
 * A record as the history keeps it.
 *
 * @param kind the prefix of the record's texts
 * @param fields its values, with names in place of ids, so that they still read after a deletion
 */
public record Snapshot(Subject subject, String kind, String name, ObjectNode fields) {

  public static Snapshot of(Subject subject, String kind, String name, Object value) {
    return new Snapshot(subject, kind, name, StoredJson.tree(value, ObjectNode.class));
  }

  public Snapshot with(String field, @Nullable Object value) {
    return new Snapshot(subject, kind, name, fields.deepCopy().set(field, StoredJson.tree(value)));
  }

  public Snapshot without(String field) {
    return new Snapshot(subject, kind, name, fields.deepCopy().without(field));
  }
}
