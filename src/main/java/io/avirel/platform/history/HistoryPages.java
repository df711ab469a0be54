package io.avirel.platform.history;

import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.platform.persistence.Slice;
import io.avirel.platform.text.Text;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Pager;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;

/** The history of one record, and of all of them. */
@Path("/history")
@Produces(TEXT_HTML)
@Authenticated
public class HistoryPages {
  /** Only admins may read the history of this kind of subject. */
  public static final String ACCOUNT = "account";

  @CheckedTemplate(basePath = "history")
  static class Templates {
    static native TemplateInstance history(
        String title, String back, List<HistoryEntry> entries, Pager pager);
  }

  @Inject History history;

  /** A record's history page, at the address {@code path}. */
  public static TemplateInstance of(
      History history,
      HistorySubject subject,
      String name,
      String path,
      String back,
      ListParams params) {
    Slice<HistoryEntry> entries = history.of(subject, params.forPage());
    return Templates.history(
        Text.of("history_of", name),
        back,
        entries.items(),
        Pager.of(path, params.forPage(), entries));
  }

  @GET
  public TemplateInstance all(@BeanParam ListParams params) {
    Slice<HistoryEntry> entries = history.except(ACCOUNT, params.forPage());
    return Templates.history(
        Text.of("history_all"),
        "",
        entries.items(),
        Pager.of("/history", params.forPage(), entries));
  }
}
