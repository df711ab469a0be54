package io.avirel.audit;

import io.avirel.database.Edit;
import io.avirel.database.Queries;
import io.avirel.database.Refusal;
import io.avirel.database.Row;
import io.avirel.database.Stored;
import io.avirel.database.Validation;
import io.avirel.text.Text;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the records of one kind. Pages, the API and the demo all change them through here, so each
 * change is validated, checked for conflict, written to the history and announced.
 */
public abstract class Register<T, R extends Row<T>> {
  @Inject protected EntityManager entities;
  @Inject protected Validation validation;
  @Inject protected History history;
  @Inject Event<Object> events;

  private final Class<R> rowType;
  private final Supplier<R> newRow;

  protected Register(Class<R> rowType, Supplier<R> newRow) {
    this.rowType = rowType;
    this.newRow = newRow;
  }

  /** Refuses a value that breaks a rule which its annotations cannot state. */
  protected abstract void check(T data, @Nullable Stored<T> current);

  protected abstract Snapshot snapshot(Stored<T> stored);

  public Optional<Stored<T>> find(long id) {
    return Optional.ofNullable(entities.find(rowType, id)).map(Row::stored);
  }

  public Stored<T> get(long id) {
    return row(id).stored();
  }

  /** The record that {@code field} of another record points to. */
  public Stored<T> referencedBy(String field, long id) {
    return find(id)
        .orElseThrow(
            () -> Refusal.invalid(field, Text.of("invalid_reference", String.valueOf(id))));
  }

  public List<Stored<T>> withIds(Collection<Long> ids) {
    return ids.isEmpty() ? List.of() : where("id in ?1 order by id", ids);
  }

  @Edit
  public Stored<T> create(T data) {
    check(validation.check(data), null);
    R row = newRow.get();
    row.revise(data);
    entities.persist(row);
    history.created(snapshot(row.stored()));
    announce(row.stored());
    return row.stored();
  }

  @Edit
  public Stored<T> update(long id, long version, T data) {
    R row = row(id);
    Stored<T> current = row.stored();
    current.expectVersion(version);
    check(validation.check(data), current);
    if (!data.equals(current.data())) {
      Snapshot before = snapshot(current);
      row.revise(data);
      history.changed(before, snapshot(row.stored()));
      announce(row.stored());
    }
    return row.stored();
  }

  @Edit
  public void delete(long id) {
    R row = row(id);
    T data = row.data();
    Snapshot last = snapshot(row.stored());
    events.fire(new Deleting(id, data));
    history.deleted(last);
    entities.remove(row);
    entities.flush();
    events.fire(new Deleted(id, data));
  }

  protected void announce(Stored<T> stored) {
    entities.flush();
    events.fire(new Saved(stored.id(), stored.data()));
  }

  protected R row(long id) {
    R row = entities.find(rowType, id);
    if (row == null) {
      throw Refusal.notFound();
    }
    return row;
  }

  /** The records that meet an HQL condition, in which the value's fields start with "data.". */
  protected List<Stored<T>> where(String condition, Object... parameters) {
    TypedQuery<R> query =
        entities.createQuery("from " + rowType.getSimpleName() + " r where " + condition, rowType);
    return Queries.bind(query, parameters).getResultList().stream().map(Row::stored).toList();
  }

  /** Refuses a new record if {@code most} already meet the condition. */
  protected void requireRoom(
      @Nullable Stored<T> current, int most, String condition, Object... parameters) {
    if (current == null && where(condition, parameters).size() >= most) {
      throw Refusal.invalid(Refusal.WHOLE_RECORD, Text.of("invalid_full", most));
    }
  }

  /** Refuses {@code field} if a record other than the one being edited meets the condition. */
  protected void requireUnique(
      String field, @Nullable Stored<T> current, String condition, Object... parameters) {
    if (where(condition, parameters).stream()
        .anyMatch(other -> current == null || other.id() != current.id())) {
      throw Refusal.invalid(field, Text.of("invalid_taken"));
    }
  }
}
