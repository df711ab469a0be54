package io.avirel.reports.review;

import io.avirel.platform.persistence.Sql;
import io.avirel.platform.persistence.StoredJson;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.reports.Report;
import io.avirel.reports.contents.ReportAssembler;
import io.avirel.reports.frozen.ReportOverview;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Checks and keeps the decisions on a report's exceedances. */
@Singleton
public class ExceedanceService {
  @Inject ReportAssembler assembler;
  @Inject Sql sql;
  @Inject Clock clock;

  /** Empty until the report is approved. */
  public List<DecidedExceedance> of(Report report) {
    return report.approved()
        ? matched(assembler.overview(report).exceeding(), stored(report.id()))
        : List.of();
  }

  public List<ExceedanceDecision> stored(long reportId) {
    return sql.list(
        "select decision from report_decision where report_id = ? order by position",
        row -> StoredJson.read(row.getString("decision"), ExceedanceDecision.class),
        reportId);
  }

  /**
   * Each of the report's exceedances with its decision. Refuses one that is incomplete or on
   * something else.
   */
  List<DecidedExceedance> check(Report report, List<ExceedanceDecision> decisions) {
    List<ReportOverview.FailureLine> exceeding = assembler.overview(report).exceeding();
    List<ReportOverview.FailureLine> undecided = new ArrayList<>(exceeding);
    for (int index = 0; index < decisions.size(); index++) {
      ExceedanceDecision decision = decisions.get(index);
      String field = "decisions[" + index + "].";
      if (!undecided.removeIf(decision::concerns)) {
        throw RefusedException.invalid(field + "failure", Text.of("exceedance_unknown"));
      } else if (decision.response() == ExceedanceDecision.RiskResponse.ACTION) {
        checkAction(decision, field);
      } else if (decision.owner() != null || decision.due() != null) {
        throw RefusedException.invalid(
            field + "response", Text.of("exceedance_acceptedHasNoOwner"));
      }
    }
    return matched(exceeding, decisions);
  }

  void keep(long reportId, List<ExceedanceDecision> decisions) {
    for (int position = 0; position < decisions.size(); position++) {
      sql.update(
          "insert into report_decision values (?, ?, ?::jsonb)",
          reportId,
          position,
          StoredJson.write(decisions.get(position)));
    }
  }

  private void checkAction(ExceedanceDecision action, String field) {
    if (action.owner() == null || action.owner().isBlank()) {
      throw RefusedException.invalid(field + "owner", Text.of("exceedance_needsOwner"));
    } else if (action.due() == null || action.due().isBefore(LocalDate.now(clock))) {
      throw RefusedException.invalid(field + "due", Text.of("exceedance_needsDate"));
    }
  }

  private static List<DecidedExceedance> matched(
      List<ReportOverview.FailureLine> exceeding, List<ExceedanceDecision> decisions) {
    return exceeding.stream()
        .map(
            line ->
                new DecidedExceedance(
                    line.systemId(),
                    line.system(),
                    line.name(),
                    decisions.stream()
                        .filter(decision -> decision.concerns(line))
                        .findFirst()
                        .orElse(null)))
        .toList();
  }
}
