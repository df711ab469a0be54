package io.avirel.analyses;

import io.avirel.analyses.models.ChainModel;
import io.avirel.analyses.models.ChannelModel;
import io.avirel.analyses.models.CoincidenceModel;
import io.avirel.analyses.models.SparesModel;
import io.avirel.analyses.models.StatesModel;
import io.avirel.analyses.models.VotingModel;
import io.avirel.platform.text.Text;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The kinds of analysis, each with its model and the layout of its form. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
public enum AnalysisKind {
  STATES(StatesModel.class, "elements", "conditions", "rules"),
  VOTING(VotingModel.class, "sources"),
  COINCIDENCE(CoincidenceModel.class, "systems"),
  CHANNEL(ChannelModel.class, "subsystems"),
  CHAIN(ChainModel.class),
  SPARES(SparesModel.class, "stations");

  /** A list that the form shows as rows. */
  public record Rows(String name, List<String> columns) {}

  private final Class<? extends Record> type;
  private final List<String> lists;

  AnalysisKind(Class<? extends Record> type, String... lists) {
    this.type = type;
    this.lists = List.of(lists);
  }

  /** The prefix of its texts, and its field in an {@link Analysis}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String assumptions() {
    return Text.of(key() + "_assumes");
  }

  Class<? extends Record> type() {
    return type;
  }

  /** The model's single values. */
  public List<String> fields() {
    return Stream.of(type.getRecordComponents())
        .filter(part -> part.getType() != List.class)
        .map(RecordComponent::getName)
        .toList();
  }

  public List<Rows> rows() {
    return Stream.of(type.getRecordComponents())
        .filter(part -> lists.contains(part.getName()))
        .map(
            part -> {
              Class<?> row =
                  (Class<?>)
                      ((ParameterizedType) part.getGenericType()).getActualTypeArguments()[0];
              return new Rows(
                  part.getName(),
                  Stream.of(row.getRecordComponents()).map(RecordComponent::getName).toList());
            })
        .toList();
  }
}
