package io.avirel.programme.investigations;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import io.avirel.fleet.alerts.ProgrammeSettings;
import io.avirel.platform.text.Text;
import io.avirel.programme.figures.Measure;
import io.avirel.programme.figures.Watched;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/**
 * The inquiry into one alert or repeat defect.
 *
 * @param code an ATA code, or an LRU type's id; empty for the whole fleet
 * @param registration null but for a repeat defect
 * @param month the one in which it was raised
 * @param owner a username
 */
@Embeddable
public record Investigation(
    @NotNull Long fleetId,
    @NotNull @Enumerated(EnumType.STRING) Measure measure,
    @NotNull @Pattern(regexp = "\\d{0,18}", message = "invalid_ataCode") String code,
    @Nullable @Size(max = 20) String registration,
    @NotNull @Pattern(regexp = ProgrammeSettings.MONTH, message = "invalid_month") String month,
    @NotBlank @Size(max = 400) String title,
    @NotBlank @Size(max = 100) String owner,
    @Nullable @Size(max = 4_000) String cause,
    @Size(max = Investigation.MAX_ACTIONS) @JdbcTypeCode(SqlTypes.JSON)
        List<@NotNull @Valid CorrectiveAction> actions) {

  public static final int MAX_ACTIONS = 20;

  /** {@code owner} is a username, and {@code doneOn} is null until it is done. */
  public record CorrectiveAction(
      @NotBlank @Size(max = 1_000) String text,
      @NotBlank @Size(max = 100) String owner,
      @NotNull LocalDate due,
      @Nullable LocalDate doneOn) {
    public boolean overdueOn(LocalDate day) {
      return doneOn == null && day.isAfter(due);
    }

    public String standingOn(LocalDate day) {
      return doneOn == null
          ? Text.of(overdueOn(day) ? "action_overdue" : "action_open", due.toString())
          : Text.of("action_done", doneOn.toString());
    }
  }

  public Investigation {
    code = requireNonNullElse(code, "");
    actions = requireNonNullElse(actions, List.of());
  }

  public Watched watched() {
    return new Watched(measure, code, registration);
  }

  public YearMonth raisedIn() {
    return YearMonth.parse(month);
  }

  public String name() {
    return Text.label(measure) + ": " + title;
  }

  /** Whether a manager can close it. */
  public boolean ready() {
    return cause != null
        && !cause.isBlank()
        && actions.stream().allMatch(action -> action.doneOn() != null);
  }

  /** Those who have something left to do. */
  Set<String> owners() {
    return Stream.concat(
            Stream.of(owner),
            actions.stream().filter(action -> action.doneOn() == null).map(CorrectiveAction::owner))
        .collect(toSet());
  }
}
