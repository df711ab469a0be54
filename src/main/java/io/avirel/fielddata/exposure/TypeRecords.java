package io.avirel.fielddata.exposure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The records of one LRU type, its alternates included, in one fleet. They are filled once, by
 * {@link RecordsLoader}.
 */
public final class TypeRecords {
  static final TypeRecords NONE = new TypeRecords();

  private final List<RemovalEntry> removals = new ArrayList<>(1);
  private final List<OnWingUnit> onWing = new ArrayList<>(0);
  private @Nullable Fitment fitment;

  public List<RemovalEntry> removals() {
    return Collections.unmodifiableList(removals);
  }

  public List<OnWingUnit> onWing() {
    return Collections.unmodifiableList(onWing);
  }

  public @Nullable Fitment fitment() {
    return fitment;
  }

  void add(RemovalEntry removal) {
    removals.add(removal);
  }

  void add(OnWingUnit unit) {
    onWing.add(unit);
  }

  void set(Fitment entered) {
    fitment = entered;
  }
}
