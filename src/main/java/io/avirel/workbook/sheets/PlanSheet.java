package io.avirel.workbook.sheets;

import static io.avirel.workbook.sheets.ModelColumn.choice;
import static io.avirel.workbook.sheets.ModelColumn.number;
import static java.util.Objects.requireNonNull;

import io.avirel.calc.economy.Strategy;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.form.Form;
import io.avirel.systems.plans.MaintenancePlan;
import io.avirel.systems.plans.PlanService;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each system's repair strategy and test equipment. Its check intervals are on its units. */
@Singleton
class PlanSheet extends ModelSheet {
  @Inject PlanService plans;

  PlanSheet() {
    super(
        "Plans",
        Stream.concat(
                Stream.of(SYSTEM, choice("plan", "strategy", Strategy.values())),
                Stream.of("screen", "moduleSwap", "fullRepair")
                    .flatMap(
                        bench ->
                            Stream.of("capital", "yearlyUpkeep", "falseReject", "falseAccept")
                                .map(field -> number("plan", bench + "." + field))))
            .toList());
  }

  @Override
  void eachRow(FleetModel model, BiConsumer<Object, Form> rows) {
    Map<Long, MaintenancePlan> bySystem = plans.withoutIntervals(model.systems().keySet());
    model
        .systems()
        .forEach(
            (id, system) ->
                rows.accept(
                    id,
                    Form.of(requireNonNull(bySystem.get(id))).with(SYSTEM.field(), system.name())));
  }

  @Override
  public void store(@Nullable String id, Form row, FleetModel model) {
    Stored<MaintenancePlan> current = plans.of(withOwner(row, model).id("systemId"));
    plans.update(
        current.id(),
        current.version(),
        binder.bind(row, MaintenancePlan.class).withTypes(current.data().types()));
  }
}
