package io.avirel.platform.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.avirel.platform.persistence.Sql;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** No handler has the kind of these jobs, so each must end before its work is looked for. */
@QuarkusTest
class JobRunnerTest {
  private static final String KIND = "unhandled";

  @Inject JobQueue jobs;
  @Inject Sql sql;

  private Job ended(long subject, int attempts, boolean cancelling) {
    sql.update(
        "insert into job (kind, subject_id, actor, language, attempts, cancelling) values (?, ?, 'admin', 'ENGLISH', ?, ?)",
        KIND,
        subject,
        attempts,
        cancelling);
    jobs.awaitBriefly(KIND, subject);
    await().atMost(Duration.ofMinutes(1)).until(() -> !jobs.isPending(KIND, subject));
    return jobs.latest(KIND, subject).orElseThrow();
  }

  @Test
  void aJobThatWasInterruptedThreeTimesIsGivenUp() {
    Job job = ended(1, 3, false);

    assertThat(job.state()).isEqualTo(Job.JobState.FAILED);
    assertThat(job.failure()).contains("interrupted 3 times");
  }

  @Test
  void aJobThatIsCancelledWhileItWaitsNeverStarts() {
    Job job = ended(2, 0, true);

    assertThat(job.state()).isEqualTo(Job.JobState.CANCELLED);
    assertThat(job.failure()).isNull();
  }
}
