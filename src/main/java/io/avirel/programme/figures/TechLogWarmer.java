package io.avirel.programme.figures;

import io.avirel.fielddata.records.CountAhead;
import io.avirel.platform.persistence.Sql;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.YearMonth;

/**
 * Counts a large technical log again soon after it changes, so that no reader has to wait for that.
 */
@Singleton
class TechLogWarmer {
  @Inject TechLogCounts counts;
  @Inject FleetSeriesLoader loader;
  @Inject Sql sql;

  private long counted = -1;

  synchronized void countAhead(@Observes CountAhead.CountAheadEvent event) {
    if (!event.largeTables().contains("defect")) {
      return;
    }
    long edition = counts.refresh();
    if (edition != counted) {
      sql.list("select id from fleet", row -> row.getLong("id")).forEach(this::countLatestYear);
      counted = edition;
    }
  }

  private void countLatestYear(long fleetId) {
    FleetSeries series = loader.open(fleetId);
    YearMonth latest = loader.latestMonth(fleetId);
    FleetSeries.latest(FleetSeries.TREND_MONTHS + FleetSeries.YEAR, latest)
        .months()
        .forEach(series::in);
    FleetSeries.latest(FleetSeries.YEAR, latest).months().forEach(series::repeatsIn);
  }
}
