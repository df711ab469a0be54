package io.avirel.assessment.summaries;

import io.avirel.calc.economy.CostShare;
import io.avirel.calc.indicators.Limits;
import io.avirel.calc.indicators.Verdict;
import io.avirel.platform.persistence.ListQuery;
import io.avirel.platform.persistence.Slice;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Reads the stored summaries, for lists and for a fleet's matrix. */
@Singleton
public class SummaryQueries {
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

  /** A fleet's systems in figures. {@code psez} is that of the {@code priced} ones together. */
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
      @Nullable Long fleetId, RiskMatrix.@Nullable Coordinates cell, ListQuery listQuery) {
    List<Object> parameters = new ArrayList<>(List.of(listQuery.pattern()));
    String condition = ListQuery.inAnyOf("name", "ataCode");
    if (fleetId != null) {
      condition += " and fleetId = ?2";
      parameters.add(fleetId);
      if (cell != null) {
        condition +=
            " and systemId in (select r.systemId from SummaryRow r join r.placements p where p.classRank = ?3 and p.band = ?4)";
        parameters.addAll(List.of(cell.classRank(), cell.band()));
      }
    }
    PanacheQuery<SummaryRow> query =
        SummaryRow.find(
            condition + listQuery.orderBy(COLUMNS, ATTENTION_FIRST), parameters.toArray());
    return listQuery.run(query).map(SummaryRow::summary);
  }

  public List<SystemSummary> of(Collection<Long> systemIds) {
    return SummaryRow.<SummaryRow>list("systemId in ?1 order by lower(name)", systemIds).stream()
        .map(SummaryRow::summary)
        .toList();
  }

  public Totals totals(long fleetId) {
    List<Object[]> rows =
        entities
            .createQuery(
                "select verdictRank, costShare from SummaryRow where fleetId = ?1 order by systemId",
                Object[].class)
            .setParameter(1, fleetId)
            .getResultList();
    ToLongFunction<Verdict> count =
        verdict -> rows.stream().filter(row -> row[0].equals(SummaryRow.rank(verdict))).count();
    List<CostShare> costs =
        rows.stream().map(row -> (CostShare) row[1]).filter(Objects::nonNull).toList();
    return new Totals(
        rows.size(),
        count.applyAsLong(Verdict.EXCEEDS),
        count.applyAsLong(Verdict.NOT_ASSESSED),
        count.applyAsLong(Verdict.NO_DATA),
        costs.size(),
        CostShare.total(costs));
  }

  public RiskMatrix matrix(long fleetId, Limits limits) {
    return RiskMatrix.of(
        limits,
        entities
            .createQuery(
                "select p from SummaryRow r join r.placements p where r.fleetId = ?1",
                MatrixPlacement.class)
            .setParameter(1, fleetId)
            .getResultList());
  }
}
