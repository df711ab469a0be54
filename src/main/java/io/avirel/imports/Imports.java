package io.avirel.imports;

import static java.util.Objects.requireNonNull;

import io.avirel.audit.Actor;
import io.avirel.audit.History;
import io.avirel.audit.Snapshot;
import io.avirel.database.Refusal;
import io.avirel.database.Search;
import io.avirel.database.Slice;
import io.avirel.database.Sql;
import io.avirel.jobs.JobHandler;
import io.avirel.jobs.Jobs;
import io.avirel.jobs.Progress;
import io.avirel.records.Cell;
import io.avirel.records.Ledger;
import io.avirel.records.RecordKind;
import io.avirel.text.Text;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;

/** An import's course: uploaded, read, stored, and perhaps undone. */
@ApplicationScoped
public class Imports implements JobHandler {
  static final String JOB = "import";

  /** Imports are stored and undone one at a time. */
  static final String LOCK = "avirel.import";

  private static final int MAX_DRAFTS = 20;
  private static final Duration DRAFT_LIFE = Duration.ofDays(7);

  @Inject Importer importer;
  @Inject TypeImports typeImports;
  @Inject Uploads uploads;
  @Inject Jobs jobs;
  @Inject History history;
  @Inject Actor actor;
  @Inject Clock clock;
  @Inject Sql sql;

  public Import get(long id) {
    return row(id).data();
  }

  Slice<Import> list(Search search) {
    PanacheQuery<ImportRow> query =
        ImportRow.find(Search.inAnyOf("fileName", "actor") + " order by id desc", search.pattern());
    return search.run(query).map(ImportRow::data);
  }

  /** Stores the file at once, or refuses it whole. */
  @Transactional
  public Import storeNow(RecordKind kind, String fileName, Settings settings, InputStream bytes) {
    try (Uploads.Spool spool = uploads.spool(bytes)) {
      Import upload = create(kind, fileName, settings);
      Preview preview = importer.run(spool.path(), upload, true, Progress.UNWATCHED);
      if (preview.counts() == null) {
        throw new RefusedImport(preview);
      }
      finish(upload.id(), Import.Status.STORED, preview);
      return get(upload.id());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Keeps the file as a draft, and queues its first reading. */
  @Transactional(rollbackOn = IOException.class)
  long draft(RecordKind kind, String fileName, Settings settings, Path file) throws IOException {
    if (ImportRow.count("status", Import.Status.DRAFT) >= MAX_DRAFTS) {
      throw Refusal.conflict(Text.of("import_tooManyDrafts", MAX_DRAFTS));
    }
    long id = create(kind, fileName, settings).id();
    uploads.keep(id, file);
    jobs.queue(JOB, id);
    return id;
  }

  /**
   * Queues another reading. A second click, while one is under way or after it is stored, does
   * nothing.
   */
  @Transactional
  void readAgain(long id, Settings settings, boolean store) {
    if (!jobs.isPending(JOB, id) && lock(id).data().status() == Import.Status.DRAFT) {
      row(id).prepare(settings, store);
      jobs.queue(JOB, id);
    }
  }

  @Transactional
  void discard(long id) {
    if (jobs.isPending(JOB, id) || lock(id).data().status() != Import.Status.DRAFT) {
      throw Refusal.conflict(Text.of("import_notDraft"));
    }
    row(id).delete();
  }

  @Transactional
  Import undo(long id) {
    sql.lock(LOCK);
    Import upload = lock(id).data();
    if (upload.status() != Import.Status.STORED) {
      throw Refusal.conflict(Text.of("import_notStored"));
    } else if (upload.kind() == RecordKind.LRU_TYPES) {
      typeImports.undo(id);
    } else {
      LedgerDestination.undo(sql, upload.kind(), id);
    }
    sql.update("delete from import_change where import_id = ?", id);
    row(id).finish(Import.Status.UNDONE, upload.preview());
    history.deleted(snapshot(upload));
    return get(id);
  }

  @Override
  public String kind() {
    return JOB;
  }

  @Override
  public void run(long id, Progress progress) {
    boolean store = row(id).storing();
    try (Uploads.Spool spool = uploads.spool(id)) {
      Preview preview = importer.run(spool.path(), get(id), store, progress);
      finish(
          id,
          store && preview.counts() != null ? Import.Status.STORED : Import.Status.DRAFT,
          preview);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Scheduled(every = "6h", delayed = "5m")
  @Transactional
  void dropOldDrafts() {
    ImportRow.delete(
        "status = ?1 and at < ?2", Import.Status.DRAFT, clock.instant().minus(DRAFT_LIFE));
  }

  private Import create(RecordKind kind, String fileName, Settings settings) {
    String name = Cell.of(fileName).text();
    ImportRow row =
        new ImportRow(
            kind,
            name.substring(0, Math.min(200, name.length())),
            actor.name(),
            clock.instant().truncatedTo(ChronoUnit.SECONDS),
            settings);
    row.persistAndFlush();
    return row.data();
  }

  private void finish(long id, Import.Status status, Preview preview) {
    row(id).finish(status, preview);
    if (status == Import.Status.STORED) {
      uploads.drop(id);
      history.created(snapshot(get(id)));
    }
  }

  private static Snapshot snapshot(Import upload) {
    return Snapshot.of(
            Ledger.HISTORY,
            "import",
            upload.fileName(),
            requireNonNull(requireNonNull(upload.preview()).counts()))
        .with("kind", Text.label(upload.kind()));
  }

  private static ImportRow row(long id) {
    return ImportRow.<ImportRow>findByIdOptional(id).orElseThrow(Refusal::notFound);
  }

  private static ImportRow lock(long id) {
    return ImportRow.<ImportRow>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
        .orElseThrow(Refusal::notFound);
  }
}
