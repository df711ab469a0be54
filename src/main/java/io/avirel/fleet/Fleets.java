package io.avirel.fleet;

import io.avirel.audit.Deleting;
import io.avirel.audit.Register;
import io.avirel.audit.Snapshot;
import io.avirel.audit.Subject;
import io.avirel.database.Refusal;
import io.avirel.database.Row;
import io.avirel.database.Search;
import io.avirel.database.Slice;
import io.avirel.database.Stored;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The register of fleets. */
@Singleton
public class Fleets extends Register<Fleet, FleetRow> {
  @Inject Bases bases;

  Fleets() {
    super(FleetRow.class, FleetRow::new);
  }

  public static Subject subject(long id) {
    return new Subject("fleet", id);
  }

  public List<Stored<Fleet>> all() {
    return where("true order by lower(data.name)");
  }

  public List<Stored<Fleet>> onBasis(long basisId) {
    return where("data.basisId = ?1", basisId);
  }

  Slice<Stored<Fleet>> list(Search search) {
    String order =
        search.orderBy(
            Map.of("name", "lower(data.name)", "aircraft", "data.aircraft"), "lower(data.name)");
    PanacheQuery<FleetRow> query =
        FleetRow.find(Search.inAnyOf("data.name") + order, search.pattern());
    return search.run(query).map(Row::stored);
  }

  void protectBasis(@Observes Deleting deleting) {
    if (deleting.data() instanceof Basis) {
      Refusal.ifUsedBy(onBasis(deleting.id()).stream().map(fleet -> fleet.data().name()).toList());
    }
  }

  @Override
  protected void check(Fleet fleet, @Nullable Stored<Fleet> current) {
    requireUnique("name", current, "lower(data.name) = lower(?1)", fleet.name());
    bases.referencedBy("basisId", fleet.basisId());
  }

  @Override
  protected Snapshot snapshot(Stored<Fleet> fleet) {
    return Snapshot.of(subject(fleet.id()), "fleet", fleet.data().name(), fleet.data())
        .with("basisId", bases.get(fleet.data().basisId()).data().name());
  }
}
