package io.avirel.fielddata.imports;

import io.avirel.platform.persistence.Sql;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Files on their way in: on disk while they are read, and in the database while they are drafts.
 */
@Singleton
public class UploadStore {
  private static final int PIECE_BYTES = 1 << 20;
  private static final int AT_ONCE = 2;
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  /**
   * A temporary file. Only a few may be open at once, which limits the memory that reading them
   * takes.
   */
  public final class Spool implements AutoCloseable {
    private final Path path;

    private Spool(Path path) {
      this.path = path;
    }

    public Path path() {
      return path;
    }

    @Override
    public void close() throws IOException {
      turns.release();
      Files.deleteIfExists(path);
    }
  }

  @Inject Sql sql;

  private final Semaphore turns = new Semaphore(AT_ONCE, true);

  public Spool spool(InputStream bytes) throws IOException {
    return spool(file -> bytes.transferTo(file));
  }

  Spool spool(long importId) throws IOException {
    return spool(
        file -> {
          for (int piece :
              sql.list(
                  "select piece from import_file where import_id = ? order by 1",
                  row -> row.getInt("piece"),
                  importId)) {
            file.write(
                sql.first(
                        "select bytes from import_file where import_id = ? and piece = ?",
                        row -> row.getBytes("bytes"),
                        importId,
                        piece)
                    .orElseThrow());
          }
        });
  }

  private Spool spool(StreamingOutput content) throws IOException {
    Path path = Files.createTempFile("avirel", ".upload");
    boolean taken = false;
    try {
      try (OutputStream file = Files.newOutputStream(path)) {
        content.write(file);
      }
      taken = turns.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } finally {
      if (!taken) {
        Files.delete(path);
      }
    }
    if (!taken) {
      throw RefusedException.of(
          RefusedException.Reason.TOO_OFTEN,
          RefusedException.WHOLE_RECORD,
          Text.of("import_busy", AT_ONCE));
    }
    return new Spool(path);
  }

  void keep(long importId, Path file) throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      int piece = 0;
      for (byte[] block = bytes.readNBytes(PIECE_BYTES);
          block.length > 0;
          block = bytes.readNBytes(PIECE_BYTES)) {
        sql.update("insert into import_file values (?, ?, ?)", importId, piece++, block);
      }
    }
  }

  void drop(long importId) {
    sql.update("delete from import_file where import_id = ?", importId);
  }
}
