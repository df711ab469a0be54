package io.avirel.reports.frozen;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.assessment.summaries.FailureChange;
import io.avirel.assessment.summaries.SystemSummary;
import io.avirel.platform.history.FieldChange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a system differs between two reports. It is null on the side that does not have it. */
public record SystemChange(
    @Nullable SystemSummary before, @Nullable SystemSummary after, List<InputChange> inputs) {
  /**
   * One changed field of the record called {@code name}.
   *
   * @param cause whether the results would be other without this change
   */
  public record InputChange(String name, FieldChange difference, boolean cause) {}

  public SystemSummary system() {
    return requireNonNull(after == null ? before : after);
  }

  public SystemSummary.Shift shift() {
    return before == null || after == null ? SystemSummary.Shift.CLASS : after.shiftFrom(before);
  }

  @JsonProperty(access = JsonProperty.Access.READ_ONLY)
  public List<FailureChange> failures() {
    return before == null || after == null ? List.of() : after.failureChangesFrom(before);
  }

  public List<InputChange> causes() {
    return inputs.stream().filter(InputChange::cause).toList();
  }

  public List<InputChange> others() {
    return inputs.stream().filter(input -> !input.cause()).toList();
  }
}
