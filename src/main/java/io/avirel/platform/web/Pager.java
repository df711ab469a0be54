package io.avirel.platform.web;

import static java.util.stream.Collectors.toMap;

import io.avirel.platform.persistence.ListQuery;
import io.avirel.platform.persistence.Slice;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.util.Map;

/**
 * The links around a list: its sortable headings and its pages.
 *
 * @param path the list's address, with any filters that the links must keep
 */
public record Pager(String path, ListQuery search, long total) {
  public static Pager of(String path, ListQuery listQuery, Slice<?> slice) {
    return new Pager(path, listQuery, slice.total());
  }

  /** The filters in the path. A search form must repeat them: browsers drop its action's query. */
  public Map<String, String> filters() {
    return new QueryStringDecoder(path)
        .parameters().entrySet().stream()
            .collect(toMap(Map.Entry::getKey, filter -> filter.getValue().get(0)));
  }

  /** The list's filters and search as a query string, for its export. */
  public String query() {
    return (path.contains("?") ? path.substring(path.indexOf('?')) + "&" : "?")
        + "q="
        + Links.encode(search.text())
        + "&sort="
        + Links.encode(search.sort());
  }

  public long first() {
    return Math.min(total, (search.page() - 1L) * search.size() + 1);
  }

  public long last() {
    return Math.min(total, (long) search.page() * search.size());
  }

  public String previous() {
    return search.page() > 1 ? link(search.sort(), search.page() - 1) : "";
  }

  public String next() {
    return last() < total ? link(search.sort(), search.page() + 1) : "";
  }

  /** The address of this very page of the list. */
  public String here() {
    return link(search.sort(), search.page());
  }

  public String sortLink(String column) {
    return link(search.sort().equals(column) ? "-" + column : column, 1);
  }

  /** The value of {@code aria-sort} for a column. */
  public String direction(String column) {
    if (search.sort().equals(column)) {
      return "ascending";
    }
    return search.sort().equals("-" + column) ? "descending" : "none";
  }

  private String link(String sort, int page) {
    return path
        + (path.contains("?") ? "&" : "?")
        + "q="
        + Links.encode(search.text())
        + "&sort="
        + Links.encode(sort)
        + "&page="
        + page;
  }
}
