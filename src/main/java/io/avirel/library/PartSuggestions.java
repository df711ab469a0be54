package io.avirel.library;

import static java.util.stream.Collectors.toSet;

import io.avirel.platform.persistence.Sql;
import io.avirel.platform.text.Text;
import io.avirel.platform.web.form.Option;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the part numbers that may fill a role, by their names, their ATA codes and the on-wing
 * list.
 */
final class PartSuggestions {
  private static final int MOST = 6;
  private static final int BY_NAME = 8;
  private static final int ON_WING = 3;
  private static final int BY_SECTION = 2;

  /** A name with one of these is not the main unit, whatever else it says. */
  private static final Set<String> ACCESSORIES =
      Set.of(
          "antenna",
          "ant",
          "panel",
          "coupler",
          "battery",
          "tray",
          "mount",
          "rack",
          "switch",
          "cable",
          "servo",
          "actuator",
          "drive",
          "indicator",
          "sensor",
          "beacon",
          "антена",
          "пульт");

  private static final String CANDIDATES =
      """
      select t.id, t.part_number, t.name, coalesce(t.ata_code, '') as ata_code,
        coalesce(t.quantity_per_aircraft, 0) as quantity, coalesce(fitted.most, 0) as on_wing
      from lru_type t left join (
        select lru_type_id, max(units) as most from (
          select lru_type_id, count(*) as units from installation i join aircraft a on a.id = i.aircraft_id
          where a.fleet_id = ? group by lru_type_id, aircraft_id) by_aircraft
        group by lru_type_id) fitted on fitted.lru_type_id = t.id
      order by lower(t.part_number)
      """;

  /**
   * {@code onWing} is the most that one of the fleet's aircraft carries; either count is 0 if
   * unknown.
   */
  record Candidate(
      long id,
      String partNumber,
      String name,
      String ataCode,
      int quantity,
      int onWing,
      Set<String> words) {
    int perAircraft() {
      return onWing > 0 ? onWing : quantity;
    }

    Option option() {
      return Option.of(
          id,
          partNumber
              + " · "
              + name
              + (onWing > 0 ? " · " + Text.of("library_onWing", onWing) : ""));
    }
  }

  /** {@code sure} is the first, if its name fits and no other part is as likely. */
  record Suggested(List<Candidate> candidates, @Nullable Candidate sure) {}

  private record ScoredCandidate(Candidate candidate, int score) {}

  private final List<Candidate> candidates;

  PartSuggestions(Sql sql, long fleetId) {
    candidates =
        sql.list(
            CANDIDATES,
            row ->
                new Candidate(
                    row.getLong("id"),
                    row.getString("part_number"),
                    row.getString("name"),
                    row.getString("ata_code"),
                    row.getInt("quantity"),
                    row.getInt("on_wing"),
                    wordsOf(row.getString("name"))),
            fleetId);
  }

  Suggested of(LibraryRole role) {
    List<Set<String>> phrases =
        role.phrases().stream()
            .map(PartSuggestions::wordsOf)
            .filter(words -> !words.isEmpty())
            .toList();
    List<ScoredCandidate> best =
        candidates.stream()
            .map(candidate -> new ScoredCandidate(candidate, score(candidate, role, phrases)))
            .filter(scored -> scored.score() > 0)
            .sorted(Comparator.comparingInt(ScoredCandidate::score).reversed())
            .limit(MOST)
            .toList();
    boolean sure =
        !best.isEmpty()
            && best.get(0).score() >= BY_NAME
            && (best.size() == 1 || best.get(1).score() < best.get(0).score());
    return new Suggested(
        best.stream().map(ScoredCandidate::candidate).toList(),
        sure ? best.get(0).candidate() : null);
  }

  /** Those on wing come first. */
  List<Option> partNumbers(int most) {
    return candidates.stream()
        .sorted(Comparator.comparing(candidate -> candidate.onWing() == 0))
        .limit(most)
        .map(candidate -> Option.of(candidate.partNumber(), candidate.name()))
        .toList();
  }

  private static int score(Candidate candidate, LibraryRole role, List<Set<String>> phrases) {
    boolean named =
        role.phrases().contains(candidate.partNumber())
            || phrases.stream().anyMatch(phrase -> fits(candidate.words(), phrase));
    int score =
        (named ? BY_NAME : 0) + (role.ataCodes().contains(candidate.ataCode()) ? BY_SECTION : 0);
    return score > 0 && candidate.onWing() > 0 ? score + ON_WING : score;
  }

  private static boolean fits(Set<String> name, Set<String> phrase) {
    return name.containsAll(phrase)
        && (!Collections.disjoint(phrase, ACCESSORIES) || Collections.disjoint(name, ACCESSORIES));
  }

  private static Set<String> wordsOf(String text) {
    return Stream.of(text.toLowerCase(Locale.ROOT).split("\\P{L}+"))
        .filter(word -> !word.isEmpty())
        .collect(toSet());
  }
}
