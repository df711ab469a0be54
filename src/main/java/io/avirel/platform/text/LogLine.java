package io.avirel.platform.text;

/** Outside text for the log, where a line break could pass for an entry of ours. */
public final class LogLine {
  private static final int MAX_LENGTH = 300;

  private LogLine() {}

  public static String of(String text) {
    return text.substring(0, Math.min(MAX_LENGTH, text.length())).replaceAll("[\\p{Cc}\\v]+", " ");
  }
}
