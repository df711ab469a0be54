package io.avirel.surveys.participants;

import static java.util.stream.Collectors.partitioningBy;

import io.avirel.platform.text.Language;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** People typed or pasted one to a line: a name, an e-mail address, or both. */
public record InviteeParser(
    @NotBlank @Size(max = 60_000) String people,
    @NotNull Participant.PanelRole part,
    @DecimalMin("0.01") @DecimalMax("100") Double weight,
    @Nullable Language language) {
  private static final String SEPARATORS = "[\\s,;<>\"]+";

  public List<Participant> in(long surveyId) {
    return people
        .lines()
        .filter(line -> !line.isBlank())
        .map(line -> participant(surveyId, line))
        .toList();
  }

  private Participant participant(long surveyId, String line) {
    Map<Boolean, List<String>> words =
        Stream.of(line.split(SEPARATORS))
            .filter(word -> !word.isEmpty())
            .collect(partitioningBy(word -> word.contains("@")));
    List<String> addresses = words.getOrDefault(true, List.of());
    if (addresses.size() > 1) {
      throw RefusedException.invalid("people", Text.of("invalid_onePerLine"));
    }
    String email = addresses.isEmpty() ? null : addresses.get(0);
    String name = String.join(" ", words.getOrDefault(false, List.of()));
    return new Participant(
        surveyId,
        name.isEmpty() && email != null ? email : name,
        email,
        part,
        weight,
        null,
        language);
  }
}
