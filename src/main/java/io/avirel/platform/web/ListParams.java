package io.avirel.platform.web;

import static java.util.Objects.requireNonNullElse;

import io.avirel.platform.persistence.ListQuery;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query parameters of every list. */
public class ListParams {
  private static final int PAGE_ROWS = 50;
  private static final int API_ROWS = 100;
  private static final int MAX_PAGE = 1_000_000;
  private static final int MAX_TEXT = 200;

  @RestQuery @Nullable String q;
  @RestQuery @Nullable String sort;
  @RestQuery @Nullable String page;
  @RestQuery @Nullable String size;

  public ListQuery forPage() {
    return search(PAGE_ROWS);
  }

  /** For a page that is one form, and so holds more rows. */
  public ListQuery forPage(int usualRows) {
    return search(usualRows);
  }

  public ListQuery forApi() {
    return search(API_ROWS);
  }

  private ListQuery search(int usualSize) {
    String text = requireNonNullElse(q, "").replace("\0", "").strip();
    if (text.length() > MAX_TEXT) {
      throw RefusedException.of(
          RefusedException.Reason.MALFORMED, "q", Text.of("invalid_tooLong", MAX_TEXT));
    }
    return new ListQuery(
        text,
        requireNonNullElse(sort, ""),
        count("page", page, 1, MAX_PAGE),
        count("size", size, usualSize, ListQuery.MAX_SIZE));
  }

  private static int count(String name, @Nullable String text, int usual, int most) {
    if (text == null || text.isEmpty()) {
      return usual;
    }
    int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    if (count < 1 || count > most) {
      throw RefusedException.of(
          RefusedException.Reason.MALFORMED, name, Text.of("invalid_count", most));
    }
    return count;
  }
}
