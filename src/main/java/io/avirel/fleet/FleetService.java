package io.avirel.fleet;

import io.avirel.fleet.bases.BasisService;
import io.avirel.fleet.bases.CertificationBasis;
import io.avirel.platform.crud.CrudService;
import io.avirel.platform.crud.DeletingEvent;
import io.avirel.platform.history.HistorySnapshot;
import io.avirel.platform.history.HistorySubject;
import io.avirel.platform.persistence.ListQuery;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.persistence.VersionedRow;
import io.avirel.platform.validation.RefusedException;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stores fleets. */
@Singleton
public class FleetService extends CrudService<Fleet, FleetRow> {
  @Inject BasisService bases;

  FleetService() {
    super(FleetRow.class, FleetRow::new);
  }

  public static HistorySubject subject(long id) {
    return new HistorySubject("fleet", id);
  }

  public List<Stored<Fleet>> all() {
    return where("true order by lower(data.name)");
  }

  public List<Stored<Fleet>> onBasis(long basisId) {
    return where("data.basisId = ?1", basisId);
  }

  Slice<Stored<Fleet>> list(ListQuery listQuery) {
    String order =
        listQuery.orderBy(
            Map.of("name", "lower(data.name)", "aircraft", "data.aircraft"), "lower(data.name)");
    PanacheQuery<FleetRow> query =
        FleetRow.find(ListQuery.inAnyOf("data.name") + order, listQuery.pattern());
    return listQuery.run(query).map(VersionedRow::stored);
  }

  void protectBasis(@Observes DeletingEvent deleting) {
    if (deleting.data() instanceof CertificationBasis) {
      RefusedException.ifUsedBy(
          onBasis(deleting.id()).stream().map(fleet -> fleet.data().name()).toList());
    }
  }

  @Override
  protected void check(Fleet fleet, @Nullable Stored<Fleet> current) {
    requireUnique("name", current, "lower(data.name) = lower(?1)", fleet.name());
    bases.referencedBy("basisId", fleet.basisId());
  }

  @Override
  protected HistorySnapshot snapshot(Stored<Fleet> fleet) {
    return HistorySnapshot.of(subject(fleet.id()), "fleet", fleet.data().name(), fleet.data())
        .with("basisId", bases.get(fleet.data().basisId()).data().name());
  }
}
