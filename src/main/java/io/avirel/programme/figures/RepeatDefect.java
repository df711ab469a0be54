package io.avirel.programme.figures;

import java.time.LocalDate;

/**
 * The most reports that one aircraft had on one ATA section within the programme's days, the last
 * of them in the month.
 */
public record RepeatDefect(
    String registration, String ata, int count, LocalDate first, LocalDate last) {
  public Watched watched() {
    return new Watched(Measure.REPEAT_DEFECT, ata, registration);
  }
}
