package io.avirel.classification;

import io.avirel.calc.indicators.Limits;
import io.avirel.calc.indicators.Verdict;
import io.avirel.database.Queries;
import io.avirel.database.Search;
import io.avirel.database.Slice;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the stored summaries, for lists and for a fleet's matrix. */
@Singleton
public class Summaries {
  private static final String ATTENTION_FIRST =
      "verdictRank, findings desc, classRank desc nulls first, lower(name), systemId";
  private static final Map<String, String> COLUMNS =
      Map.of(
          "name",
          "lower(name)",
          "ataCode",
          "ataCode",
          "subclass",
          "subclassRank",
          "class",
          "classRank",
          "verdict",
          "verdictRank",
          "margin",
          "margin",
          "findings",
          "findings",
          "psez",
          "psez");

  /** A fleet's systems in figures. {@code psez} sums the {@code priced} ones that have one. */
  public record Totals(
      long systems, long exceeding, long notAssessed, long withoutData, long priced, double psez) {}

  @Inject EntityManager entities;

  /**
   * Lists systems, by default with those that need attention first.
   *
   * @param fleetId null for all fleets
   * @param cell if given, only systems with a failure in that cell of the matrix
   */
  public Slice<SystemSummary> list(
      @Nullable Long fleetId, Matrix.@Nullable Place cell, Search search) {
    List<Object> parameters = new ArrayList<>(List.of(search.pattern()));
    String condition = Search.inAnyOf("name", "ataCode");
    if (fleetId != null) {
      condition += " and fleetId = ?2";
      parameters.add(fleetId);
      if (cell != null) {
        condition +=
            " and systemId in (select r.systemId from ResultRow r join r.placements p where p.classRank = ?3 and p.band = ?4)";
        parameters.addAll(List.of(cell.classRank(), cell.band()));
      }
    }
    PanacheQuery<ResultRow> query =
        ResultRow.find(condition + search.orderBy(COLUMNS, ATTENTION_FIRST), parameters.toArray());
    return search.run(query).map(ResultRow::summary);
  }

  List<SystemSummary> of(Collection<Long> systemIds) {
    return ResultRow.<ResultRow>list("systemId in ?1 order by lower(name)", systemIds).stream()
        .map(ResultRow::summary)
        .toList();
  }

  Totals totals(long fleetId) {
    String query =
        """
        select count(*), count(*) filter (where verdictRank = ?2),
          count(*) filter (where verdictRank = ?3), count(*) filter (where verdictRank = ?4),
          count(psez), coalesce(sum(psez), 0.0)
        from ResultRow where fleetId = ?1
        """;
    return Queries.bind(
            entities.createQuery(query, Totals.class),
            fleetId,
            ResultRow.rank(Verdict.EXCEEDS),
            ResultRow.rank(Verdict.NOT_ASSESSED),
            ResultRow.rank(Verdict.NO_DATA))
        .getSingleResult();
  }

  Matrix matrix(long fleetId, Limits limits) {
    String query =
        """
        select p.classRank, p.band, count(*), count(*) filter (where p.exceeds)
        from ResultRow r join r.placements p where r.fleetId = ?1 group by p.classRank, p.band
        """;
    return Matrix.of(
        limits,
        Queries.bind(entities.createQuery(query, Matrix.Count.class), fleetId).getResultList());
  }
}
