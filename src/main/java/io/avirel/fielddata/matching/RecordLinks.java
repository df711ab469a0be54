package io.avirel.fielddata.matching;

import io.avirel.fielddata.exposure.Fitment;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.platform.web.Links;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** The addresses at which records are looked at and mended. */
public final class RecordLinks {
  private RecordLinks() {}

  public static String dataQuality(long fleetId) {
    return "/fleets/" + fleetId + "/data-quality";
  }

  public static String completePeriod(long fleetId) {
    return dataQuality(fleetId) + "#period";
  }

  public static String edit(RecordKind kind, long id) {
    return kind.home() + "/" + id + "/edit";
  }

  public static String ofPart(RecordKind kind, String partNumber) {
    return kind.home() + "?part=" + Links.encode(partNumber);
  }

  public static String ofAircraft(RecordKind kind, String registration, @Nullable YearMonth month) {
    return kind.home() + filter(registration, month);
  }

  public static String newUtilisation(String registration, YearMonth month) {
    return RecordKind.UTILISATION.home() + "/new" + filter(registration, month);
  }

  /** The form for the type's quantity and dates in the fleet. */
  public static String fitment(@Nullable Fitment entered, String partNumber, String fleetName) {
    return entered == null
        ? RecordKind.QUANTITIES.home()
            + "/new?part="
            + Links.encode(partNumber)
            + "&fleetName="
            + Links.encode(fleetName)
        : edit(RecordKind.QUANTITIES, entered.id());
  }

  private static String filter(String registration, @Nullable YearMonth month) {
    return "?aircraft=" + Links.encode(registration) + (month == null ? "" : "&month=" + month);
  }
}
