package io.avirel.fielddata.records;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static jakarta.ws.rs.core.MediaType.WILDCARD;
import static java.util.Objects.requireNonNullElse;

import io.avirel.fielddata.cells.Cell;
import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.platform.history.History;
import io.avirel.platform.history.HistoryPages;
import io.avirel.platform.persistence.ListQuery;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.text.Text;
import io.avirel.platform.text.TypedNumber;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.ListParams;
import io.avirel.platform.web.Pager;
import io.avirel.platform.web.Roles;
import io.avirel.platform.web.form.ConfirmPage;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.sheet.Sheet;
import io.avirel.platform.web.sheet.SheetFormat;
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
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Listing, entering and correcting the records of any kind. */
@Path("/records")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
@RolesAllowed(Roles.ENGINEER)
public class MaintenanceRecordPages {
  private static final String KIND = RecordKind.RECORDS_PATH;
  private static final int MAX_WORKBOOK_ROWS = 1_048_575;

  @CheckedTemplate(basePath = "records")
  static class Templates {
    static native TemplateInstance records(
        RecordKind kind,
        List<RecordColumn> columns,
        List<MaintenanceRecord> entries,
        Pager pager,
        RecordFilter filter,
        List<MaintenanceRecordQueries.CodeCount> codes,
        List<String> missingFleets);

    static native TemplateInstance editRecord(RecordKind kind, boolean stored, Form form);
  }

  @Inject MaintenanceRecordService recordService;
  @Inject MaintenanceRecordQueries queries;
  @Inject History history;
  @Inject BrowserRequest browser;

  @GET
  @Path(KIND)
  @Authenticated
  public TemplateInstance list(
      @RestPath RecordKind records, @BeanParam RecordFilter filter, @BeanParam ListParams params) {
    Slice<MaintenanceRecord> slice = queries.list(records, filter, params.forPage());

    return Templates.records(
        records,
        records.definition().listedColumns(),
        slice.items(),
        Pager.of(records.home() + filter.query(), params.forPage(), slice),
        filter,
        filter.month() == null ? queries.countsByAtaCode(records, filter.ata()) : List.of(),
        queries.missingFleets());
  }

  @GET
  @Path(KIND + "/table." + SheetFormat.PATH)
  @Produces(WILDCARD)
  @Authenticated
  public Response export(
      @RestPath RecordKind records,
      @RestPath SheetFormat format,
      @BeanParam RecordFilter filter,
      @BeanParam ListParams params) {
    ListQuery listQuery = params.forPage();
    if (format == SheetFormat.XLSX
        && queries.count(records, filter, listQuery) > MAX_WORKBOOK_ROWS) {
      throw RefusedException.invalid(
          RefusedException.WHOLE_RECORD, Text.of("records_tooManyForWorkbook", MAX_WORKBOOK_ROWS));
    }
    Stream<List<@Nullable Object>> rows =
        queries
            .all(records, filter, listQuery)
            .map(entry -> new ArrayList<>(entry.values().values()));
    return format.download(
        records.slug(),
        new Sheet(
            records.slug(), records.columns().stream().map(RecordColumn::name).toList(), rows));
  }

  @GET
  @Path("history")
  @Authenticated
  public TemplateInstance history(@BeanParam ListParams params) {
    return HistoryPages.of(
        history,
        MaintenanceRecordService.HISTORY,
        Text.of("records"),
        browser.path(),
        RecordKind.REMOVALS.home(),
        params);
  }

  @GET
  @Path(KIND + "/new")
  public TemplateInstance blank(
      @RestPath RecordKind records,
      @BeanParam RecordFilter filter,
      @RestQuery @Nullable String fleetName) {
    return Templates.editRecord(
        records,
        false,
        Form.empty()
            .with("part_number", filter.part())
            .with("registration", filter.aircraft())
            .with("month", requireNonNullElse(filter.month(), ""))
            .with("fleet", requireNonNullElse(fleetName, "")));
  }

  @POST
  @Path(KIND + "/new")
  public Response create(@RestPath RecordKind records, Form form) {
    return form.submit(
        () -> {
          recordService.create(records, column -> typed(form, column));
          return browser.redirect(records.home(), "saved");
        },
        () -> Templates.editRecord(records, false, form));
  }

  @GET
  @Path(KIND + "/{id}/edit")
  public TemplateInstance edit(@RestPath RecordKind records, @RestPath long id) {
    MaintenanceRecord entry = queries.get(records, id);
    Form form = Form.empty().startingFrom(entry.version());
    for (RecordColumn column : records.columns()) {
      Object value = requireNonNullElse(entry.value(column), "");
      form.with(
          column.name(),
          column.type() == RecordColumn.ColumnType.HOURS && value instanceof Double hours
              ? TypedNumber.asTypedHours(hours)
              : value);
    }
    return Templates.editRecord(records, true, form);
  }

  @POST
  @Path(KIND + "/{id}/edit")
  public Response update(@RestPath RecordKind records, @RestPath long id, Form form) {
    return form.submit(
        () -> {
          recordService.update(records, id, form.version(), column -> typed(form, column));
          return browser.redirect(records.home(), "saved");
        },
        () -> Templates.editRecord(records, true, form));
  }

  @GET
  @Path(KIND + "/{id}/delete")
  public TemplateInstance confirmDeletion(@RestPath RecordKind records, @RestPath long id) {
    return deletePage(records, id, Form.empty());
  }

  @POST
  @Path(KIND + "/{id}/delete")
  public Response delete(@RestPath RecordKind records, @RestPath long id, Form form) {
    return form.submit(
        () -> {
          recordService.delete(records, id);
          return browser.redirect(records.home(), "deleted");
        },
        () -> deletePage(records, id, form));
  }

  private TemplateInstance deletePage(RecordKind kind, long id, Form form) {
    return ConfirmPage.delete(
        MaintenanceRecordService.name(kind, queries.get(kind, id)), kind.home(), form);
  }

  private static Cell typed(Form form, RecordColumn column) {
    String text = form.value(column.name());
    return Cell.of(column.isNumber() ? TypedNumber.settled(text) : text);
  }
}
