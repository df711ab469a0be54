package io.avirel.platform.validation;

import static java.util.stream.Collectors.joining;

import io.avirel.platform.text.Text;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Why a request was not carried out, in words for the user. Thrown before anything is kept. */
public final class RefusedException extends RuntimeException {
  /** The key of a cause that belongs to no one field. */
  public static final String WHOLE_RECORD = "";

  private static final long serialVersionUID = 1;

  /** The kinds of refusal, with their HTTP statuses. */
  public enum Reason {
    MALFORMED(400),
    FORBIDDEN(403),
    NOT_FOUND(404),
    CONFLICT(409),
    GONE(410),
    INVALID(422),
    VERSION_REQUIRED(428),
    TOO_OFTEN(429);

    private final int status;

    Reason(int status) {
      this.status = status;
    }

    public int status() {
      return status;
    }
  }

  private final Reason reason;
  private final transient Map<String, String> causes;

  private RefusedException(Reason kind, Map<String, String> causes) {
    super(
        causes.entrySet().stream()
            .map(
                cause ->
                    cause.getKey().isEmpty()
                        ? cause.getValue()
                        : cause.getKey() + ": " + cause.getValue())
            .collect(joining(" ")));
    this.reason = kind;
    this.causes = causes;
  }

  public static RefusedException of(Reason kind, String field, String cause) {
    return new RefusedException(kind, Map.of(field, cause));
  }

  public static RefusedException invalid(String field, String cause) {
    return of(Reason.INVALID, field, cause);
  }

  public static RefusedException invalid(Map<String, String> causes) {
    return new RefusedException(Reason.INVALID, new TreeMap<>(causes));
  }

  public static RefusedException conflict(String cause) {
    return of(Reason.CONFLICT, WHOLE_RECORD, cause);
  }

  public static RefusedException notFound() {
    return of(Reason.NOT_FOUND, WHOLE_RECORD, Text.of("error_404_detail"));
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

  /**
   * The same refusal, with its causes under other fields. A record that is gone is then a conflict.
   */
  public RefusedException moved(UnaryOperator<String> place) {
    Map<String, String> moved = new TreeMap<>();
    causes.forEach(
        (field, cause) ->
            moved.merge(place.apply(field), cause, (first, next) -> first + " " + next));
    return new RefusedException(reason == Reason.NOT_FOUND ? Reason.CONFLICT : reason, moved);
  }

  public Reason reason() {
    return reason;
  }

  /** The cause for each field, by its path, such as {@code modes[1].share}. */
  public Map<String, String> causes() {
    return causes;
  }
}
