package io.avirel.programme.figures;

import io.avirel.fleet.alerts.ProgrammeSettings;
import io.avirel.platform.text.Text;
import java.util.List;

/** What the programme counts. The first four are counted by ATA code. */
public enum Measure {
  PILOT_REPORTS,
  MAINTENANCE_REPORTS,
  INTERRUPTIONS,
  REMOVALS,
  /** The unscheduled removals of one LRU type, per unit hour. */
  TYPE_REMOVALS,
  /** All reports on one aircraft and ATA section. */
  REPEAT_DEFECT;

  public static final List<Measure> BY_ATA_CODE =
      List.of(PILOT_REPORTS, MAINTENANCE_REPORTS, INTERRUPTIONS, REMOVALS);

  /** What its rate is per. */
  public String unit(ProgrammeSettings settings) {
    return Text.of(
        switch (this) {
          case TYPE_REMOVALS -> "programme_perUnitHours";
          case REPEAT_DEFECT -> "RateBasis_HOURS";
          default -> Text.key(settings.basis());
        });
  }
}
