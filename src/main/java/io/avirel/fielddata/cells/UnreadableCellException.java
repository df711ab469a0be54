package io.avirel.fielddata.cells;

import io.avirel.platform.text.Text;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Why a cell has no value. A file may raise a million, so it keeps no stack trace. */
public final class UnreadableCellException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What the user could be asked, to settle a cell that has two readings. */
  public enum Doubt {
    DATE_ORDER,
    SERIAL_DATES,
    DECIMAL_MARK,
    /** A word that is none of its column's choices. */
    UNKNOWN_VALUE,
    /** Rows that are almost stored records. */
    NEAR_DUPLICATES
  }

  private final @Nullable Doubt doubt;
  private final String key;
  private final transient Object[] arguments;

  public UnreadableCellException(String key, Object... arguments) {
    this(null, key, arguments);
  }

  UnreadableCellException(@Nullable Doubt doubt, String key, Object... arguments) {
    super(null, null, false, false);
    this.doubt = doubt;
    this.key = key;
    this.arguments = arguments;
  }

  public Optional<Doubt> doubt() {
    return Optional.ofNullable(doubt);
  }

  @Override
  public String getMessage() {
    return Text.of(
        key,
        Stream.of(arguments)
            .map(
                argument ->
                    argument instanceof String text && text.length() > 80
                        ? text.substring(0, 80) + "…"
                        : argument)
            .toArray());
  }
}
