package io.avirel.trees.uploads;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.MULTIPART_FORM_DATA;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static jakarta.ws.rs.core.MediaType.WILDCARD;
import static java.util.Objects.requireNonNullElse;

import io.avirel.openpsa.OpenPsaFile;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.MultipartRoute;
import io.avirel.platform.web.Pager;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.filter.BodyLimits;
import io.avirel.platform.web.form.ConfirmPage;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.FormBinder;
import io.avirel.platform.web.sheet.Sheet;
import io.avirel.platform.web.sheet.SheetFormat;
import io.avirel.trees.solving.ImportanceRank;
import io.avirel.trees.solving.TreeCalculatorApi;
import io.quarkus.qute.CheckedTemplate;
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
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

@Path("/fault-trees")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
@Authenticated
public class TreePages {
  private static final int RANKS_SHOWN = 25;

  @CheckedTemplate(basePath = "trees")
  static class Templates {
    static native TemplateInstance trees(List<UploadedTree.Summary> trees, Pager pager);

    static native TemplateInstance upload(Form form, long limit);

    static native TemplateInstance tree(
        Stored<UploadedTree> stored, TreeBranch top, List<ImportanceRank> ranks);

    static native TemplateInstance gate(Stored<UploadedTree> stored, TreeBranch gate);
  }

  @Inject TreeService trees;
  @Inject BrowserRequest browser;
  @Inject FormBinder binder;

  @GET
  public TemplateInstance list(@BeanParam ListParams params) {
    Slice<UploadedTree.Summary> slice = trees.list(params.forPage());
    return Templates.trees(slice.items(), Pager.of("/fault-trees", params.forPage(), slice));
  }

  @GET
  @Path("new")
  @RolesAllowed(Roles.ENGINEER)
  public TemplateInstance blank() {
    return Templates.upload(
        Form.empty().with("missionHours", TreeCalculatorApi.USUAL_HOURS), BodyLimits.TREE_MB);
  }

  @POST
  @Path("new")
  @MultipartRoute
  @Consumes(MULTIPART_FORM_DATA)
  @RolesAllowed(Roles.ENGINEER)
  public Response upload(
      @RestForm @Nullable String csrf,
      @RestForm @Nullable String name,
      @RestForm @Nullable String missionHours,
      @RestForm @Nullable String topGate,
      @RestForm @Nullable List<FileUpload> files)
      throws IOException {
    browser.requireCsrfToken(requireNonNullElse(csrf, ""));
    List<OpenPsaFile> read = new ArrayList<>();
    for (FileUpload file : requireNonNullElse(files, List.<FileUpload>of())) {
      read.add(new OpenPsaFile(file.fileName(), Files.readAllBytes(file.uploadedFile())));
    }
    Form form =
        Form.empty()
            .with("name", requireNonNullElse(name, "").replace('\0', ' '))
            .with("missionHours", requireNonNullElse(missionHours, ""))
            .with("topGate", requireNonNullElse(topGate, ""));
    return form.submit(
        () -> {
          UploadedTree.TreeUpload typed = binder.bind(form, UploadedTree.TreeUpload.class);
          return browser.redirect(
              "/fault-trees/"
                  + trees
                      .upload(
                          new UploadedTree.TreeUpload(
                              typed.name(), typed.missionHours(), typed.topGate(), read))
                      .id(),
              "saved");
        },
        () -> Templates.upload(form, BodyLimits.TREE_MB));
  }

  @GET
  @Path("{id}")
  public TemplateInstance show(@RestPath long id) {
    Stored<UploadedTree> stored = trees.get(id);
    return Templates.tree(
        stored,
        TreeBranch.of(stored, stored.data().tree().nodes().size() - 1, 2),
        ranks(stored).limit(RANKS_SHOWN).toList());
  }

  @GET
  @Path("{id}/gates/{place}")
  public TemplateInstance gate(@RestPath long id, @RestPath int place) {
    Stored<UploadedTree> stored = trees.get(id);
    return Templates.gate(stored, TreeBranch.of(stored, place, 1));
  }

  @GET
  @Path("{id}/importance." + SheetFormat.PATH)
  @Produces(WILDCARD)
  public Response export(@RestPath long id, @RestPath SheetFormat format) {
    List<String> heads =
        Stream.of(
                "event",
                "label",
                "fussellVesely",
                "birnbaum",
                "achievement",
                "reduction",
                "without",
                "with")
            .map(key -> Text.of("rank_" + key))
            .toList();
    return format.download(
        "importance",
        new Sheet(
            "importance",
            heads,
            ranks(trees.get(id))
                .map(
                    rank ->
                        List.<@Nullable Object>of(
                            rank.name(),
                            rank.label(),
                            rank.fussellVesely(),
                            rank.birnbaum(),
                            cell(rank.riskAchievementWorth()),
                            cell(rank.riskReductionWorth()),
                            rank.without(),
                            rank.with()))));
  }

  @GET
  @Path("{id}/delete")
  @RolesAllowed(Roles.ENGINEER)
  public TemplateInstance confirmDeletion(@RestPath long id) {
    return ConfirmPage.delete(trees.get(id).data().name(), "/fault-trees/" + id, Form.empty());
  }

  @POST
  @Path("{id}/delete")
  @RolesAllowed(Roles.ENGINEER)
  public Response delete(@RestPath long id, Form form) {
    trees.delete(id);
    return browser.redirect("/fault-trees", "deleted");
  }

  private static Object cell(double worth) {
    return Double.isFinite(worth) ? worth : "∞";
  }

  private static Stream<ImportanceRank> ranks(Stored<UploadedTree> stored) {
    return Stream.ofNullable(stored.data().results().importance()).flatMap(List::stream);
  }
}
