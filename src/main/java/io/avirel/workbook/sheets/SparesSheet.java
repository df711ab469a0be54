package io.avirel.workbook.sheets;

import static io.avirel.workbook.sheets.ModelColumn.ColumnRole.OWNER;
import static io.avirel.workbook.sheets.ModelColumn.number;
import static io.avirel.workbook.sheets.ModelColumn.text;
import static java.util.Objects.requireNonNull;

import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.form.Form;
import io.avirel.systems.plans.MaintenancePlan;
import io.avirel.systems.plans.PlanService;
import io.avirel.systems.units.InstalledUnit;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Each system's spares of each LRU type that its own units have. */
@Singleton
class SparesSheet extends ModelSheet {
  private static final String PART_NUMBER = LruTypeSheet.PART_NUMBER;

  @Inject PlanService plans;

  SparesSheet() {
    super(
        "Spares",
        List.of(
            SYSTEM,
            text("sheetColumn", PART_NUMBER).as(OWNER),
            number("plan_types", "spares"),
            number("plan_types", "held")));
  }

  @Override
  void eachRow(FleetModel model, BiConsumer<Object, Form> rows) {
    Map<Long, MaintenancePlan> bySystem = plans.withoutIntervals(model.systems().keySet());
    Set<String> seen = new HashSet<>();
    for (InstalledUnit unit : Stored.byId(model.units()).values()) {
      String id = unit.systemId() + "." + unit.lruTypeId();
      if (seen.add(id)) {
        rows.accept(
            id,
            Form.of(requireNonNull(bySystem.get(unit.systemId())).line(unit.lruTypeId()))
                .with(SYSTEM.field(), model.nameOf(unit.systemId()))
                .with(
                    PART_NUMBER, requireNonNull(model.types().get(unit.lruTypeId())).partNumber()));
      }
    }
  }

  @Override
  public void store(@Nullable String id, Form row, FleetModel model) {
    Stored<MaintenancePlan> current = plans.of(withOwner(row, model).id("systemId"));
    if (id == null) {
      if (row.value("spares").isEmpty() && row.value("held").isEmpty()) {
        return;
      }
      throw RefusedException.invalid(PART_NUMBER, Text.of("invalid_planType"));
    }
    MaintenancePlan.TypePlan line =
        binder.bind(
            row.with("lruTypeId", id.substring(id.indexOf('.') + 1)),
            MaintenancePlan.TypePlan.class);
    plans.update(
        current.id(),
        current.version(),
        current
            .data()
            .withTypes(
                current.data().types().stream()
                    .map(old -> old.lruTypeId().equals(line.lruTypeId()) ? line : old)
                    .toList()));
  }
}
