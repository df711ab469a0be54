package io.avirel.platform.jobs;

/** One kind of job. It runs in one transaction, so after a crash it starts again from nothing. */
public interface JobHandler {
  String kind();

  void run(long subjectId, Progress progress);
}
