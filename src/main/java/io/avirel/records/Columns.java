package io.avirel.records;

import static io.avirel.records.Column.Type.AIRCRAFT;
import static io.avirel.records.Column.Type.ATA;
import static io.avirel.records.Column.Type.CHOICE;
import static io.avirel.records.Column.Type.CODE;
import static io.avirel.records.Column.Type.COUNT;
import static io.avirel.records.Column.Type.DATE;
import static io.avirel.records.Column.Type.FLAG;
import static io.avirel.records.Column.Type.HOURS;
import static io.avirel.records.Column.Type.LRU_TYPE;
import static io.avirel.records.Column.Type.MONEY;
import static io.avirel.records.Column.Type.MONTH;
import static io.avirel.records.Column.Type.TEXT;

import java.util.List;

/** The columns of each kind of record, with the headers and keywords that exports use for them. */
final class Columns {
  private static final double MAX_LIFE_HOURS = 1e7;
  private static final double HOURS_IN_MONTH = 744;
  private static final String TAILS =
      "tail,tail number,tail no,reg,reg no,registration no,aircraft registration,a/c reg,aircraft reg,aircraft,a/c,борт,бортовий номер,бортовой номер,реєстрація";
  private static final String PARTS =
      "p/n,part no,part nr,part num,part,p/n off,part number off,removed p/n,номер деталі,шифр,позначення";

  private static final Column REGISTRATION =
      Column.of("registration", AIRCRAFT, 20, TAILS).needed();
  private static final Column PART = Column.of("part_number", LRU_TYPE, 60, PARTS).needed();
  private static final Column SERIAL =
      Column.of(
          "serial_number",
          CODE,
          60,
          "s/n,serial,serial no,serial nr,s/n off,serial number off,removed s/n,серійний номер,заводський номер,заводской номер");
  private static final Column POSITION =
      Column.of("position", CODE, 40, "pos,posn,location,позиція,позиция");
  private static final Column AGE =
      Column.of(
          "hours_since_installation",
          HOURS,
          MAX_LIFE_HOURS,
          "tsi,hsi,time since installation,hours since install,time on wing,hours on wing,hours,напрацювання,наработка");

  static final List<Column> AIRCRAFT_COLUMNS =
      List.of(
          Column.of("registration", CODE, 20, TAILS).needed(),
          Column.of("fleet", TEXT, 100, "fleet name,aircraft type,a/c type,type,парк").needed());

  static final List<Column> LRU_TYPES =
      List.of(
          Column.of("part_number", CODE, 60, PARTS).needed(),
          Column.of(
                  "name",
                  TEXT,
                  200,
                  "description,part name,part description,nomenclature,назва,наименование")
              .needed(),
          Column.of("ata", ATA, 4, "ata code,ata chapter,jasc,jasc code,chapter"),
          Column.of("manufacturer", TEXT, 200, "maker,mfr,mfg,oem,vendor,виробник,производитель"),
          Column.of("mtbf_hours", HOURS, 1e12, "mtbf"),
          Column.of("price", MONEY, 1e12, "unit price,list price,cost,ціна,цена"));

  static final List<Column> UTILISATION =
      List.of(
          REGISTRATION,
          Column.of("month", MONTH, 0, "period,year month,date,місяць,месяц").needed(),
          Column.of(
                  "flight_hours",
                  HOURS,
                  HOURS_IN_MONTH,
                  "fh,flying hours,flight time,hours,hrs,наліт,налет")
              .needed(),
          Column.of(
              "flights",
              COUNT,
              10_000,
              "fc,cycles,flight cycles,landings,sectors,польоти,посадки"));

  static final List<Column> REMOVALS =
      List.of(
          Column.of(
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
          Column.of(
                  "reason",
                  CHOICE,
                  0,
                  "removal type,removal reason,reason for removal,type,unscheduled,scheduled,причина")
              .needed()
              .choice("unscheduled", "u,uns,unsched,unsch,unplanned,позапланове,внеплановое")
              .choice("scheduled", "s,sch,sched,planned,планове,плановое"),
          Column.of(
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
          Column.of(
              "note",
              TEXT,
              4_000,
              "notes,remark,remarks,comment,comments,description,примітка,примечание"));

  static final List<Column> INSTALLATIONS =
      List.of(
          REGISTRATION,
          PART,
          SERIAL,
          POSITION,
          Column.of(
              "installed_on",
              DATE,
              0,
              "installation date,install date,date installed,installed,date on,date,дата встановлення"),
          AGE.needed());

  static final List<Column> LIVES =
      List.of(
          PART,
          Column.of("hours", HOURS, 1e12, "time,life,age,ttf,time to failure,напрацювання")
              .needed(),
          Column.of("failed", FLAG, 0, "failure,status,state,event,відмова")
              .needed()
              .choice("1", "yes,y,true,f,failed,failure,так,да")
              .choice("0", "no,n,false,s,suspended,suspension,survived,censored,ні,нет"),
          Column.of("count", COUNT, 1e6, "quantity,qty,n,number,кількість").orElse(1));

  static final List<Column> SDR =
      List.of(
          Column.of("OperatorControlNumber", CODE, 60, "").needed(),
          Column.of("DifficultyDate", DATE, 0, "").needed(),
          Column.of("SubmissionDate", DATE, 0, ""),
          Column.of("JASCCode", ATA, 4, "jasc,ata,ata code"),
          Column.of("AircraftMake", TEXT, 200, ""),
          Column.of("AircraftModel", TEXT, 200, ""),
          Column.of("AircraftTotalTime", HOURS, 1e12, ""),
          Column.of("PartName", TEXT, 200, ""),
          Column.of("PartNumber", TEXT, 200, ""),
          Column.of("PartCondition", TEXT, 200, ""),
          Column.of("PartTotalTime", HOURS, 1e12, ""),
          Column.of("ComponentPartNumber", TEXT, 200, ""),
          Column.of("Discrepancy", TEXT, 10_000, ""));

  private Columns() {}
}
