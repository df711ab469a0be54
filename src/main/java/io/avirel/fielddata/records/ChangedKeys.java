package io.avirel.fielddata.records;

import static java.util.stream.Collectors.toSet;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Compares two editions of something that is kept by key. */
public final class ChangedKeys {
  private ChangedKeys() {}

  /** The keys that only one map has, or whose values differ. */
  public static <K> Set<K> between(Map<K, ?> one, Map<K, ?> other) {
    return Stream.concat(one.keySet().stream(), other.keySet().stream())
        .filter(key -> !Objects.equals(one.get(key), other.get(key)))
        .collect(toSet());
  }
}
