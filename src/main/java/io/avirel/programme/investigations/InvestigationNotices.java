package io.avirel.programme.investigations;

import io.avirel.admin.accounts.AccountService;
import io.avirel.admin.accounts.Role;
import io.avirel.platform.notices.Notice;
import io.avirel.platform.notices.NoticeSource;
import io.avirel.platform.text.Text;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * Shows owners their open investigations and actions, and managers those that wait for a ruling.
 */
@Singleton
class InvestigationNotices implements NoticeSource {
  @Inject InvestigationService investigations;
  @Inject AccountService accounts;
  @Inject Clock clock;

  @Override
  public List<Notice> waitingFor(String username) {
    boolean manager =
        accounts
            .named(username)
            .filter(account -> account.data().role() == Role.MANAGER)
            .isPresent();
    LocalDate today = LocalDate.now(clock);
    List<Notice> notices = new ArrayList<>();
    for (InvestigationState state : investigations.open()) {
      Investigation investigation = state.investigation();
      String link = "/investigations/" + state.id();
      investigation.actions().stream()
          .filter(action -> action.doneOn() == null && action.owner().equals(username))
          .forEach(
              action ->
                  notices.add(
                      new Notice(
                          Text.of("notice_action", action.text(), action.standingOn(today)),
                          link)));
      if (state.awaitsRuling() ? manager : investigation.owner().equals(username)) {
        notices.add(
            new Notice(
                Text.of(manager ? "notice_ruling" : "notice_investigation", investigation.name()),
                link));
      }
    }
    return notices;
  }
}
