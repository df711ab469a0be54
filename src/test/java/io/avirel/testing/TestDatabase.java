package io.avirel.testing;

import io.avirel.platform.postgres.EmbeddedDatabase;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Gives all in-process tests one embedded database, started just as the product starts its own. */
@QuarkusTestResource(TestDatabase.class)
public class TestDatabase implements QuarkusTestResourceLifecycleManager {
  private EmbeddedDatabase database;

  @Override
  public Map<String, String> start() {
    try {
      database =
          EmbeddedDatabase.start(
              Files.createTempDirectory(Path.of("target").toAbsolutePath(), "home"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    Map<String, String> settings = new HashMap<>(database.settings());
    settings.put("avirel.admin.password", Client.PASSWORD);
    settings.put("avirel.backup.folder", Path.of("target", Client.unique("backups")).toString());
    settings.put("avirel.admin.token", Client.ADMIN_TOKEN);
    return settings;
  }

  @Override
  public void stop() {
    database.close();
  }
}
