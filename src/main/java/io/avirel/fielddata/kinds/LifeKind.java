package io.avirel.fielddata.kinds;

import static io.avirel.fielddata.cells.RecordColumn.ColumnType.COUNT;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.FLAG;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.HOURS;
import static io.avirel.fielddata.kinds.SharedColumns.MAX_FIGURE;
import static io.avirel.fielddata.kinds.SharedColumns.PART_NUMBER;

import io.avirel.fielddata.cells.RecordColumn;
import java.util.List;

/** Ages at failure, and ages reached without one. A file is about one LRU type. */
final class LifeKind {
  private static final RecordColumn AGE =
      RecordColumn.of("hours", HOURS)
          .atMost(MAX_FIGURE)
          .mandatory()
          .alsoCalled(
              "state end time,time to failure,time to f or s,failure time,event time,ttf,lifetime,end time,time,life,age,напрацювання,час");
  private static final RecordColumn FAILED =
      RecordColumn.of("failed", FLAG)
          .mandatory()
          .alsoCalled(
              "failure,state f or s,f or s,f/s,status,state,event,censored,censor,censor code,censoring,censoring indicator,cens,відмова,стан")
          .choice("1", "yes,y,true,f,fail,failed,failure,exact,відмова,так,да")
          .choice(
              "0",
              "no,n,false,s,suspended,suspension,survived,survivor,running,c,censored,right censored,right,ні,нет");
  private static final RecordColumn UNITS =
      RecordColumn.of("count", COUNT)
          .atLeast(1)
          .atMost(1e6)
          .byDefault(1)
          .alsoCalled(
              "number in state,number of events,number of units,no of units,frequency,freq,weight,weights,units,quantity,qty,n,number,кількість");

  static final KindDefinition DEFINITION =
      KindDefinition.inTable("life")
          .columns(List.of(PART_NUMBER, AGE, FAILED, UNITS))
          .key(List.of(PART_NUMBER, AGE, FAILED))
          .listOrder("r.lru_type_id, r.hours, r.id")
          .namedBesideFile(PART_NUMBER)
          // Two units may well fail at the same age.
          .summed(UNITS)
          .build();

  private LifeKind() {}
}
