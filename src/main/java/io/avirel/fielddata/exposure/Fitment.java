package io.avirel.fielddata.exposure;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * What an engineer has entered about one LRU type in one fleet. Null leaves that to the records.
 *
 * @param covered whether they confirm that the removal records cover the type
 */
public record Fitment(
    long id,
    @Nullable Integer quantity,
    @Nullable YearMonth from,
    @Nullable YearMonth to,
    boolean covered) {}
