package io.avirel.fielddata.imports.formats;

import io.avirel.platform.validation.RefusedException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Refuses a workbook that is huge or unpacks hugely, before any of it is held in memory. */
final class WorkbookGuard {
  static final String ODS_CONTENT = "content.xml";

  private static final Pattern ROW = Pattern.compile("<row|:row|table-row");
  private static final long MEGABYTE = 1 << 20;
  private static final long MAX_UNPACKED_MB = 600;

  /** Everything but the sheets, shared strings above all, is held in memory. */
  private static final long MAX_HELD_MB = 48;

  private static final int MAX_RATIO = 100;
  private static final int MAX_PARTS = 2_000;

  private WorkbookGuard() {}

  /** Returns the size of the sheets' XML. */
  static long checkArchive(Path file) throws IOException {
    long most = Math.min(MAX_UNPACKED_MB * MEGABYTE, 10 * MEGABYTE + MAX_RATIO * Files.size(file));
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.size() > MAX_PARTS
          || zip.stream().mapToDouble(part -> (double) part.getSize()).sum() > (double) most) {
        throw tooLarge();
      }
      long sheets = 0;
      long held = 0;
      // The sizes that a file states may be false, so each part is also measured.
      for (ZipEntry part : zip.stream().filter(WorkbookGuard::isMeasured).toList()) {
        boolean isSheet = !isHeld(part);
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

  /** Pictures are never read. */
  static boolean isMeasured(ZipEntry part) {
    return !part.getName().contains("/media/") && !part.getName().startsWith("Pictures/");
  }

  static boolean isHeld(ZipEntry part) {
    return isMeasured(part)
        && !part.getName().contains("worksheets/")
        && !part.getName().equals(ODS_CONTENT);
  }

  static void checkSize(Path file, String format, int mostMegabytes) throws IOException {
    if (Files.size(file) > mostMegabytes * MEGABYTE) {
      throw Spreadsheet.refusal("file_formatLimit", format, mostMegabytes);
    }
  }

  /** For a format that is not packed, but is read a row at a time. Returns the file's size. */
  static long checkMarkup(Path file, String format, int mostMegabytes, Pattern row)
      throws IOException {
    checkSize(file, format, mostMegabytes);
    long sinceRow = 0;
    try (InputStream bytes = Files.newInputStream(file)) {
      for (byte[] block = bytes.readNBytes(1 << 16);
          block.length > 0;
          block = bytes.readNBytes(1 << 16)) {
        // Without its zero bytes, UTF-16 markup reads as ASCII.
        String text = new String(block, StandardCharsets.ISO_8859_1).replace("\0", "");
        sinceRow = row.matcher(text).find() ? 0 : sinceRow + block.length;
        if (sinceRow > 2 * MEGABYTE) {
          throw Spreadsheet.refusal("file_tooIntricate");
        }
      }
    }
    return Files.size(file);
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
      sinceRow = !isSheet || ROW.matcher(text).find() ? 0 : sinceRow + block.length;
      if (size > most || sinceRow > 8 * MEGABYTE) {
        throw tooLarge();
      }
    }
    return size;
  }

  private static RefusedException tooLarge() {
    return Spreadsheet.refusal("file_unpacksHugely", MAX_UNPACKED_MB, MAX_RATIO, MAX_HELD_MB);
  }
}
