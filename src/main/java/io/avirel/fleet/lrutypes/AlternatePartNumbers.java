package io.avirel.fleet.lrutypes;

import static java.util.stream.Collectors.toMap;

import io.avirel.platform.persistence.Sql;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The part numbers that count as another LRU type. An alternate may be only a number, or a stored
 * type of its own.
 */
@Singleton
public class AlternatePartNumbers {
  private static final String LISTED =
      """
      select t.id, t.part_number, alternate from lru_type t, jsonb_array_elements_text(t.alternate_part_numbers) alternate
      where t.alternate_part_numbers <> '[]'
      """;

  private record Listing(long typeId, String partNumber, String alternate) {}

  @Inject Sql sql;

  /** By each alternate number in upper case, the id of the type that lists it. */
  public Map<String, Long> typeIds() {
    return listings().stream()
        .collect(
            toMap(
                listing -> listing.alternate().toUpperCase(Locale.ROOT),
                Listing::typeId,
                Math::min));
  }

  /** By the id of each stored type that is an alternate, the id of the type that lists it. */
  public Map<Long, Long> mainTypeIds() {
    return sql
        .list(
            "select other.id as alternate_id, listed.id as main_id from ("
                + LISTED
                + ") listed join lru_type other on lower(other.part_number) = lower(listed.alternate)",
            row -> Map.entry(row.getLong("alternate_id"), row.getLong("main_id")))
        .stream()
        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, Math::min));
  }

  /** Each number belongs to one type, and an alternate has no alternates of its own. */
  void check(LruType type, @Nullable Long typeId) {
    if (type.alternatePartNumbers().isEmpty()) {
      return;
    }
    Set<String> numbers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    numbers.add(type.partNumber());
    for (String alternate : type.alternatePartNumbers()) {
      if (!numbers.add(alternate)) {
        throw refusal(Text.of("invalid_alternateTwice", alternate));
      }
    }
    for (Listing listing : listings()) {
      if (Objects.equals(typeId, listing.typeId())) {
        continue;
      }
      if (numbers.contains(listing.alternate())) {
        throw refusal(Text.of("invalid_alternateTaken", listing.alternate(), listing.partNumber()));
      } else if (numbers.contains(listing.partNumber())) {
        throw refusal(Text.of("invalid_alternateHasOwn", listing.partNumber()));
      }
    }
  }

  private List<Listing> listings() {
    return sql.list(
        LISTED,
        row ->
            new Listing(
                row.getLong("id"), row.getString("part_number"), row.getString("alternate")));
  }

  private static RefusedException refusal(String cause) {
    return RefusedException.invalid("alternatePartNumbers", cause);
  }
}
