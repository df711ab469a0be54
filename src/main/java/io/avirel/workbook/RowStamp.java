package io.avirel.workbook;

import io.avirel.workbook.sheets.ModelSheet;
import java.util.Optional;
import java.util.UUID;

/**
 * What a downloaded row remembers, in its last column.
 *
 * @param origin the installation and fleet that it came from
 * @param digest that of its record at the time
 */
record RowStamp(String origin, String id, String digest) {
  static final String HEADER = "stamp";

  private static final int INSTALLATION_DIGITS = 13;

  static String originOf(UUID installation, long fleetId, ModelSheet sheet) {
    return "w"
        + installation.toString().substring(0, INSTALLATION_DIGITS)
        + (sheet.sharedByFleets() ? "" : "-" + fleetId);
  }

  /** Empty for a row that did not come from there. */
  static Optional<RowStamp> read(String text, String origin) {
    String[] parts = text.split("/", -1);
    return parts.length == 3 && parts[0].equals(origin)
        ? Optional.of(new RowStamp(origin, parts[1], parts[2]))
        : Optional.empty();
  }

  String text() {
    return origin + "/" + id + "/" + digest;
  }
}
