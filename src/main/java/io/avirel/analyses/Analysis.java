package io.avirel.analyses;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.avirel.analyses.models.AnalysisModel;
import io.avirel.analyses.models.ChainModel;
import io.avirel.analyses.models.ChannelModel;
import io.avirel.analyses.models.CoincidenceModel;
import io.avirel.analyses.models.SparesModel;
import io.avirel.analyses.models.StatesModel;
import io.avirel.analyses.models.VotingModel;
import io.avirel.analyses.results.AnalysisResult;
import io.avirel.platform.history.FieldChange;
import io.avirel.platform.persistence.StoredJson;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A saved analysis, with exactly one of the models.
 *
 * @param systemId the system that it is about; null for a what-if
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Analysis(
    @NotBlank @Size(max = 200) String name,
    @Nullable Long systemId,
    @Nullable @Size(max = 4_000) String note,
    @Nullable @Valid StatesModel states,
    @Nullable @Valid VotingModel voting,
    @Nullable @Valid CoincidenceModel coincidence,
    @Nullable @Valid ChannelModel channel,
    @Nullable @Valid ChainModel chain,
    @Nullable @Valid SparesModel spares) {
  public static Analysis of(
      String name, @Nullable Long systemId, @Nullable String note, Record model) {
    return new Analysis(
        name,
        systemId,
        note,
        as(StatesModel.class, model),
        as(VotingModel.class, model),
        as(CoincidenceModel.class, model),
        as(ChannelModel.class, model),
        as(ChainModel.class, model),
        as(SparesModel.class, model));
  }

  public AnalysisKind kind() {
    return Stream.of(AnalysisKind.values())
        .filter(kind -> kind.type().isInstance(model()))
        .findFirst()
        .orElseThrow();
  }

  public AnalysisResult solve() {
    return model().solve();
  }

  /** The inputs in words. */
  public List<FieldChange> inputs() {
    return FieldChange.between(kind().key(), null, StoredJson.tree(model()));
  }

  AnalysisModel model() {
    List<AnalysisModel> given =
        Stream.<@Nullable AnalysisModel>of(states, voting, coincidence, channel, chain, spares)
            .filter(Objects::nonNull)
            .toList();
    if (given.size() != 1) {
      throw RefusedException.invalid(
          RefusedException.WHOLE_RECORD,
          Text.of(
              "analysis_oneModel",
              Stream.of(AnalysisKind.values()).map(AnalysisKind::key).collect(joining(", "))));
    }
    return given.get(0);
  }

  private static <T> @Nullable T as(Class<T> type, Record model) {
    return type.isInstance(model) ? type.cast(model) : null;
  }
}
