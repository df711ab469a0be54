package io.avirel.analyses;

import static java.util.Objects.requireNonNullElse;

import io.avirel.calc.InvalidModelException;
import io.avirel.platform.crud.CrudService;
import io.avirel.platform.history.HistorySnapshot;
import io.avirel.platform.history.HistorySubject;
import io.avirel.platform.persistence.ListQuery;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.persistence.VersionedRow;
import io.avirel.platform.text.ModelRefusals;
import io.avirel.platform.validation.RefusedException;
import io.avirel.systems.SystemService;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stores analyses. One that has no answer is refused. */
@Singleton
public class AnalysisService extends CrudService<Analysis, AnalysisRow> {
  @Inject SystemService systems;

  AnalysisService() {
    super(AnalysisRow.class, AnalysisRow::new);
  }

  /** Those about the fleet's systems, and the what-ifs. */
  public List<Stored<Analysis>> forFleet(long fleetId) {
    return where(
        "systemId is null or systemId in (select s.id from SystemRow s where s.fleetId = ?1) order by lower(name)",
        fleetId);
  }

  /** {@code systemId} is null for all. */
  Slice<Stored<Analysis>> list(@Nullable Long systemId, ListQuery listQuery) {
    PanacheQuery<AnalysisRow> query =
        AnalysisRow.find(
            ListQuery.inAnyOf("name")
                + " and (?2 = 0L or systemId = ?2)"
                + listQuery.orderBy(Map.of("name", "lower(name)", "kind", "kind"), "id desc"),
            listQuery.pattern(),
            requireNonNullElse(systemId, 0L));
    return listQuery.run(query).map(VersionedRow::stored);
  }

  @Override
  protected void check(Analysis analysis, @Nullable Stored<Analysis> current) {
    if (analysis.systemId() != null) {
      systems.referencedBy("systemId", analysis.systemId());
    }
    try {
      analysis.solve();
    } catch (InvalidModelException beyondLimits) {
      throw RefusedException.invalid(
          RefusedException.WHOLE_RECORD, ModelRefusals.messageOf(beyondLimits));
    }
  }

  @Override
  protected HistorySnapshot snapshot(Stored<Analysis> stored) {
    Analysis analysis = stored.data();
    return HistorySnapshot.of(
            new HistorySubject("analysis", stored.id()),
            analysis.kind().key(),
            analysis.name(),
            analysis.model())
        .with("name", analysis.name())
        .with("note", analysis.note());
  }
}
