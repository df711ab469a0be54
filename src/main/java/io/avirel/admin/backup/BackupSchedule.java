package io.avirel.admin.backup;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import org.jspecify.annotations.Nullable;

/**
 * When backups are made.
 *
 * @param hour of each day, in UTC; null for no schedule
 * @param keep how many of the newest files stay
 */
public record BackupSchedule(
    @Nullable @Min(0) @Max(23) Integer hour, @NotNull @Min(1) @Max(365) Integer keep) {}
