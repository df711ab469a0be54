<?xml version="1.0" encoding="UTF-8"?>
<opsa-mef>
  <label>Synthetic: the design and every rate are invented.</label>
  <define-fault-tree name="AttitudeDisplay">
    <define-gate name="NoAttitude">
      <label>No attitude on any display</label>
      <and><gate name="Captain"/><gate name="FirstOfficer"/><gate name="Standby"/></and>
    </define-gate>
    <define-gate name="Captain">
      <label>Left display has no attitude</label>
      <or><basic-event name="Display1"/><basic-event name="Bus1"/><gate name="NoVote"/></or>
    </define-gate>
    <define-gate name="FirstOfficer">
      <label>Right display has no attitude</label>
      <or><basic-event name="Display2"/><basic-event name="Bus2"/><gate name="NoVote"/></or>
    </define-gate>
    <define-gate name="NoVote">
      <label>Too few inertial units to vote</label>
      <atleast min="2"><basic-event name="IRU1"/><basic-event name="IRU2"/><basic-event name="IRU3"/></atleast>
    </define-gate>
    <define-gate name="Standby">
      <label>Standby instrument is lost</label>
      <or><basic-event name="Instrument"/><and><basic-event name="Bus1"/><basic-event name="Battery"/></and></or>
    </define-gate>
  </define-fault-tree>
  <model-data>
    <define-parameter name="DisplayRate" unit="hours-1"><float value="8e-5"/></define-parameter>
    <define-parameter name="InertialRate" unit="hours-1"><float value="6e-5"/></define-parameter>
    <define-parameter name="BusRate" unit="hours-1"><float value="5e-6"/></define-parameter>
    <define-basic-event name="Display1">
      <label>Left display</label>
      <exponential><parameter name="DisplayRate"/><system-mission-time/></exponential>
    </define-basic-event>
    <define-basic-event name="Display2">
      <label>Right display</label>
      <exponential><parameter name="DisplayRate"/><system-mission-time/></exponential>
    </define-basic-event>
    <define-basic-event name="IRU1">
      <label>Inertial unit 1</label>
      <exponential><parameter name="InertialRate"/><system-mission-time/></exponential>
    </define-basic-event>
    <define-basic-event name="IRU2">
      <label>Inertial unit 2</label>
      <exponential><parameter name="InertialRate"/><system-mission-time/></exponential>
    </define-basic-event>
    <define-basic-event name="IRU3">
      <label>Inertial unit 3</label>
      <exponential><parameter name="InertialRate"/><system-mission-time/></exponential>
    </define-basic-event>
    <define-basic-event name="Bus1">
      <label>Essential bus 1</label>
      <exponential><parameter name="BusRate"/><system-mission-time/></exponential>
    </define-basic-event>
    <define-basic-event name="Bus2">
      <label>Essential bus 2</label>
      <exponential><parameter name="BusRate"/><system-mission-time/></exponential>
    </define-basic-event>
    <define-basic-event name="Instrument">
      <label>Standby instrument</label>
      <exponential><float value="4e-5"/><system-mission-time/></exponential>
    </define-basic-event>
    <define-basic-event name="Battery">
      <label>Standby battery, failed since its last check</label>
      <float value="0.004"/>
    </define-basic-event>
  </model-data>
</opsa-mef>
