package io.avirel.platform.persistence;

import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import jakarta.persistence.Tuple;
import java.util.List;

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

  /** The rows of a native query, whose columns are read by name. */
  public static List<Tuple> rows(EntityManager entities, String sql, Object... parameters) {
    List<?> rows = bind(entities.createNativeQuery(sql, Tuple.class), parameters).getResultList();
    return rows.stream().map(Tuple.class::cast).toList();
  }
}
