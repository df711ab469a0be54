package io.avirel.fielddata.kinds;

import static io.avirel.fielddata.cells.RecordColumn.ColumnType.AIRCRAFT;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.ATA;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.CHOICE;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.CODE;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.COUNT;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.DATE;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.FLAG;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.HOURS;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.LRU_TYPE;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.MONEY;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.MONTH;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.TEXT;

import io.avirel.fielddata.cells.RecordColumn;
import java.util.List;

/** The columns of each kind of record, with the headers and keywords that exports use for them. */
final class Columns {
  private static final double MAX_LIFE_HOURS = 1e7;
  private static final double HOURS_IN_MONTH = 744;
  private static final String TAILS =
      "tail,tail number,tail no,reg,reg no,registration no,aircraft registration,a/c reg,aircraft reg,aircraft,a/c,борт,бортовий номер,бортовой номер,реєстрація";
  private static final String PARTS =
      "p/n,part no,part nr,part num,part,p/n off,part number off,removed p/n,номер деталі,шифр,позначення";

  private static final RecordColumn REGISTRATION =
      RecordColumn.of("registration", AIRCRAFT, 20, TAILS).needed();
  private static final RecordColumn PART =
      RecordColumn.of("part_number", LRU_TYPE, 60, PARTS).needed();
  private static final RecordColumn SERIAL =
      RecordColumn.of(
          "serial_number",
          CODE,
          60,
          "s/n,serial,serial no,serial nr,s/n off,serial number off,removed s/n,серійний номер,заводський номер,заводской номер");
  private static final RecordColumn POSITION =
      RecordColumn.of("position", CODE, 40, "pos,posn,location,позиція,позиция");
  private static final RecordColumn AGE =
      RecordColumn.of(
          "hours_since_installation",
          HOURS,
          MAX_LIFE_HOURS,
          "tsi,hsi,time since installation,hours since install,time on wing,hours on wing,hours,напрацювання,наработка");

  static final List<RecordColumn> AIRCRAFT_COLUMNS =
      List.of(
          RecordColumn.of("registration", CODE, 20, TAILS).needed(),
          RecordColumn.of("fleet", TEXT, 100, "fleet name,aircraft type,a/c type,type,парк")
              .needed());

  static final List<RecordColumn> LRU_TYPES =
      List.of(
          RecordColumn.of("part_number", CODE, 60, PARTS).needed(),
          RecordColumn.of(
                  "name",
                  TEXT,
                  200,
                  "description,part name,part description,nomenclature,назва,наименование")
              .needed(),
          RecordColumn.of("ata", ATA, 4, "ata code,ata chapter,jasc,jasc code,chapter"),
          RecordColumn.of(
              "manufacturer", TEXT, 200, "maker,mfr,mfg,oem,vendor,виробник,производитель"),
          RecordColumn.of("mtbf_hours", HOURS, 1e12, "mtbf"),
          RecordColumn.of("price", MONEY, 1e12, "unit price,list price,cost,ціна,цена"));

  static final List<RecordColumn> UTILISATION =
      List.of(
          REGISTRATION,
          RecordColumn.of("month", MONTH, 0, "period,year month,date,місяць,месяц").needed(),
          RecordColumn.of(
                  "flight_hours",
                  HOURS,
                  HOURS_IN_MONTH,
                  "fh,flying hours,flight time,hours,hrs,наліт,налет")
              .needed(),
          RecordColumn.of(
              "flights",
              COUNT,
              10_000,
              "fc,cycles,flight cycles,landings,sectors,польоти,посадки"));

  static final List<RecordColumn> REMOVALS =
      List.of(
          RecordColumn.of(
                  "date",
                  DATE,
                  0,
                  "removal date,date removed,removed on,date of removal,date off,removed,дата,дата зняття")
              .needed(),
          REGISTRATION,
          PART,
          SERIAL,
          POSITION,
          AGE,
          RecordColumn.of(
                  "reason",
                  CHOICE,
                  0,
                  "removal type,removal reason,reason for removal,type,unscheduled,scheduled,причина")
              .needed()
              .choice("unscheduled", "u,uns,unsched,unsch,unplanned,позапланове,внеплановое")
              .choice("scheduled", "s,sch,sched,planned,планове,плановое"),
          RecordColumn.of(
                  "finding",
                  CHOICE,
                  0,
                  "shop finding,findings,shop result,result,nff,no fault found,confirmed,висновок,результат")
              .orElse("pending")
              .choice(
                  "confirmed",
                  "cf,fault confirmed,confirmed failure,confirmed fault,fault found,failed,підтверджено,подтверждено")
              .choice(
                  "no fault found",
                  "nff,no fault,ntf,no trouble found,cnd,not confirmed,не підтверджено,не подтверждено")
              .choice("pending", "open,awaiting,in shop,unknown,tbd,очікується"),
          RecordColumn.of(
              "note",
              TEXT,
              4_000,
              "notes,remark,remarks,comment,comments,description,примітка,примечание"));

  static final List<RecordColumn> INSTALLATIONS =
      List.of(
          REGISTRATION,
          PART,
          SERIAL,
          POSITION,
          RecordColumn.of(
              "installed_on",
              DATE,
              0,
              "installation date,install date,date installed,installed,date on,date,дата встановлення"),
          AGE.needed());

  static final List<RecordColumn> LIVES =
      List.of(
          PART,
          RecordColumn.of("hours", HOURS, 1e12, "time,life,age,ttf,time to failure,напрацювання")
              .needed(),
          RecordColumn.of("failed", FLAG, 0, "failure,status,state,event,відмова")
              .needed()
              .choice("1", "yes,y,true,f,failed,failure,так,да")
              .choice("0", "no,n,false,s,suspended,suspension,survived,censored,ні,нет"),
          RecordColumn.of("count", COUNT, 1e6, "quantity,qty,n,number,кількість").orElse(1));

  static final List<RecordColumn> SDR =
      List.of(
          RecordColumn.of("OperatorControlNumber", CODE, 60, "").needed(),
          RecordColumn.of("DifficultyDate", DATE, 0, "").needed(),
          RecordColumn.of("SubmissionDate", DATE, 0, ""),
          RecordColumn.of("JASCCode", ATA, 4, "jasc,ata,ata code"),
          RecordColumn.of("AircraftMake", TEXT, 200, ""),
          RecordColumn.of("AircraftModel", TEXT, 200, ""),
          RecordColumn.of("AircraftTotalTime", HOURS, 1e12, ""),
          RecordColumn.of("PartName", TEXT, 200, ""),
          RecordColumn.of("PartNumber", TEXT, 200, ""),
          RecordColumn.of("PartCondition", TEXT, 200, ""),
          RecordColumn.of("PartTotalTime", HOURS, 1e12, ""),
          RecordColumn.of("ComponentPartNumber", TEXT, 200, ""),
          RecordColumn.of("Discrepancy", TEXT, 10_000, ""));

  private Columns() {}
}
