package io.avirel.surveys;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.avirel.mail.Delivery;
import io.avirel.web.Links;
import io.avirel.web.Visit;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How far each participant has got. */
@Singleton
public class Attendance {
  /** {@code link} is null if it no longer works or the reader may not have it. */
  public record Line(
      long id,
      @JsonUnwrapped Participant person,
      int answered,
      int questions,
      @Nullable Instant submittedAt,
      boolean revoked,
      @Nullable String link,
      @Nullable Delivery mail) {}

  @Inject Participants participants;
  @Inject Answers answers;
  @Inject Invitations invitations;
  @Inject Links links;
  @Inject Visit visit;

  List<Line> of(Round round) {
    List<Seat> seats = participants.seats(round.id());
    Map<Long, AnswerSheet> sheets = answers.in(round.id());
    Map<String, Delivery> mail = invitations.deliveries(seats);
    boolean showLinks = visit.canEdit() && !round.closed();
    return seats.stream()
        .map(
            seat ->
                new Line(
                    seat.id(),
                    seat.person(),
                    sheets.getOrDefault(seat.id(), AnswerSheet.BLANK).values().size(),
                    seat.person().questionsIn(round.survey()).size(),
                    seat.submittedAt(),
                    seat.secret() == null,
                    showLinks && seat.secret() != null ? links.absolute(seat.path()) : null,
                    mail.get(seat.mailTopic())))
        .toList();
  }
}
