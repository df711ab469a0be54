package io.avirel.database;

import jakarta.persistence.Query;

/** Shorthand for queries that Panache does not cover. */
public final class Queries {
  private Queries() {}

  /** Sets the parameters ?1, ?2 … in order. */
  public static <Q extends Query> Q bind(Q query, Object... parameters) {
    for (int index = 0; index < parameters.length; index++) {
      query.setParameter(index + 1, parameters[index]);
    }
    return query;
  }
}
