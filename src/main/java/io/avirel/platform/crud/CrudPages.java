package io.avirel.platform.crud;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.platform.history.History;
import io.avirel.platform.history.HistoryPages;
import io.avirel.platform.history.HistorySnapshot;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.ConfirmPage;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.FormBinder;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/**
 * The routes that create, edit and delete one kind of stored thing: {@code new}, {@code {id}/edit},
 * {@code {id}/delete} and {@code {id}/history} under the subclass's path.
 */
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
public abstract class CrudPages<T extends Record> {
  @Inject protected FormBinder binder;
  @Inject protected BrowserRequest browser;
  @Inject protected History history;

  protected abstract CrudService<T, ?> service();

  /** The form's page, for a new record if {@code current} is null. */
  protected abstract TemplateInstance editor(@Nullable Stored<T> current, Form form);

  protected abstract T read(Form form, @Nullable Stored<T> current);

  /** Where the record is shown. */
  protected abstract String home(Stored<T> stored);

  /** Where the record was listed, for after its deletion. */
  protected abstract String parent(Stored<T> stored);

  protected Form formFor(Stored<T> stored) {
    return Form.of(stored);
  }

  /** Where a new record leads on to. */
  protected String afterCreating(Stored<T> created, Form form) {
    return home(created);
  }

  @GET
  @Path("{id}/edit")
  @RolesAllowed(Roles.ENGINEER)
  public TemplateInstance editPage(@RestPath long id) {
    Stored<T> stored = service().get(id);
    return editor(stored, formFor(stored));
  }

  @POST
  @Path("new")
  @RolesAllowed(Roles.ENGINEER)
  public Response saveNew(Form form) {
    return form.submit(
        () -> browser.redirect(afterCreating(service().create(read(form, null)), form), "saved"),
        () -> editor(null, form));
  }

  @POST
  @Path("{id}/edit")
  @RolesAllowed(Roles.ENGINEER)
  public Response saveEdit(@RestPath long id, Form form) {
    Stored<T> current = service().get(id);
    return form.submit(
        () ->
            browser.redirect(
                home(service().update(id, form.version(), read(form, current))), "saved"),
        () -> editor(current, form));
  }

  @GET
  @Path("{id}/delete")
  @RolesAllowed(Roles.ENGINEER)
  public TemplateInstance confirmDeletion(@RestPath long id) {
    return deletePage(id, Form.empty());
  }

  private TemplateInstance deletePage(long id, Form form) {
    Stored<T> stored = service().get(id);
    return ConfirmPage.delete(service().snapshot(stored).name(), home(stored), form);
  }

  @POST
  @Path("{id}/delete")
  @RolesAllowed(Roles.ENGINEER)
  public Response remove(@RestPath long id, Form form) {
    Stored<T> stored = service().get(id);
    return form.submit(
        () -> {
          service().delete(id);
          return browser.redirect(parent(stored), "deleted");
        },
        () -> deletePage(id, form));
  }

  @GET
  @Path("{id}/history")
  @Authenticated
  public TemplateInstance historyPage(@RestPath long id, @BeanParam ListParams params) {
    Stored<T> stored = service().get(id);
    HistorySnapshot snapshot = service().snapshot(stored);
    return HistoryPages.of(
        history, snapshot.subject(), snapshot.name(), browser.path(), home(stored), params);
  }
}
