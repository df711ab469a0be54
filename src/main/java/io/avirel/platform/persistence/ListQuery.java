package io.avirel.platform.persistence;

import static java.util.stream.Collectors.joining;

import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Which part of a list is wanted.
 *
 * @param sort a column's name, with a leading minus for descending; empty for the usual order
 * @param page counted from 1
 */
public record ListQuery(String text, String sort, int page, int size) {
  public static final int MAX_SIZE = 1_000;

  /** A pattern for {@code like}, with backslash as escape, in which the text is only text. */
  public String pattern() {
    return "%" + text.replaceAll("[\\\\%_]", "\\\\$0") + "%";
  }

  /**
   * The condition that one of the columns holds the text, whose pattern is parameter 1. With no
   * text, the database drops it while planning.
   */
  public static String inAnyOf(String... columns) {
    return Stream.of(columns)
        .map(column -> column + " ilike ?1 escape '\\'")
        .collect(joining(" or ", "(?1 = '%%' or ", ")"));
  }

  /** The ordering for a query. Only the expressions in {@code columns} ever reach it. */
  public String orderBy(Map<String, String> columns, String usualOrder) {
    return " order by "
        + column(columns)
            .map(column -> column + (descending() ? " desc" : " asc") + " nulls last, ")
            .orElse("")
        + usualOrder;
  }

  /** The column to sort by, if one is asked for. */
  public <T> Optional<T> column(Map<String, T> columns) {
    T column = columns.get(descending() ? sort.substring(1) : sort);
    if (column == null && !sort.isEmpty()) {
      throw RefusedException.of(
          RefusedException.Reason.MALFORMED,
          "sort",
          Text.of("invalid_oneOf", String.join(", ", new TreeSet<>(columns.keySet()))));
    }
    return Optional.ofNullable(column);
  }

  /** The wanted page, for the end of a query in plain SQL. */
  public String limitClause() {
    return " limit " + size + " offset " + (page - 1L) * size;
  }

  public boolean descending() {
    return sort.startsWith("-");
  }

  /** The same search with every row on its one page, for an export. */
  public ListQuery whole() {
    return new ListQuery(text, sort, 1, Integer.MAX_VALUE);
  }

  /** The wanted page of a list that is computed, not stored. */
  public <T> Slice<T> page(List<T> all) {
    return new Slice<>(all.stream().skip((page - 1L) * size).limit(size).toList(), all.size());
  }

  public <T> Slice<T> run(PanacheQuery<T> query) {
    return new Slice<>(query.page(page - 1, size).list(), query.count());
  }

  /**
   * Runs HQL in three parts, whose only parameter is the {@link #pattern}. Give each selected value
   * an alias.
   */
  public Slice<Tuple> run(EntityManager entities, String select, String from, String order) {
    List<Tuple> rows =
        entities
            .createQuery(select + from + order, Tuple.class)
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
