package io.avirel.released;

import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.testing.AppRoute;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReleasedRoutesTest {
  @Test
  void everyRouteAndQueryParameterIsStillThere() throws IOException {
    List<String> today = new ArrayList<>();
    for (AppRoute route : AppRoute.all()) {
      today.add(route.toString());
      route.queryParameters().forEach(name -> today.add(route + "?" + name));
    }
    new GoldenFile("routes.txt").assertKeptBy(today);
  }

  @Test
  void everyKindOfRecordKeepsItsAddressItsStoredNameAndItsColumns() throws IOException {
    List<String> today = new ArrayList<>();
    for (RecordKind kind : RecordKind.values()) {
      today.add(kind.slug() + " is stored as " + kind.name());
      kind.columns()
          .forEach(
              column ->
                  column
                      .headers()
                      .forEach(
                          header -> today.add(kind.slug() + "." + column.name() + " " + header)));
    }
    new GoldenFile("record-kinds.txt").assertKeptBy(today);
  }
}
