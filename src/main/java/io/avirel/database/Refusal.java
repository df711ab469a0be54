package io.avirel.database;

import static java.util.stream.Collectors.joining;

import io.avirel.text.Text;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Why a request was not carried out, in words for the user. Thrown before anything is kept. */
public final class Refusal extends RuntimeException {
  /** The key of a cause that belongs to no one field. */
  public static final String WHOLE_RECORD = "";

  private static final long serialVersionUID = 1;

  /** The kinds of refusal, with their HTTP statuses. */
  public enum Kind {
    MALFORMED(400),
    FORBIDDEN(403),
    NOT_FOUND(404),
    CONFLICT(409),
    GONE(410),
    INVALID(422),
    VERSION_REQUIRED(428),
    TOO_OFTEN(429);

    private final int status;

    Kind(int status) {
      this.status = status;
    }

    public int status() {
      return status;
    }
  }

  private final Kind kind;
  private final transient Map<String, String> causes;

  private Refusal(Kind kind, Map<String, String> causes) {
    super(
        causes.entrySet().stream()
            .map(
                cause ->
                    cause.getKey().isEmpty()
                        ? cause.getValue()
                        : cause.getKey() + ": " + cause.getValue())
            .collect(joining(" ")));
    this.kind = kind;
    this.causes = causes;
  }

  public static Refusal of(Kind kind, String field, String cause) {
    return new Refusal(kind, Map.of(field, cause));
  }

  public static Refusal invalid(String field, String cause) {
    return of(Kind.INVALID, field, cause);
  }

  public static Refusal invalid(Map<String, String> causes) {
    return new Refusal(Kind.INVALID, new TreeMap<>(causes));
  }

  public static Refusal conflict(String cause) {
    return of(Kind.CONFLICT, WHOLE_RECORD, cause);
  }

  public static Refusal notFound() {
    return of(Kind.NOT_FOUND, WHOLE_RECORD, Text.of("error_404_detail"));
  }

  /** Refuses a deletion if anything, given by name, still uses the record. */
  public static void ifUsedBy(List<String> users) {
    if (!users.isEmpty()) {
      throw conflict(Text.of("conflict_inUse", someOf(users)));
    }
  }

  /** The first few names, for a message. */
  public static String someOf(List<String> names) {
    String first = names.stream().limit(5).collect(joining("; "));
    return names.size() > 5 ? Text.of("andMore", first, names.size() - 5) : first;
  }

  public Kind kind() {
    return kind;
  }

  /** The cause for each field, by its path, such as {@code modes[1].share}. */
  public Map<String, String> causes() {
    return causes;
  }
}
