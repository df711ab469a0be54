package io.avirel.workbook.sheets;

import static io.avirel.workbook.sheets.ModelColumn.ColumnRole.NAME;
import static io.avirel.workbook.sheets.ModelColumn.ColumnRole.OWNER;
import static io.avirel.workbook.sheets.ModelColumn.ColumnRole.REFERENCE;
import static io.avirel.workbook.sheets.ModelColumn.choice;
import static io.avirel.workbook.sheets.ModelColumn.text;
import static io.avirel.workbook.sheets.ModelColumn.yesNo;

import io.avirel.calc.indicators.SituationClass;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.form.Form;
import io.avirel.systems.failures.Effect;
import io.avirel.systems.failures.FailureService;
import io.avirel.systems.failures.FlightPhase;
import io.avirel.systems.failures.FunctionalFailure;
import io.avirel.systems.failures.FunctionalFailureBuilder;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One row for each phase in which a failure has an effect. */
@Singleton
class EffectSheet extends ModelSheet {
  private static final String FAILURE = "failure";
  private static final String BACKUPS = "takenOverBy";

  @Inject FailureService failures;

  EffectSheet() {
    super(
        "Effects",
        List.of(
            SYSTEM,
            text("sheetColumn", FAILURE).as(OWNER),
            choice("failure_effects", "phase", FlightPhase.values()).as(NAME),
            choice("failure_effects", "severity", SituationClass.values()),
            yesNo("failure_effects", "crewTold"),
            text("sheetColumn", BACKUPS).as(REFERENCE),
            text("failure_effects", "note")));
  }

  @Override
  void eachRow(FleetModel model, BiConsumer<Object, Form> rows) {
    for (Stored<FunctionalFailure> failure : model.failures()) {
      for (Effect effect : failure.data().effects()) {
        rows.accept(
            idOf(failure.id(), effect),
            Form.of(effect)
                .with(SYSTEM.field(), model.nameOf(failure.data().systemId()))
                .with(FAILURE, failure.data().name())
                .with(BACKUPS, model.namesOf(effect.takenOverBy())));
      }
    }
  }

  @Override
  public void store(@Nullable String id, Form row, FleetModel model) {
    Stored<FunctionalFailure> failure = failures.get(failureOf(row, model));
    if (row.value("crewTold").isEmpty()) {
      throw RefusedException.invalid("crewTold", Text.of("invalid_crewToldUnanswered"));
    }
    Effect effect = binder.bind(row.with(BACKUPS, model.systemsIn(row, BACKUPS)), Effect.class);
    List<Effect> effects =
        Stream.concat(
                failure.data().effects().stream()
                    .filter(other -> !idOf(failure.id(), other).equals(id)),
                Stream.of(effect))
            .sorted(Comparator.comparing(Effect::phase))
            .toList();
    save(
        failures,
        Long.toString(failure.id()),
        FunctionalFailureBuilder.builder(failure.data()).effects(effects).build());
  }

  private static String idOf(long failureId, Effect effect) {
    return failureId + "." + effect.phase();
  }

  private static long failureOf(Form row, FleetModel model) {
    long systemId = withOwner(row, model).id("systemId");
    String name = row.value(FAILURE);
    return model.failures().stream()
        .filter(
            failure ->
                failure.data().systemId() == systemId
                    && ModelRow.plain(failure.data().name()).equals(ModelRow.plain(name)))
        .findFirst()
        .orElseThrow(
            () -> RefusedException.invalid(FAILURE, Text.of("workbook_unknownFailure", name)))
        .id();
  }
}
