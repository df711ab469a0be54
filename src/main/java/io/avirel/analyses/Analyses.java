package io.avirel.analyses;

import static java.util.Objects.requireNonNullElse;

import io.avirel.audit.Register;
import io.avirel.audit.Snapshot;
import io.avirel.audit.Subject;
import io.avirel.calc.InvalidModelException;
import io.avirel.database.Refusal;
import io.avirel.database.Row;
import io.avirel.database.Search;
import io.avirel.database.Slice;
import io.avirel.database.Stored;
import io.avirel.systems.Systems;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The register of analyses. One that has no answer is refused. */
@Singleton
public class Analyses extends Register<Analysis, AnalysisRow> {
  @Inject Systems systems;

  Analyses() {
    super(AnalysisRow.class, AnalysisRow::new);
  }

  /** Those about the fleet's systems, and the what-ifs. */
  public List<Stored<Analysis>> forFleet(long fleetId) {
    return where(
        "systemId is null or systemId in (select s.id from SystemRow s where s.fleetId = ?1) order by lower(name)",
        fleetId);
  }

  /** {@code systemId} is null for all. */
  Slice<Stored<Analysis>> list(@Nullable Long systemId, Search search) {
    PanacheQuery<AnalysisRow> query =
        AnalysisRow.find(
            Search.inAnyOf("name")
                + " and (?2 = 0L or systemId = ?2)"
                + search.orderBy(Map.of("name", "lower(name)", "kind", "kind"), "id desc"),
            search.pattern(),
            requireNonNullElse(systemId, 0L));
    return search.run(query).map(Row::stored);
  }

  @Override
  protected void check(Analysis analysis, @Nullable Stored<Analysis> current) {
    if (analysis.systemId() != null) {
      systems.referencedBy("systemId", analysis.systemId());
    }
    try {
      analysis.solve();
    } catch (InvalidModelException beyondLimits) {
      throw Refusal.invalid(Refusal.WHOLE_RECORD, String.valueOf(beyondLimits.getMessage()));
    }
  }

  @Override
  protected Snapshot snapshot(Stored<Analysis> stored) {
    Analysis analysis = stored.data();
    return Snapshot.of(
            new Subject("analysis", stored.id()),
            analysis.kind().key(),
            analysis.name(),
            analysis.model())
        .with("name", analysis.name())
        .with("note", analysis.note());
  }
}
