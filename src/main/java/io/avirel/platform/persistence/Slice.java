package io.avirel.platform.persistence;

import java.util.List;
import java.util.function.Function;

/** One page of a list, and the length of the whole list. */
public record Slice<T>(List<T> items, long total) {
  public static <T> Slice<T> all(List<T> items) {
    return new Slice<>(items, items.size());
  }

  public <R> Slice<R> map(Function<T, R> mapping) {
    return new Slice<>(items.stream().map(mapping).toList(), total);
  }
}
