package io.avirel.calc.life;

import io.avirel.calc.Require;
import java.util.List;

/** {@code count} units that failed at this age, or were still working at it. */
public record Life(double hours, boolean failed, long count) {
  public Life {
    Require.between("hours", hours, 0, 1e12);
    Require.between("count", (double) count, 1, 1e9);
  }

  public static long failures(List<Life> lives) {
    return lives.stream().filter(Life::failed).mapToLong(Life::count).sum();
  }

  public static double totalHours(List<Life> lives) {
    return lives.stream().mapToDouble(life -> life.hours() * (double) life.count()).sum();
  }
}
