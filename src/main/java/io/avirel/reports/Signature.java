package io.avirel.reports;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Who did something to a report, under the name that they had then, and what they said. */
public record Signature(String username, String name, Instant at, @Nullable String remark) {}
