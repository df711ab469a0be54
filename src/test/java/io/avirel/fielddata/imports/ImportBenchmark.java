package io.avirel.fielddata.imports;

import io.avirel.testing.Client;
import io.avirel.testing.ExternalDatabase;
import io.avirel.testing.Organisation;
import io.avirel.testing.PackagedApp;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.regex.Pattern;
import org.postgresql.PGConnection;

/**
 * Imports removals through the packaged app's API, and then copies the same rows into the same
 * table, emptied.
 */
public final class ImportBenchmark {
  private static final String COLUMNS =
      "removal (date, aircraft_id, lru_type_id, serial_number, position, hours_since_installation, reason, finding, note)";

  private ImportBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Organisation organisation = new Organisation(Integer.parseInt(arguments[0]));
    Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "benchmark");
    try (ExternalDatabase database = new ExternalDatabase(folder);
        PackagedApp app = PackagedApp.startForBenchmark(database.settings());
        Connection connection = database.connect()) {
      Client.ok(app.api().upload("aircraft", organisation.aircraft()));
      Client.ok(app.api().upload("lru-types", organisation.lruTypes()));
      String file = organisation.removals();
      long start = System.nanoTime();
      Client.ok(app.api().upload("removals", file));
      double imported = (System.nanoTime() - start) / 1e9;
      app.kill();

      database.run("truncate removal; checkpoint");
      // The rows in the file's order, with ids for names; ids count from 1.
      String rows =
          Pattern.compile("(XX|PN)-(\\d+)")
              .matcher(file)
              .replaceAll(name -> Integer.toString(1 + Integer.parseInt(name.group(2))));
      start = System.nanoTime();
      long count =
          connection
              .unwrap(PGConnection.class)
              .getCopyAPI()
              .copyIn(
                  "copy " + COLUMNS + " from stdin (format csv, header)", new StringReader(rows));
      double copied = (System.nanoTime() - start) / 1e9;
      System.out.printf(
          "%d removals: import %.1f s, COPY %.1f s, ratio %.2f%n",
          count, imported, copied, imported / copied);
    }
  }
}
