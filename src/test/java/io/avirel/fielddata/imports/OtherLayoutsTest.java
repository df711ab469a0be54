package io.avirel.fielddata.imports;

import static io.avirel.testing.Client.ADMIN;
import static io.avirel.testing.Client.ok;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.testing.Client;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Further files of each awkward kind. In the files below, a slash parts the lines. */
@QuarkusTest
class OtherLayoutsTest {
  private static JsonNode preview(String route, String file) {
    return ok(
        ADMIN
            .request()
            .contentType("text/csv")
            .body(file.replace(" / ", "\n").getBytes(UTF_8))
            .post("/imports/" + route.replaceFirst("\\?|$", "/preview$0")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      utilisation | Reg,Month,Flight time (min) / A,2026-05,13890 | flight_hours | 231.5
      utilisation | Reg,Month,Flight time / ,,min / A,2026-05,90 | flight_hours | 1.5
      utilisation | Reg,Month,Hours,Minutes / A,2026-05,231,30 | flight_hours | 231.5
      utilisation | Reg,Month,FH (hh:mm) / A,2026-05,231:30 | flight_hours | 231.5
      utilisation | Рік;Місяць;Борт;Наліт, год / 2026;травень;A;208,5 | month | 2026-05
      utilisation | Reg,Jan-26,Feb-26,Total / A,10,,10 / B,30,40,70 / Total,40,40,80 | flight_hours | 10.0 30.0 40.0
      utilisation | Week ending,Date,Reg,FH / 1,2026-05-07,A,60 / 2,2026-05-14,A,60 | flight_hours | 120.0
      utilisation | Date,Reg,FH / 2026-05-01,A,200 / 2026-05-01,A,200 | flight_hours | 200.0 200.0
      lru-types | P/N,Name,MTBF (1000 h) / A,Box,12.5 | mtbf_hours | 12500.0
      lru-types | P/N,Name,Price (k$) / A,Box,38 | price | 38000.0
      lru-types | P/N,Name,TAT (weeks) / A,Box,4 | vendor_days | 28.0
      removals | Date,Reg,P/N,Reason,TSI (cycles),TSI (hours) / 2026-05-14,A,P,U,310,620 | hours_since_installation | 620.0
      removals | Date,Reg,P/N (on),P/N (off),Reason / 2026-05-14,A,NEW,OLD,U | part_number | OLD
      removals | Date,Reg,P/N,Reason,Outcome / 2026-05-14,A,P,U,NFF | finding | no fault found
      removals | Date,Reg,P/N,Reason,Type / 2026-05-14,A,P,No audio,Scheduled | reason | scheduled
      removals | Дата зняття;Борт;Шифр;Вид зняття / 14 травня 2026 р.;A;P;позапланове | date | 2026-05-14
      removals | Date,Reg,P/N,Reason / 2026-05-14,A,P,U / (1 row affected) / Page 1 of 1 | reason | unscheduled
      lives | Failures,Suspensions / 350,4000 / 900, | failed | 1 0 1
      lives | Time,Failures,Suspensions / 350,2,0 / 4000,0,60 | count | 2 60
      lives | time,status / 350,1 / 4000,0 | failed | 1 0
      lives?answer.value.failed.status.1=0&answer.value.failed.status.2=1 | time,status / 350,2 / 4000,1 | failed | 1 0
      utilisation | Reg,Date,Engine,FH / A,2026-01-31,1,110 / A,2026-01-31,2,110 | flight_hours | 110.0 110.0
      utilisation | Date,Reg,Flight,FH / 2026-01-01,A,PS1,8 / 2026-01-01,A,PS2,9 / 2026-01-01,A,Total,17 | flight_hours | 17.0
      utilisation | Reg,Date,FH,Remark / A,2026-01-01,8, / A,2026-01-02,9, / A,2026-01,17,Monthly total | flight_hours | 17.0
      utilisation | Reg,Date,Flight time (HHMM) / A,2026-01-03,0130 / A,2026-01-04,45 | flight_hours | 2.25
      utilisation | Reg,Month,FH (hh.mm) / A,2026-01,231.3 | flight_hours | 231.5
      utilisation | Reg,Month,FH (tenths) / A,2026-01,235 | flight_hours | 23.5
      utilisation | Reg,Date,Hours,Daily FH / A,2026-01-01,8,8 / A,2026-01-02,17,9 | flight_hours | 17.0
      utilisation | Reg,Unit,Jan-26,Feb-26 / A,FH,20,22 / A,FC,12,13 | flight_hours | 20.0 22.0
      utilisation | Flight minutes / Reg,Jan-26,Feb-26 / A,600,720 | flight_hours | 10.0 12.0
      utilisation | No,Reg,Date,Flight,FH / 1,A,2026-01-01,PS1,8 / 2,A,2026-01-01,PS1,8 | flight_hours | 8.0
      utilisation | Reg,Year,Month,Day,FH / A,2026,1,12,8 / A,2026,1,13,8 | flight_hours | 16.0
      utilisation?answer.lines.parts=add | Reg,Month,Flight,FH / A,2026-01,PS1,2 / A,2026-01,PS2,3 | flight_hours | 5.0
      lru-types | P/N,Name,Failure rate (FIT) / A,Box,2000 | failure_rate | 2.0000000000000003E-6
      lru-types | P/N,Name,Failure rate (per 1000 FH) / A,Box,0.5 | failure_rate | 5.0E-4
      removals | Date,Reg,P/N,Qty,Reason / 2026-04-10,A,P,3,U | position | null (2) (3)
      removals?answer.lines.unnumbered=each | Date,Reg,P/N,WO,Reason / 2026-04-10,A,P,W1,U / 2026-04-10,A,P,W2,U | position | null (2)
      removals?answer.lines.respelt=once | Date,Reg,P/N,S/N,Reason / 2026-04-10,A,P,0099,U / 2026-04-10,A,P,99,U | serial_number | 0099
      removals | Date,Action,Reg,P/N,S/N,Reason / 2026-04-10,REMOVE,A,P,1,U / 2026-04-10,INSTALL,A,P,2,U | serial_number | 1
      removals | Note,Date,Reg,P/N,Reason / Total,2026-04-10,A,P,U | note | Total
      lives | time / 100 / 200+ | failed | 1 0
      lives | hours,failed,entry,start / 100,1,1,2024 / 200,0,2,2024 | failed | 1 0
      lives?answer.fill.failed=1 | Time to failure / 350 / 900 | failed | 1 1
      """)
  void isReadRightly(String route, String file, String column, String values) {
    JsonNode read = preview(route, file);
    assertThat(read.get("problems")).isEmpty();
    assertThat(String.join(" ", read.get("rows").findValuesAsText(column))).isEqualTo(values);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      lru-types | P/N,Name,MTBF / ,,years / A,Box,4.5 | is not in flight hours
      lives | Time (cycles),Status / 350,F | is not in flight hours
      lives | time,status / 350,2 / 4000,1 | “1” is not one of
      lives | Time,Censor / 350,0 / 4000,1 | “0” is not one of
      lives | start,time,event / 200,350,1 | late entry
      lives | entry_age,time,status / 50,100,1 / 70,300,0 | late entry
      lives | Start,Time,Status / *,100,F | between two inspections
      lives | Start,End,Frequency / *,100,2 / 100,200,3 | between two inspections
      utilisation | Reg,Month,FH,Remark / A,2026-01,20,provisional / A,2026-01,22,final | same record with other values
      utilisation | Reg,Date,FH / A,2026-01-01,120 / A,2026-01-31,125 | same record with other values
      utilisation | Reg,Date,Flight,Flight time / A,2026-01-01,PS1,95 / A,2026-01-01,PS2,110 | same record with other values
      lives | Time,State / 350,I | between two inspections
      removals | Date,Reg,P/N,Reason,S/N,S/N / 2026-05-14,A,P,U,1,2 | in which: S/N; S/N
      removals | Date,Reg,P/N,Reason / 14-05-26,A,P,U | year at either end
      utilisation | Date,Reg,FH / 2026-05-01,A,200 / 2026-05-31,A,210 | same record with other values
      """)
  void isAskedAboutOrRefused(String route, String file, String cause) {
    assertThat(preview(route, file).get("problems").toString()).contains(cause);
  }

  @Test
  void everyColumnThatIsNotReadIsListed() {
    assertThat(preview("aircraft", "Reg,Fleet,MSN, / A,F,1,x").get("unreadColumns").toString())
        .isEqualTo("[\"MSN\",\"column 4\"]");
  }

  @Test
  void formsTakeWhatImportsTake() {
    String part = Client.unique("PN");
    Visitor.loggedInAs("admin")
        .submit(
            "/lru-types/new",
            Map.of(
                "partNumber",
                part,
                "name",
                "Box",
                "ataCode",
                "34-33",
                "replaceHours",
                "1:30",
                "alternatePartNumbers",
                part + "-A; " + part + "-B"));

    JsonNode stored = ADMIN.get("/lru-types?q=" + part).at("/items/0");
    assertThat(stored.get("ataCode").asText()).isEqualTo("3433");
    assertThat(stored.get("replaceHours").asDouble()).isEqualTo(1.5);
    assertThat(stored.get("alternatePartNumbers")).hasSize(2);
  }
}
