package io.avirel.platform.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.avirel.testing.Client;
import io.avirel.testing.ExternalDatabase;
import io.avirel.testing.Hangar;
import io.avirel.testing.PackagedApp;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DurabilityIT {
  private static final Map<String, String> NO_PASSWORD = Map.of("AVIREL_ADMIN_PASSWORD", "");

  @Test
  void dataSurvivesAHardKillAndComesBackWithNoManualStep(@TempDir Path folder) throws Exception {
    PackagedApp first = PackagedApp.start(folder, NO_PASSWORD);
    long fleet = new Hangar(first.api()).fleet;
    Matcher password = Pattern.compile("The password for \\S+ is (\\S+)").matcher(first.output());
    first.kill();

    try (PackagedApp second = PackagedApp.start(folder, NO_PASSWORD);
        PackagedApp rival = PackagedApp.start(folder, NO_PASSWORD)) {
      assertThat(second.api().get("/fleets/" + fleet).get("aircraft").asInt()).isEqualTo(12);
      assertThat(password.find()).isTrue();
      assertThat(second.output()).contains(second.base()).doesNotContain("password");
      Client.ok(
          second
              .api()
              .put(
                  "/profile/password",
                  0,
                  Map.of("current", password.group(1), "password", Client.PASSWORD)));
      assertThat(rival.output()).contains("another Avirel is running");
      assertThat(second.isReady()).isTrue();
    }
    assertThat(folder.resolve("home/database/data/postmaster.pid")).doesNotExist();

    try (PackagedApp reset =
        PackagedApp.start(
            folder,
            Map.of("AVIREL_ADMIN_PASSWORD", "", "AVIREL_ADMIN_TOKEN", "x"),
            "--reset-admin-password",
            "--demo")) {
      assertThat(reset.output()).contains("The password for", "AVIREL_ADMIN_TOKEN has under 20");
      Client.refused(401, reset.api().request().get("/fleets"));
      assertThat(new Client(reset.base(), "x").get("/fleets").get("total").asInt())
          .as("the demo keeps out of real data")
          .isEqualTo(1);
    }

    Files.writeString(folder.resolve("home/database/data/PG_VERSION"), "16");
    assertThatThrownBy(() -> EmbeddedDatabase.start(folder.resolve("home")))
        .hasMessageContaining("PostgreSQL 16");
  }

  @Test
  void theEmbeddedServerIsDurableAndClosed(@TempDir Path folder) throws Exception {
    try (ExternalDatabase server = new ExternalDatabase(folder)) {
      assertThatThrownBy(
              () ->
                  DriverManager.getConnection(
                          server.settings().get("QUARKUS_DATASOURCE_JDBC_URL"), "postgres", "guess")
                      .close())
          .hasMessageContaining("password");
      assertThat(
              server.run(
                  "select concat_ws(' ', current_setting('fsync'), current_setting('synchronous_commit'), current_setting('listen_addresses'), lower('БЛОК'))"))
          .containsExactly("on on 127.0.0.1 блок");

      server.run("create database plain template template0 locale_provider libc locale 'C'");
      String url = server.settings().get("QUARKUS_DATASOURCE_JDBC_URL");
      String password = server.settings().get("QUARKUS_DATASOURCE_PASSWORD");
      assertThat(ExternalServer.prepare(url, "postgres", password)).isEmpty();
      assertThatThrownBy(
              () ->
                  ExternalServer.prepare(
                      url.replaceFirst("postgres$", "plain"), "postgres", password))
          .hasMessageContaining("Cyrillic");
      assertThatThrownBy(
              () -> ExternalServer.prepare(url + "?currentSchema=absent", "postgres", password))
          .hasMessageContaining("create schema");
    }
  }
}
