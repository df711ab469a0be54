package io.avirel.fielddata.exposure;

import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The months from {@code first} to {@code last}, both included. */
public record MonthSpan(YearMonth first, YearMonth last) {
  /** Empty if {@code last} comes before {@code first}. */
  static Optional<MonthSpan> between(YearMonth first, YearMonth last) {
    return last.isBefore(first) ? Optional.empty() : Optional.of(new MonthSpan(first, last));
  }

  /** The runs of consecutive months among these, which must be in order. */
  public static List<MonthSpan> runsOf(Collection<YearMonth> months) {
    Deque<MonthSpan> runs = new ArrayDeque<>();
    for (YearMonth month : months) {
      boolean continues = !runs.isEmpty() && runs.getLast().last.plusMonths(1).equals(month);
      runs.addLast(new MonthSpan(continues ? runs.removeLast().first : month, month));
    }
    return List.copyOf(runs);
  }

  public boolean holds(YearMonth month) {
    return !month.isBefore(first) && !month.isAfter(last);
  }

  /** The part of it within the limits, of which a null one does not bind. */
  public Optional<MonthSpan> within(@Nullable YearMonth from, @Nullable YearMonth to) {
    return between(
        from == null || from.isBefore(first) ? first : from,
        to == null || to.isAfter(last) ? last : to);
  }

  public List<YearMonth> months() {
    return Stream.iterate(first, this::holds, month -> month.plusMonths(1)).toList();
  }

  @Override
  public String toString() {
    return first.equals(last) ? first.toString() : first + " – " + last;
  }
}
