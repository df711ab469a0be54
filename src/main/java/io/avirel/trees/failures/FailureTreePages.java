package io.avirel.trees.failures;

import static jakarta.ws.rs.core.MediaType.TEXT_HTML;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

@Path("/failures")
@Authenticated
public class FailureTreePages {
  @CheckedTemplate(basePath = "trees")
  static class Templates {
    static native TemplateInstance importance(FailureTree tree, FailureTree.Ranking ranking);
  }

  @Inject FailureTree.Finder finder;

  @GET
  @Path("{id}/importance")
  @Produces(TEXT_HTML)
  public TemplateInstance importance(@RestPath long id) {
    FailureTree tree = finder.of(id);
    return Templates.importance(tree, tree.ranking());
  }

  @GET
  @Path("{id}/fault-tree.xml")
  public Response export(@RestPath long id) {
    return finder.of(id).download();
  }
}
