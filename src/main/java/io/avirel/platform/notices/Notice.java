package io.avirel.platform.notices;

/** One thing that waits for somebody, and the page on which they deal with it. */
public record Notice(String text, String link) {}
