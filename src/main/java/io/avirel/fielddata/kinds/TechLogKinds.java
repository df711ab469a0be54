package io.avirel.fielddata.kinds;

import static io.avirel.fielddata.cells.RecordColumn.ColumnType.CHOICE;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.CODE;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.COUNT;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.DATE;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.FLAG;
import static io.avirel.fielddata.cells.RecordColumn.ColumnType.TEXT;
import static io.avirel.fielddata.kinds.SharedColumns.ATA_CODE;
import static io.avirel.fielddata.kinds.SharedColumns.EVENT_DATE;
import static io.avirel.fielddata.kinds.SharedColumns.LOG_REFERENCE;
import static io.avirel.fielddata.kinds.SharedColumns.REGISTRATION;
import static io.avirel.fielddata.kinds.SharedColumns.REPAIR_CATEGORY;

import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fleet.mel.MelItem;
import java.util.List;

/** The kinds of record that come from the technical log: defects, interruptions and deferrals. */
final class TechLogKinds {
  private static final int LONGEST_DELAY_MINUTES = 100_000;

  /**
   * An export may correct an entry's text or its ATA code, which would otherwise count it twice.
   */
  private static final String SAME_LOG_ENTRY_OF_DAY =
      "r.date = s.date and r.aircraft_id = s.aircraft_id and r.reference = s.reference and s.reference ~ '^[^(]'";

  private static final RecordColumn DEFECT_ATA = ATA_CODE.mandatory();
  private static final RecordColumn REPORTED_BY =
      RecordColumn.of("reported_by", CHOICE)
          .mandatory()
          .alsoCalled("report type,defect type,source,origin,type,хто повідомив,джерело")
          .choice("pilot", "p,pirep,pilot report,crew,flight crew,пілот,екіпаж")
          .choice("maintenance", "m,marep,maint,mx,maintenance report,engineer,то,технік,інженер");
  private static final RecordColumn COMPLAINT =
      RecordColumn.of("complaint", TEXT)
          .atMost(4_000)
          .alsoCalled(
              "defect,defect description,description,discrepancy,text,опис,дефект,несправність");

  static final KindDefinition DEFECTS =
      KindDefinition.inTable("defect")
          .columns(
              List.of(
                  EVENT_DATE,
                  REGISTRATION,
                  DEFECT_ATA,
                  REPORTED_BY,
                  LOG_REFERENCE,
                  COMPLAINT,
                  RecordColumn.of("action", TEXT)
                      .atMost(4_000)
                      .alsoCalled(
                          "action taken,corrective action,rectification,resolution,вжиті заходи,усунення")))
          .key(List.of(EVENT_DATE, REGISTRATION, DEFECT_ATA, REPORTED_BY, LOG_REFERENCE, COMPLAINT))
          .resemblance(SAME_LOG_ENTRY_OF_DAY)
          .listOrder("r.date desc, r.id desc")
          .build();

  private static final RecordColumn INTERRUPTION_KIND =
      RecordColumn.of("kind", CHOICE)
          .mandatory()
          .alsoCalled("type,event,event type,interruption,interruption type,вид,подія")
          .choice("delay", "dly,delayed,technical delay,затримка")
          .choice("cancellation", "cnx,cnl,cancel,cancelled,canceled,скасування")
          .choice("diversion", "div,diverted,відхід на запасний")
          .choice(
              "turn-back", "atb,gtb,air turn back,ground turn back,air return,return,повернення");

  static final KindDefinition INTERRUPTIONS =
      KindDefinition.inTable("interruption")
          .columns(
              List.of(
                  EVENT_DATE,
                  REGISTRATION,
                  ATA_CODE,
                  INTERRUPTION_KIND,
                  RecordColumn.of("delay_minutes", COUNT)
                      .atMost(LONGEST_DELAY_MINUTES)
                      .alsoCalled("delay min,delay mins,minutes,mins,хвилини"),
                  LOG_REFERENCE,
                  RecordColumn.of("note", TEXT)
                      .atMost(4_000)
                      .alsoCalled("notes,remark,remarks,reason,description,примітка,причина")))
          .key(List.of(EVENT_DATE, REGISTRATION, ATA_CODE, INTERRUPTION_KIND, LOG_REFERENCE))
          .resemblance(SAME_LOG_ENTRY_OF_DAY)
          .listOrder("r.date desc, r.id desc")
          .build();

  private static final RecordColumn OPENED =
      RecordColumn.of("opened", DATE)
          .mandatory()
          .alsoCalled(
              "date opened,opened on,open date,raised,date raised,deferred on,defer date,date,дата відкриття,дата");
  private static final RecordColumn MEL_ITEM =
      RecordColumn.of("mel_item", CODE)
          .atMost(MelItem.MAX_NUMBER)
          .mandatory()
          .alsoCalled("mel,mel ref,mel reference,mel no,item,пункт mel,пункт");

  static final KindDefinition DEFERRALS =
      KindDefinition.inTable("deferral")
          .columns(
              List.of(
                  OPENED,
                  REGISTRATION,
                  MEL_ITEM,
                  REPAIR_CATEGORY,
                  LOG_REFERENCE,
                  RecordColumn.of("extended", FLAG)
                      .alsoCalled("extension,rie,продовжено")
                      .choice("1", "yes,y,true,x,так")
                      .choice("0", "no,n,false,ні"),
                  RecordColumn.of("closed", DATE)
                      .alsoCalled(
                          "date closed,closed on,close date,cleared,date cleared,rectified,дата закриття"),
                  RecordColumn.of("due", DATE)
                      .alsoCalled("due date,expiry,expiry date,expires,строк")))
          .key(List.of(OPENED, REGISTRATION, MEL_ITEM, LOG_REFERENCE))
          .listOrder("r.opened desc, r.id desc")
          .build();

  private TechLogKinds() {}
}
