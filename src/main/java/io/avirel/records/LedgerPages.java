package io.avirel.records;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.TEXT_HTML;
import static jakarta.ws.rs.core.MediaType.WILDCARD;
import static java.util.Objects.requireNonNullElse;

import io.avirel.audit.History;
import io.avirel.audit.HistoryPages;
import io.avirel.database.Refusal;
import io.avirel.database.Search;
import io.avirel.database.Slice;
import io.avirel.text.Text;
import io.avirel.text.TypedNumber;
import io.avirel.web.ConfirmPage;
import io.avirel.web.Form;
import io.avirel.web.ListParams;
import io.avirel.web.Pager;
import io.avirel.web.Roles;
import io.avirel.web.Visit;
import io.avirel.web.sheet.Sheet;
import io.avirel.web.sheet.SheetFormat;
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
import org.jspecify.annotations.Nullable;

/** Listing, entering and correcting the records of any kind. */
@Path("/records")
@Produces(TEXT_HTML)
@Consumes(APPLICATION_FORM_URLENCODED)
@RolesAllowed(Roles.ENGINEER)
public class LedgerPages {
  private static final String KIND = RecordKind.LEDGER_PATH;
  private static final int MAX_WORKBOOK_ROWS = 1_048_575;

  @CheckedTemplate(basePath = "records")
  static class Templates {
    static native TemplateInstance records(
        RecordKind kind,
        List<Column> columns,
        List<Entry> entries,
        Pager pager,
        LedgerFilter filter,
        List<LedgerReader.CodeCount> codes,
        List<String> missingFleets);

    static native TemplateInstance editRecord(RecordKind kind, boolean stored, Form form);
  }

  @Inject Ledger ledger;
  @Inject LedgerReader reader;
  @Inject History history;
  @Inject Visit visit;

  @GET
  @Path(KIND)
  @Authenticated
  public TemplateInstance list(
      @RestPath RecordKind records, @BeanParam LedgerFilter filter, @BeanParam ListParams params) {
    Slice<Entry> slice = reader.list(records, filter, params.forPage());
    boolean reports = records == RecordKind.SDR;
    List<Column> columns =
        !reports
            ? records.columns()
            : Stream.of(
                    "DifficultyDate",
                    "JASCCode",
                    "AircraftModel",
                    "PartName",
                    "PartNumber",
                    "Discrepancy")
                .map(records::column)
                .toList();
    return Templates.records(
        records,
        columns,
        slice.items(),
        Pager.of(records.home() + filter.query(), params.forPage(), slice),
        filter,
        reports ? reader.reportsByCode(filter.ata()) : List.of(),
        reader.missingFleets());
  }

  @GET
  @Path(KIND + "/table." + SheetFormat.PATH)
  @Produces(WILDCARD)
  @Authenticated
  public Response export(
      @RestPath RecordKind records,
      @RestPath SheetFormat format,
      @BeanParam LedgerFilter filter,
      @BeanParam ListParams params) {
    Search search = params.forPage();
    if (format == SheetFormat.XLSX && reader.count(records, filter, search) > MAX_WORKBOOK_ROWS) {
      throw Refusal.invalid(
          Refusal.WHOLE_RECORD, Text.of("records_tooManyForWorkbook", MAX_WORKBOOK_ROWS));
    }
    Stream<List<@Nullable Object>> rows =
        reader.all(records, filter, search).map(entry -> new ArrayList<>(entry.values().values()));
    return format.download(
        records.slug(),
        new Sheet(records.slug(), records.columns().stream().map(Column::name).toList(), rows));
  }

  @GET
  @Path("history")
  @Authenticated
  public TemplateInstance history(@BeanParam ListParams params) {
    return HistoryPages.of(
        history,
        Ledger.HISTORY,
        Text.of("records"),
        visit.path(),
        RecordKind.REMOVALS.home(),
        params);
  }

  @GET
  @Path(KIND + "/new")
  public TemplateInstance blank(@RestPath RecordKind records, @BeanParam LedgerFilter filter) {
    return Templates.editRecord(records, false, Form.empty().with("part_number", filter.part()));
  }

  @POST
  @Path(KIND + "/new")
  public Response create(@RestPath RecordKind records, Form form) {
    return form.submit(
        () -> {
          ledger.create(records, column -> typed(form, column));
          return visit.redirect(records.home(), "saved");
        },
        () -> Templates.editRecord(records, false, form));
  }

  @GET
  @Path(KIND + "/{id}/edit")
  public TemplateInstance edit(@RestPath RecordKind records, @RestPath long id) {
    Entry entry = reader.get(records, id);
    Form form = Form.empty().startingFrom(entry.version());
    entry.values().forEach((name, value) -> form.with(name, requireNonNullElse(value, "")));
    return Templates.editRecord(records, true, form);
  }

  @POST
  @Path(KIND + "/{id}/edit")
  public Response update(@RestPath RecordKind records, @RestPath long id, Form form) {
    return form.submit(
        () -> {
          ledger.update(records, id, form.version(), column -> typed(form, column));
          return visit.redirect(records.home(), "saved");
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
          ledger.delete(records, id);
          return visit.redirect(records.home(), "deleted");
        },
        () -> deletePage(records, id, form));
  }

  private TemplateInstance deletePage(RecordKind kind, long id, Form form) {
    return ConfirmPage.delete(Ledger.name(kind, reader.get(kind, id)), kind.home(), form);
  }

  private static Cell typed(Form form, Column column) {
    String text = form.value(column.name());
    return Cell.of(column.isNumber() ? TypedNumber.settled(text) : text);
  }
}
