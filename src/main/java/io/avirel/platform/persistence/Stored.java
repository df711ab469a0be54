package io.avirel.platform.persistence;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A value as it stands in the database. An edit must quote the version that it started from. */
public record Stored<T>(long id, long version, @JsonUnwrapped T data) {
  /** Refuses an edit that started from another version than this one. */
  public void expectVersion(long expected) {
    if (expected != version) {
      throw RefusedException.conflict(Text.of("conflict_edited"));
    }
  }

  public static <T> Map<Long, T> byId(Collection<Stored<T>> records) {
    Map<Long, T> byId = new LinkedHashMap<>();
    records.forEach(stored -> byId.put(stored.id(), stored.data()));
    return byId;
  }

  /** The values under their ids, where their versions do not matter. */
  public static <T> List<Stored<T>> listOf(Map<Long, T> byId) {
    return byId.entrySet().stream()
        .map(entry -> new Stored<>(entry.getKey(), 0, entry.getValue()))
        .toList();
  }
}
