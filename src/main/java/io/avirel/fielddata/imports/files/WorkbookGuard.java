package io.avirel.fielddata.imports.files;

import io.avirel.platform.validation.RefusedException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Refuses a workbook that unpacks hugely, before any of it is held in memory. */
final class WorkbookGuard {
  private static final long MEGABYTE = 1 << 20;
  private static final long MAX_UNPACKED_MB = 600;

  /** Everything but the sheets, shared strings above all, is held in memory. */
  private static final long MAX_HELD_MB = 48;

  private static final int MAX_RATIO = 100;
  private static final int MAX_PARTS = 2_000;

  private WorkbookGuard() {}

  /** Returns the size of the sheets' XML. */
  static long check(Path file) throws IOException {
    long most = Math.min(MAX_UNPACKED_MB * MEGABYTE, 10 * MEGABYTE + MAX_RATIO * Files.size(file));
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.size() > MAX_PARTS
          || zip.stream().mapToDouble(part -> (double) part.getSize()).sum() > (double) most) {
        throw tooLarge();
      }
      long sheets = 0;
      long held = 0;
      // The sizes that a file states may be false, so each part is also measured.
      for (ZipEntry part :
          zip.stream().filter(entry -> !entry.getName().contains("/media/")).toList()) {
        boolean isSheet = part.getName().contains("worksheets/");
        try (InputStream bytes = zip.getInputStream(part)) {
          long size =
              measure(
                  bytes,
                  Math.min(most - sheets - held, isSheet ? most : MAX_HELD_MB * MEGABYTE - held),
                  isSheet);
          sheets += isSheet ? size : 0;
          held += isSheet ? 0 : size;
        }
      }
      return sheets;
    }
  }

  /** A sheet is read a row at a time, so no row may be huge either. */
  private static long measure(InputStream bytes, long most, boolean isSheet) throws IOException {
    long size = 0;
    long sinceRow = 0;
    for (byte[] block = bytes.readNBytes(1 << 16);
        block.length > 0;
        block = bytes.readNBytes(1 << 16)) {
      size += block.length;
      String text = new String(block, StandardCharsets.ISO_8859_1);
      sinceRow =
          !isSheet || text.contains("<row") || text.contains(":row") ? 0 : sinceRow + block.length;
      if (size > most || sinceRow > 8 * MEGABYTE) {
        throw tooLarge();
      }
    }
    return size;
  }

  private static RefusedException tooLarge() {
    return TableFile.unreadable("file_unpacksHugely", MAX_UNPACKED_MB, MAX_RATIO, MAX_HELD_MB);
  }
}
