package io.avirel.reports;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Embeddable;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/**
 * What a report is about.
 *
 * @param note the engineer's words to the manager
 * @param systemIds empty for the whole fleet
 */
@Embeddable
public record ReportDefinition(
    @NotNull Long fleetId,
    @NotBlank @Size(max = 200) String title,
    @Nullable @Size(max = 4_000) String note,
    @Size(max = MAX_SYSTEMS) @JdbcTypeCode(SqlTypes.JSON) List<@NotNull Long> systemIds,
    @Size(max = 100) @JdbcTypeCode(SqlTypes.JSON) List<@NotNull Long> analysisIds,
    @Nullable @Size(max = 60) String documentNumber) {
  public static final int MAX_SYSTEMS = 1_000;

  public ReportDefinition {
    systemIds = requireNonNullElse(systemIds, List.of());
    analysisIds = requireNonNullElse(analysisIds, List.of());
  }
}
