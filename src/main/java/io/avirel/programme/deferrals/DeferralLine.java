package io.avirel.programme.deferrals;

import io.avirel.fleet.mel.MelItem;
import io.avirel.systems.units.MelCategory;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One deferral as it stood on some day.
 *
 * @param closed null if it was still open then
 * @param due its last day; null for category A with no limit known
 * @param days how long it had lasted
 */
public record DeferralLine(
    long id,
    String registration,
    String melItem,
    MelItem.RepairCategory category,
    boolean extended,
    LocalDate opened,
    @Nullable LocalDate closed,
    @Nullable LocalDate due,
    long days,
    boolean overdue) {
  /**
   * A deferral lasts to the end of its last day, and B, C and D may be extended once by as much
   * again.
   */
  static LocalDate dueOf(LocalDate opened, MelCategory category, boolean extended) {
    return opened.plusDays((long) category.days() * (extended ? 2 : 1));
  }
}
