package io.avirel.fielddata.records;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.avirel.fielddata.cells.TypedMonth;
import io.avirel.platform.web.Links;
import java.time.YearMonth;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query parameters that narrow a list of records, and that a new record's form starts from. */
public class RecordFilter {
  @RestQuery @Nullable String part;
  @RestQuery @Nullable String ata;
  @RestQuery @Nullable String aircraft;
  @RestQuery @Nullable String month;

  public String part() {
    return cleaned(part);
  }

  public String ata() {
    return cleaned(ata);
  }

  public String aircraft() {
    return cleaned(aircraft);
  }

  public @Nullable YearMonth month() {
    return TypedMonth.parse("month", month);
  }

  /** The values that it filters by, for a page; empty if there are none. */
  public String words() {
    return Stream.of(part(), ata(), aircraft(), cleaned(month))
        .filter(value -> !value.isEmpty())
        .collect(joining(" · "));
  }

  /** The same filter as a query string. */
  public String query() {
    return "?part="
        + Links.encode(part())
        + "&ata="
        + Links.encode(ata())
        + "&aircraft="
        + Links.encode(aircraft())
        + "&month="
        + Links.encode(cleaned(month));
  }

  private static String cleaned(@Nullable String text) {
    return requireNonNullElse(text, "").replace("\0", "").strip();
  }
}
