package io.avirel.fielddata.cells;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a file writes what can be read in two ways. Null is not known, and is then asked about. */
public record Notation(
    @Nullable DateOrder dateOrder,
    @Nullable SerialDates serialDates,
    @Nullable DecimalMark decimalMark) {
  /** For forms and JSON. */
  public static final Notation TYPED =
      new Notation(null, SerialDates.AS_THEY_ARE, DecimalMark.POINT);

  /** How to read 03/04/2026. */
  public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
  }

  /**
   * A spreadsheet that expects the other order turns only some dates into serials, and swaps them.
   */
  public enum SerialDates {
    AS_THEY_ARE,
    SWAPPED
  }

  /** How to read 1,234 and 1.234. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** Collects what a file's unambiguous cells say about its other ones. */
  public static final class Evidence {
    private final Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
    private final Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
    private boolean serials;
    private boolean writtenDates;
    private boolean slashedDates;

    public void note(RecordColumn column, Cell cell) {
      if (column.isNumber() && cell.content() == Cell.Content.TEXT) {
        NumberCell.markShownBy(cell.folded()).ifPresent(marks::add);
      } else if (column.isDate()) {
        DateCell.parse(cell, column)
            .ifPresent(
                date -> {
                  serials |= date.shape() == DateCell.DateShape.SERIAL;
                  writtenDates |= date.shape() != DateCell.DateShape.SERIAL;
                  slashedDates |=
                      date.shape() == DateCell.DateShape.SLASHED
                          || date.shape() == DateCell.DateShape.DASHED;
                  date.orderShown().ifPresent(orders::add);
                });
      }
    }

    /** The user's answers, and where there are none, what the file settles. */
    public Notation complete(Notation answers, @Nullable DateOrder usualWithSlashes) {
      // Dates with dots have the day first everywhere.
      DateOrder customary = slashedDates ? usualWithSlashes : DateOrder.DAY_FIRST;
      DateOrder order = orders.isEmpty() ? customary : only(orders);
      SerialDates serialDates = serials && writtenDates ? null : SerialDates.AS_THEY_ARE;
      return new Notation(
          answers.dateOrder() == null ? order : answers.dateOrder(),
          answers.serialDates() == null ? serialDates : answers.serialDates(),
          answers.decimalMark() == null ? only(marks) : answers.decimalMark());
    }

    private static <T> @Nullable T only(Set<T> found) {
      return found.size() == 1 ? found.iterator().next() : null;
    }
  }
}
