package io.avirel.fielddata.exposure;

import io.avirel.fielddata.cells.Keywords;
import java.time.LocalDate;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * One row of the on-wing list.
 *
 * @param importId of the import that last wrote it; 0 after a form did
 * @param position as {@link PositionNames} writes it
 * @param installedOn as it is listed; null if it is not
 * @param removedOn the first later removal of its serial number from that aircraft, if there is one
 */
public record OnWingUnit(
    long id,
    long importId,
    AircraftLog aircraft,
    String serialNumber,
    String position,
    @Nullable LocalDate installedOn,
    double hours,
    @Nullable LocalDate removedOn) {
  /** Of two rows for one place, the later one holds. */
  public static final Comparator<OnWingUnit> OLDEST_FIRST =
      Comparator.comparing(
              OnWingUnit::installedOn, Comparator.nullsFirst(Comparator.naturalOrder()))
          .thenComparingLong(OnWingUnit::id);

  /** As listed, or else as its hours imply. */
  public @Nullable LocalDate installedOnOrImplied() {
    return installedOn == null ? aircraft.dayBeforeLatest(hours) : installedOn;
  }

  public String plainSerial() {
    return Keywords.plainCode(serialNumber);
  }

  /** Whether both rows are of one serial number, or of one position. */
  public boolean sharesPlaceWith(OnWingUnit other) {
    return (!serialNumber.isEmpty() && plainSerial().equals(other.plainSerial()))
        || (!position.isEmpty() && position.equals(other.position));
  }
}
