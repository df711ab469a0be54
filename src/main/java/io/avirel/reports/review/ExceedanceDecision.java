package io.avirel.reports.review;

import io.avirel.platform.text.Text;
import io.avirel.reports.frozen.ReportOverview;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a manager decided about one failure that exceeds its limit.
 *
 * @param failure its name
 * @param reason why the risk is accepted, or what is to be done
 * @param owner who is to act, by {@code due}; both are null for an accepted risk
 */
public record ExceedanceDecision(
    @NotNull Long systemId,
    @NotBlank @Size(max = 300) String failure,
    @NotNull RiskResponse response,
    @NotBlank @Size(max = 2_000) String reason,
    @Nullable @Size(max = 100) String owner,
    @Nullable LocalDate due) {

  public enum RiskResponse {
    ACCEPT,
    ACTION
  }

  boolean concerns(ReportOverview.FailureLine line) {
    return systemId == line.systemId() && failure.equals(line.name());
  }

  public String words() {
    return response == RiskResponse.ACCEPT
        ? Text.of("exceedance_accepted", reason)
        : Text.of("exceedance_action", reason, String.valueOf(owner), String.valueOf(due));
  }
}
