package io.avirel.fielddata.imports.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells a text file's encoding from its bytes, where they leave no doubt. */
public final class Encodings {
  public static final Charset CYRILLIC = Charset.forName("windows-1251");
  public static final Charset WESTERN = Charset.forName("windows-1252");

  /** The names to offer when the encoding has to be asked for. */
  public static final List<String> USUAL =
      List.of(
          "UTF-8",
          "UTF-16",
          "windows-1250",
          "windows-1251",
          "windows-1252",
          "windows-1254",
          "windows-1257",
          "x-MacRoman");

  private static final int SAMPLE_BYTES = 1 << 20;
  private static final Pattern FOREIGN_WORD =
      Pattern.compile("[A-Za-z]{0,40}[^\\p{ASCII}][A-Za-z\\P{ASCII}]{0,80}");
  private static final String SIGNS = "«»№°±·–—‘’“”„…€µ§©®\u00a0";
  private static final Pattern CYRILLIC_WORD =
      Pattern.compile("[А-ЯЁЄІЇҐI]+|[А-ЯЁЄІЇҐI]?[а-яёєіїґi]+");
  private static final Pattern WESTERN_WORD =
      Pattern.compile("(?=.*[A-Za-z])(?!.*\\P{ASCII}{3})[A-Za-zÀ-ÿŒœŠšŽž²³]+");

  private Encodings() {}

  /** Empty if the file is in a code page. */
  static Optional<Charset> unicode(Path file) throws IOException {
    try (InputStream input = new BufferedInputStream(Files.newInputStream(file))) {
      byte[] start = input.readNBytes(2);
      int mark = start.length < 2 ? -1 : (start[0] & 0xff) << 8 | (start[1] & 0xff);
      if (mark == 0xfffe || (mark > 0 && (mark & 0xff) == 0)) {
        return Optional.of(StandardCharsets.UTF_16LE);
      } else if (mark == 0xfeff || (mark > 0 && mark < 0x80)) {
        return Optional.of(StandardCharsets.UTF_16BE);
      } else if (mark == 0xefbb) {
        return Optional.of(UTF_8);
      }
    }
    String asUtf8 = new String(nonAsciiLines(file), UTF_8);
    long broken = asUtf8.chars().filter(letter -> letter == 0xfffd).count();
    // A few stray bytes among sound UTF-8 are reported in their cells.
    if (broken == 0 || asUtf8.chars().filter(letter -> letter > 0x7f).count() > 5 * broken) {
      return Optional.of(UTF_8);
    }
    return Optional.empty();
  }

  /** Refuses a file whose code page cannot be told. */
  static Charset of(Path file) throws IOException {
    Optional<Charset> unicode = unicode(file);
    if (unicode.isPresent()) {
      return unicode.get();
    }
    byte[] sample = nonAsciiLines(file);
    double cyrillic = plausibleShare(new String(sample, CYRILLIC), CYRILLIC_WORD);
    double western = plausibleShare(new String(sample, WESTERN), WESTERN_WORD);
    boolean cyrillicHasWords =
        Pattern.compile("\\p{IsCyrillic}{3}").matcher(new String(sample, CYRILLIC)).find();
    if (cyrillic >= 0.9 && western < 0.5 && cyrillicHasWords) {
      return CYRILLIC;
    } else if (western >= 0.7
        && !cyrillicHasWords
        && western > cyrillic
        && !WesternSpelling.isGarbled(
            FOREIGN_WORD
                .matcher(new String(sample, WESTERN))
                .results()
                .map(word -> word.group())
                .distinct()
                .toList())) {
      return WESTERN;
    }
    throw TableFile.unreadable("file_encoding");
  }

  static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw RefusedException.invalid(
          "encoding", Text.of("invalid_oneOf", String.join(", ", USUAL)));
    }
  }

  private static double plausibleShare(String text, Pattern plausible) {
    String words = text.replaceAll("[" + SIGNS + "]", " ");
    return FOREIGN_WORD
        .matcher(words)
        .results()
        .mapToInt(word -> plausible.matcher(word.group()).matches() ? 1 : 0)
        .average()
        // With no letters outside ASCII, only signs such as a no-break space, the two code pages
        // mostly agree.
        .orElse(plausible.equals(text.contains("№") ? CYRILLIC_WORD : WESTERN_WORD) ? 1 : 0);
  }

  /** The stretches of the file that are not ASCII throughout; the first accent may come late. */
  private static byte[] nonAsciiLines(Path file) throws IOException {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    try (InputStream input = Files.newInputStream(file)) {
      for (byte[] block = input.readNBytes(1 << 16);
          block.length > 0 && sample.size() < SAMPLE_BYTES;
          block = input.readNBytes(1 << 16)) {
        int bits = 0;
        for (byte one : block) {
          bits |= one;
        }
        if (bits < 0) {
          sample.write(block);
        }
      }
    }
    return sample.toByteArray();
  }
}
