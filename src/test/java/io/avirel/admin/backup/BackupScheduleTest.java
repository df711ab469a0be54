package io.avirel.admin.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.avirel.platform.jobs.Job;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BackupScheduleTest {
  @Inject BackupService backups;

  @Test
  void aDailyBackupIsMadeOnceAndOnlyTheNewestAreKept() throws IOException {
    Path folder = Files.createDirectories(Path.of(backups.status().folder()));
    Path old = Files.createFile(folder.resolve("avirel-20200101-000000.zip"));
    Path foreign = Files.createFile(folder.resolve("notes.zip"));
    Visitor admin = Visitor.loggedInAs("admin");
    assertThat(admin.submit("/backups", Map.of("hour", "24")).statusCode()).isEqualTo(422);
    assertThat(admin.submit("/backups", Map.of("hour", "0", "keep", "1")).statusCode())
        .isEqualTo(303);

    backups.queueIfDue();
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> backups.status().last().state() == Job.JobState.DONE);
    long job = backups.status().last().id();
    backups.queueIfDue();

    assertThat(backups.status().last().id()).isEqualTo(job);
    assertThat(old).doesNotExist();
    assertThat(foreign).exists();
    String link = admin.open("/backups").expectFirst("table a").attr("href");
    Path copy = Files.write(folder.resolve("copy"), admin.get(link).asByteArray());
    assertThat(BackupFile.check(copy).manifest().tables())
        .extracting(BackupManifest.Table::name)
        .contains("account", "removal");
  }
}
