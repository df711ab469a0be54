package io.avirel.admin.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.avirel.platform.jobs.JobQueue;
import io.avirel.platform.persistence.Sql;
import io.avirel.testing.TestClock;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BackupScheduleTest {
  @Inject BackupService backups;
  @Inject TestClock clock;
  @Inject Sql sql;
  @Inject JobQueue jobs;

  @BeforeEach
  @AfterEach
  void forgetScheduleAndBackups() throws IOException {
    awaitBackup();
    sql.update("update backup_schedule set hour = null, keep = 14, last_day = '-infinity'");
    for (String name : names()) {
      Files.delete(Path.of(backups.status().folder(), name));
    }
  }

  private void awaitBackup() {
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> backups.status().last() == null || !backups.status().last().pending());
  }

  private List<String> names() {
    return backups.status().files().stream().map(BackupService.StoredBackup::name).toList();
  }

  private List<String> namesAfterTickAt(String moment) {
    clock.set(moment);
    backups.queueIfDue();
    jobs.awaitBriefly("backup", 0);
    awaitBackup();
    return names();
  }

  @Test
  void aBackupWaitsForItsHourAndOneThatWasMissedIsMadeLate() {
    assertThat(namesAfterTickAt("2024-02-29T23:00:00Z")).as("with no schedule").isEmpty();
    backups.reschedule(backups.status().version(), new BackupSchedule(3, 2));

    assertThat(namesAfterTickAt("2024-03-01T02:59:59Z")).isEmpty();
    assertThat(namesAfterTickAt("2024-03-01T03:00:00Z"))
        .containsExactly("avirel-20240301-030000.zip");
    assertThat(namesAfterTickAt("2024-03-01T23:59:59Z")).hasSize(1);
    assertThat(namesAfterTickAt("2024-03-02T02:59:59Z")).hasSize(1);
    assertThat(namesAfterTickAt("2024-03-02T17:30:00Z")).hasSize(2);
    assertThat(namesAfterTickAt("2024-03-05T03:00:00Z"))
        .containsExactly("avirel-20240305-030000.zip", "avirel-20240302-173000.zip");
  }

  @Test
  void aDailyBackupIsMadeOnceAndOnlyTheNewestAreKept() throws IOException {
    clock.set("2024-03-01T00:00:00Z");
    Path folder = Files.createDirectories(Path.of(backups.status().folder()));
    Path old = Files.createFile(folder.resolve("avirel-20200101-000000.zip"));
    Path foreign = Files.createFile(folder.resolve("notes.zip"));
    Visitor admin = Visitor.loggedInAs("admin");
    assertThat(admin.submit("/backups", Map.of("hour", "24")).statusCode()).isEqualTo(422);
    assertThat(admin.submit("/backups", Map.of("hour", "0", "keep", "1")).statusCode())
        .isEqualTo(303);

    assertThat(namesAfterTickAt("2024-03-01T00:00:00Z"))
        .containsExactly("avirel-20240301-000000.zip");
    long job = backups.status().last().id();
    backups.queueIfDue();

    assertThat(backups.status().last().id()).isEqualTo(job);
    assertThat(old).doesNotExist();
    assertThat(foreign).exists();
    String link = admin.open("/backups").expectFirst("table a").attr("href");
    Path copy = Files.write(folder.resolve("copy"), admin.get(link).asByteArray());
    assertThat(BackupFile.check(copy, "").manifest().tables())
        .extracting(BackupManifest.Table::name)
        .contains("account", "removal");
  }
}
