package io.avirel.fielddata.records;

import static java.util.Objects.requireNonNullElse;

import io.avirel.platform.web.Links;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query parameters that narrow a list of records to one part number, or to one ATA chapter. */
public class RecordFilter {
  @RestQuery @Nullable String part;
  @RestQuery @Nullable String ata;

  public String part() {
    return cleaned(part);
  }

  public String ata() {
    return cleaned(ata);
  }

  /** The same filter as a query string. */
  public String query() {
    return "?part=" + Links.encode(part()) + "&ata=" + Links.encode(ata());
  }

  private static String cleaned(@Nullable String text) {
    return requireNonNullElse(text, "").replace("\0", "").strip();
  }
}
