<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="referee_osi" guid="{c0c84864-be0a-2d18-433d-3b46d71db8a9}" description="referee with an OSI SensorView in, whose host vehicle it judges" version="0.1.0" license="MIT OR Apache-2.0" generationTool="sensorfmu 0.1.0" variableNamingConvention="structured" numberOfEventIndicators="0">
  <CoSimulation modelIdentifier="referee_osi" canHandleVariableCommunicationStepSize="true" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true"/>
  <UnitDefinitions>
    <Unit name="m">
      <BaseUnit m="1"/>
    </Unit>
    <Unit name="m/s">
      <BaseUnit m="1" s="-1"/>
    </Unit>
    <Unit name="s">
      <BaseUnit s="1"/>
    </Unit>
  </UnitDefinitions>
  <LogCategories>
    <Category name="logStatusError" description="Why a call failed. Always logged"/>
    <Category name="logStatusWarning" description="Bad input that was worked around. Logged unless switched off by name"/>
    <Category name="logEvents" description="Initialisation, termination, resets and rollbacks"/>
    <Category name="logAll" description="All of the above"/>
  </LogCategories>
  <DefaultExperiment startTime="0" stopTime="10" stepSize="0.02"/>
  <VendorAnnotations>
    <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
      <osmp:osmp version="1.6.0" osi-version="3.8.0"/>
    </Tool>
  </VendorAnnotations>
  <ModelVariables>
    <ScalarVariable name="OSMPSensorViewIn.base.lo" valueReference="900" causality="input" variability="discrete" description="The SensorView to judge: the low 32 bits of its address">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorViewIn" role="base.lo" mime-type="application/x-open-simulation-interface; type=SensorView; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPSensorViewIn.base.hi" valueReference="901" causality="input" variability="discrete" description="The SensorView to judge: the high 32 bits of its address">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorViewIn" role="base.hi" mime-type="application/x-open-simulation-interface; type=SensorView; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPSensorViewIn.size" valueReference="902" causality="input" variability="discrete" description="The SensorView to judge: its length in bytes, or 0 for no message">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorViewIn" role="size" mime-type="application/x-open-simulation-interface; type=SensorView; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="overheadClearance" valueReference="1500" causality="parameter" variability="fixed" description="The ego passes under an object whose underside is more than this above the ego&apos;s ground">
      <Real unit="m" min="0" start="3"/>
    </ScalarVariable>
    <ScalarVariable name="gap" valueReference="1501" causality="output" variability="continuous" initial="exact" description="The shortest distance between the ego&apos;s box and any other; 10000 with no object">
      <Real unit="m" start="10000"/>
    </ScalarVariable>
    <ScalarVariable name="minGap" valueReference="1502" causality="output" variability="continuous" initial="exact" description="The least gap so far, between the steps too">
      <Real unit="m" start="10000"/>
    </ScalarVariable>
    <ScalarVariable name="timeToCollision" valueReference="1503" causality="output" variability="continuous" initial="exact" description="The time until the ego touches an object if all keep their velocities and headings; 10000 if it touches none">
      <Real unit="s" start="10000"/>
    </ScalarVariable>
    <ScalarVariable name="minTimeToCollision" valueReference="1504" causality="output" variability="continuous" initial="exact" description="The least time to collision so far">
      <Real unit="s" start="10000"/>
    </ScalarVariable>
    <ScalarVariable name="collision" valueReference="1505" causality="output" variability="discrete" initial="exact" description="Whether the ego has touched an object. It stays true">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="collisionId" valueReference="1506" causality="output" variability="discrete" initial="exact" description="The id of the first object that the ego has touched; 0 before a collision">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="collisionTime" valueReference="1507" causality="output" variability="continuous" initial="exact" description="The time of the first contact, which may lie between two steps; -1 before a collision">
      <Real unit="s" start="-1"/>
    </ScalarVariable>
    <ScalarVariable name="impactSpeed" valueReference="1508" causality="output" variability="continuous" initial="exact" description="The closing speed along the ego&apos;s heading at the first contact; 0 before a collision">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="ego.id" valueReference="26" causality="input" variability="discrete" description="The host vehicle&apos;s id; left at its start, the view names it">
      <Integer start="-2147483648"/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="5" dependencies=""/>
      <Unknown index="6" dependencies=""/>
      <Unknown index="7" dependencies=""/>
      <Unknown index="8" dependencies=""/>
      <Unknown index="9" dependencies=""/>
      <Unknown index="10" dependencies=""/>
      <Unknown index="11" dependencies=""/>
      <Unknown index="12" dependencies=""/>
    </Outputs>
  </ModelStructure>
</fmiModelDescription>
