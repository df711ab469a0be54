package io.avirel.fielddata.records;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.avirel.fielddata.cells.TypedMonth;
import io.avirel.platform.text.Text;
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
  @RestQuery @Nullable String since;
  @RestQuery @Nullable Long inFleet;
  @RestQuery @Nullable String only;
  @RestQuery @Nullable Integer delayOver;
  @RestQuery @Nullable Boolean withoutInduced;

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

  /** The first month of a period that ends with {@link #month}. */
  public @Nullable YearMonth since() {
    return TypedMonth.parse("since", since);
  }

  /** The values, separated by commas, that the kind's first choice may have. */
  public String only() {
    return cleaned(only);
  }

  /** The values that it filters by, for a page; empty if there are none. */
  public String words() {
    return Stream.of(
            inFleet == null ? "" : Text.of("records_oneFleet"),
            part(),
            ata(),
            aircraft(),
            (cleaned(since).isEmpty() ? "" : cleaned(since) + " – ") + cleaned(month),
            only(),
            Boolean.TRUE.equals(withoutInduced) ? Text.of("records_withoutInduced") : "",
            delayOver == null ? "" : Text.of("records_delayOver", delayOver))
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
        + Links.encode(cleaned(month))
        + optional("since", since)
        + optional("inFleet", inFleet)
        + optional("only", only)
        + optional("withoutInduced", withoutInduced)
        + optional("delayOver", delayOver);
  }

  private static String optional(String name, @Nullable Object value) {
    return value == null ? "" : "&" + name + "=" + Links.encode(value.toString());
  }

  private static String cleaned(@Nullable String text) {
    return requireNonNullElse(text, "").replace("\0", "").strip();
  }
}
