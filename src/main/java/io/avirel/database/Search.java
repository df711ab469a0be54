package io.avirel.database;

import static java.util.stream.Collectors.joining;

import io.avirel.text.Text;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Which part of a list is wanted.
 *
 * @param sort a column's name, with a leading minus for descending; empty for the usual order
 * @param page counted from 1
 */
public record Search(String text, String sort, int page, int size) {
  public static final int MAX_SIZE = 1_000;

  /** A pattern for {@code like}, with backslash as escape, in which the text is only text. */
  public String pattern() {
    return "%" + text.replaceAll("[\\\\%_]", "\\\\$0") + "%";
  }

  /** The condition that one of the columns holds the text, whose pattern is parameter 1. */
  public static String inAnyOf(String... columns) {
    return Stream.of(columns)
        .map(column -> column + " ilike ?1 escape '\\'")
        .collect(joining(" or ", "(", ")"));
  }

  /** The ordering for a query. Only the expressions in {@code columns} ever reach it. */
  public String orderBy(Map<String, String> columns, String usualOrder) {
    if (sort.isEmpty()) {
      return " order by " + usualOrder;
    }
    boolean descending = sort.startsWith("-");
    String column = columns.get(descending ? sort.substring(1) : sort);
    if (column == null) {
      throw Refusal.of(
          Refusal.Kind.MALFORMED,
          "sort",
          Text.of("invalid_oneOf", String.join(", ", new TreeSet<>(columns.keySet()))));
    }
    return " order by " + column + (descending ? " desc" : " asc") + " nulls last, " + usualOrder;
  }

  public <T> Slice<T> run(PanacheQuery<T> query) {
    return new Slice<>(query.page(page - 1, size).list(), query.count());
  }

  /** Runs HQL in three parts, whose only parameter is the {@link #pattern}. */
  public Slice<Object[]> run(EntityManager entities, String select, String from, String order) {
    List<Object[]> rows =
        entities
            .createQuery(select + from + order, Object[].class)
            .setParameter(1, pattern())
            .setFirstResult((page - 1) * size)
            .setMaxResults(size)
            .getResultList();
    return new Slice<>(
        rows,
        entities
            .createQuery("select count(*)" + from, Long.class)
            .setParameter(1, pattern())
            .getSingleResult());
  }
}
