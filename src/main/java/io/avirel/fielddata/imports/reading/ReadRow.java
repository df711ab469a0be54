package io.avirel.fielddata.imports.reading;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One sound row of a file.
 *
 * @param values in the order of the kind's file columns
 * @param repeat whether it is the same as an earlier one
 * @param partOfMonth whether it is the sum of some days' flying, which may not be the whole month's
 */
public record ReadRow(
    int number, List<@Nullable Object> values, boolean repeat, boolean partOfMonth) {}
