package io.avirel.fielddata.imports.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DuplicateDetectorTest {
  private final DuplicateDetector detector = new DuplicateDetector();

  @Test
  void everyRowOfALargeFileIsStillKnownAfterTheTableHasGrown() {
    int rows = 20_000;
    assertThat(
            IntStream.rangeClosed(1, rows)
                .filter(
                    row -> detector.add(row, Stream.of("S", row), Stream.of("nff")).isPresent()))
        .isEmpty();

    for (int row = 1; row <= rows; row++) {
      boolean same = row % 2 == 0;
      assertThat(
              detector.add(rows + row, Stream.of("S", row), Stream.of(same ? "nff" : "confirmed")))
          .contains(new DuplicateDetector.Earlier(row, same));
    }
  }

  @Test
  void keysThatOnlyJoinToTheSameTextDiffer() {
    detector.add(1, Stream.of("AB", "C"), Stream.of());

    assertThat(detector.add(2, Stream.of("A", "BC"), Stream.of())).isEmpty();
  }
}
