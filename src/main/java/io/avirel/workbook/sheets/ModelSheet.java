package io.avirel.workbook.sheets;

import io.avirel.platform.crud.CrudService;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Language;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.FormBinder;
import io.avirel.systems.SystemPart;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One sheet of the workbook. */
public abstract class ModelSheet {
  /** The column that names the system which a row belongs to. */
  static final ModelColumn SYSTEM =
      ModelColumn.text("sheetColumn", "system").as(ModelColumn.ColumnRole.OWNER);

  @Inject FormBinder binder;

  private final String name;
  private final List<ModelColumn> columns;

  ModelSheet(String name, List<ModelColumn> columns) {
    this.name = name;
    this.columns = columns;
  }

  /** The same in every language and release. */
  public String name() {
    return name;
  }

  public List<ModelColumn> columns() {
    return columns;
  }

  /** Whether its records belong to all fleets. */
  public boolean sharedByFleets() {
    return false;
  }

  public List<ModelRow> rows(FleetModel model) {
    // A form writes its numbers in the reader's language.
    return Language.ENGLISH.during(
        () -> {
          List<ModelRow> rows = new ArrayList<>();
          eachRow(model, (id, values) -> rows.add(ModelRow.of(id, values, columns)));
          return rows;
        });
  }

  /** Gives each record's id and its values by the columns' fields. */
  abstract void eachRow(FleetModel model, BiConsumer<Object, Form> rows);

  /**
   * Stores a row as the record with this id, or with none as a new one.
   *
   * @throws RefusedException naming the row's fields
   */
  public abstract void store(@Nullable String id, Form row, FleetModel model);

  /** What the reader should know about a row that was stored, beyond its changed cells. */
  public Optional<String> remark(@Nullable String id, Form row, FleetModel model) {
    return Optional.empty();
  }

  /** Completes a stored row once all the sheet's rows are in, which may name each other. */
  public void complete(Form row, FleetModel model) {}

  /** Checks first, so that the usual refusals leave the transaction sound for the other rows. */
  static <T> Stored<T> save(CrudService<T, ?> service, @Nullable String id, T data) {
    Stored<T> current = id == null ? null : service.get(Long.parseLong(id));
    T checked = service.checked(data, current);
    return current == null
        ? service.create(checked)
        : service.update(current.id(), current.version(), checked);
  }

  static Form withOwner(Form row, FleetModel model) {
    return row.with("systemId", model.systemNamed(SYSTEM.field(), row.value(SYSTEM.field())));
  }

  static <T extends Record & SystemPart> Form formOf(T part, FleetModel model) {
    return Form.of(part).with(SYSTEM.field(), model.nameOf(part.systemId()));
  }
}
