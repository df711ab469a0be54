package io.avirel.assessment.summaries;

import io.avirel.assessment.AssessmentService;
import io.avirel.calc.indicators.Verdict;
import io.avirel.platform.history.History;
import io.avirel.platform.history.HistorySnapshot;
import io.avirel.platform.persistence.Sql;
import io.avirel.systems.SystemService;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/**
 * The verdicts that a new version of the method changed. A fleet lists them until an engineer has
 * seen them.
 */
@Singleton
public class MovedVerdicts {
  public record MovedVerdict(long systemId, String system, Verdict before, Verdict after) {}

  @Inject Sql sql;
  @Inject History history;

  public List<MovedVerdict> inFleet(long fleetId) {
    return sql.list(
        "select system_id, name, before, after from moved_verdict join avionics_system s on s.id = system_id where fleet_id = ? order by lower(name)",
        row ->
            new MovedVerdict(
                row.getLong("system_id"),
                row.getString("name"),
                Verdict.valueOf(row.getString("before")),
                Verdict.valueOf(row.getString("after"))),
        fleetId);
  }

  /** Each system's history still has its change. */
  public void markSeen(long fleetId) {
    sql.update(
        "delete from moved_verdict where system_id in (select id from avionics_system where fleet_id = ?)",
        fleetId);
  }

  void note(SystemSummary before, int methodBefore, SystemSummary after) {
    if (before.verdict() != after.verdict()) {
      sql.update(
          "insert into moved_verdict (system_id, before, after) values (?, ?, ?) on conflict (system_id) do update set after = excluded.after",
          after.id(),
          before.verdict().name(),
          after.verdict().name());
      history.changed(
          snapshot(before, methodBefore), snapshot(after, AssessmentService.METHOD_VERSION));
    }
  }

  private static HistorySnapshot snapshot(SystemSummary summary, int method) {
    return HistorySnapshot.of(
            SystemService.subject(summary.id()),
            "method",
            summary.name(),
            Map.of("version", method))
        .with("verdict", summary.verdict());
  }
}
