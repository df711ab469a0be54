package io.avirel.platform.jobs;

import io.avirel.platform.history.CurrentActor;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.text.Language;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** Queues jobs, and says how they stand. A subject has at most one pending job of a kind. */
@Singleton
public class JobQueue {
  private static final int MAX_PENDING = 50;
  private static final Duration BRIEFLY = Duration.ofSeconds(2);

  @Inject Sql sql;
  @Inject CurrentActor actor;
  @Inject JobRunner runner;

  /** Part of the caller's transaction. */
  public void queue(String kind, long subjectId) {
    if (sql.number("select count(*) from job where state = 'PENDING'") >= MAX_PENDING) {
      throw RefusedException.of(
          RefusedException.Reason.TOO_OFTEN,
          RefusedException.WHOLE_RECORD,
          Text.of("job_queueFull", MAX_PENDING));
    }
    sql.update(
        "insert into job (kind, subject_id, actor, language) values (?, ?, ?, ?) on conflict do nothing",
        kind,
        subjectId,
        actor.name(),
        Language.current().name());
  }

  /** Starts on the queue and waits a moment, so that short work needs no progress page. */
  public void awaitBriefly(String kind, long subjectId) {
    runner.wake();
    long deadline = System.nanoTime() + BRIEFLY.toNanos();
    while (isPending(kind, subjectId) && System.nanoTime() < deadline) {
      LockSupport.parkNanos(Duration.ofMillis(30).toNanos());
    }
  }

  public Optional<Job> latest(String kind, long subjectId) {
    return sql.first(
        "select id, state, progress, failure from job where kind = ? and subject_id = ? order by id desc limit 1",
        row ->
            new Job(
                row.getLong("id"),
                Job.JobState.valueOf(row.getString("state")),
                row.getDouble("progress"),
                row.getString("failure")),
        kind,
        subjectId);
  }

  public boolean isPending(String kind, long subjectId) {
    return latest(kind, subjectId).filter(Job::pending).isPresent();
  }

  public void cancel(String kind, long subjectId) {
    sql.update(
        "update job set cancelling = true where kind = ? and subject_id = ? and state = 'PENDING'",
        kind,
        subjectId);
    awaitBriefly(kind, subjectId);
  }
}
