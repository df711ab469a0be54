package io.avirel.workbook.sheets;

import static io.avirel.workbook.sheets.ModelColumn.ColumnRole.NAME;
import static io.avirel.workbook.sheets.ModelColumn.ColumnRole.REFERENCE;
import static io.avirel.workbook.sheets.ModelColumn.number;
import static io.avirel.workbook.sheets.ModelColumn.text;

import io.avirel.calc.structure.Logic;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.form.Form;
import io.avirel.systems.causes.CommonCause;
import io.avirel.systems.causes.CommonCauseService;
import io.avirel.systems.logic.LogicNames;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

@Singleton
class CauseSheet extends ModelSheet {
  private static final String KIND = "commonCause";
  private static final String UNITS = "units";

  @Inject CommonCauseService causes;

  CauseSheet() {
    super(
        "Causes",
        List.of(
            SYSTEM,
            text(KIND, "name").as(NAME),
            text("sheetColumn", UNITS).as(REFERENCE),
            number(KIND, "share"),
            text(KIND, "mode"),
            text(KIND, "source")));
  }

  @Override
  void eachRow(FleetModel model, BiConsumer<Object, Form> rows) {
    for (Stored<CommonCause> stored : model.causes()) {
      CommonCause cause = stored.data();
      LogicNames names = model.namesFor(cause.systemId(), cause.unitIds());
      rows.accept(
          stored.id(),
          formOf(cause, model)
              .with(
                  UNITS,
                  ListCell.of(
                      cause.unitIds().stream()
                          .map(id -> names.nameOf(new Logic.UnitFailed(id.toString(), null))))));
    }
  }

  @Override
  public void store(@Nullable String id, Form row, FleetModel model) {
    LogicNames names = model.namesIn(withOwner(row, model).id("systemId"), row.value(UNITS));
    List<String> unitIds =
        ListCell.in(row, UNITS).stream().map(name -> unitNamed(name, names)).toList();
    save(causes, id, binder.bind(row.with("unitIds", unitIds), CommonCause.class));
  }

  private static String unitNamed(String name, LogicNames names) {
    if (names.eventNamed(UNITS, name) instanceof Logic.UnitFailed failed && failed.mode() == null) {
      return failed.unit();
    }
    throw RefusedException.invalid(UNITS, Text.of("workbook_notAUnit", name));
  }
}
