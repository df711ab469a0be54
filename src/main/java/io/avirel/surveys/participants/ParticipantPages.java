package io.avirel.surveys.participants;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.avirel.platform.crud.CrudPages;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Language;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.Option;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/participants")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
public class ParticipantPages extends CrudPages<Participant> {
  @CheckedTemplate(basePath = "surveys")
  static class Templates {
    static native TemplateInstance editParticipant(
        @Nullable ParticipantState participant,
        String back,
        Form form,
        List<Option> parts,
        List<Option> languages);
  }

  @Inject ParticipantService participants;

  @POST
  @Path("{id}/revoke")
  @RolesAllowed(Roles.ENGINEER)
  public Response revoke(@RestPath long id) {
    participants.revoke(id);
    return browser.redirect(home(participants.get(id)), "linkRevoked");
  }

  @POST
  @Path("{id}/reissue")
  @RolesAllowed(Roles.ENGINEER)
  public Response reissue(@RestPath long id) {
    participants.reissue(id);
    return browser.redirect(home(participants.get(id)), "linkReissued");
  }

  @Override
  protected ParticipantService service() {
    return participants;
  }

  @Override
  protected TemplateInstance editor(@Nullable Stored<Participant> current, Form form) {
    return Templates.editParticipant(
        current == null ? null : participants.state(current.id()),
        "/surveys/" + form.id("surveyId"),
        form,
        Option.of(Participant.PanelRole.values()),
        Option.of(Language.values()));
  }

  @Override
  protected Participant read(Form form, @Nullable Stored<Participant> current) {
    return binder.bind(form, Participant.class);
  }

  @Override
  protected String home(Stored<Participant> person) {
    return parent(person);
  }

  @Override
  protected String parent(Stored<Participant> person) {
    return "/surveys/" + person.data().surveyId();
  }
}
