<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="ego_osi" guid="{7a2505ca-90c6-5757-a6ea-9f49fdd5862a}" description="Sends a vehicle&apos;s ego.* to a driving simulator, as an OSI TrafficUpdate" version="0.1.0" license="MIT OR Apache-2.0" generationTool="sensorfmu 0.1.0" variableNamingConvention="structured" numberOfEventIndicators="0">
  <CoSimulation modelIdentifier="ego_osi" canHandleVariableCommunicationStepSize="true" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true"/>
  <UnitDefinitions>
    <Unit name="m">
      <BaseUnit m="1"/>
    </Unit>
    <Unit name="m/s">
      <BaseUnit m="1" s="-1"/>
    </Unit>
    <Unit name="rad">
      <BaseUnit rad="1"/>
    </Unit>
    <Unit name="rad/s">
      <BaseUnit s="-1" rad="1"/>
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
    <ScalarVariable name="OSMPTrafficUpdateOut.base.lo" valueReference="1510" causality="output" variability="discrete" initial="exact" description="The TrafficUpdate with the vehicle as it will be at the end of the step: the low 32 bits of its address">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPTrafficUpdateOut" role="base.lo" mime-type="application/x-open-simulation-interface; type=TrafficUpdate; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPTrafficUpdateOut.base.hi" valueReference="1511" causality="output" variability="discrete" initial="exact" description="The TrafficUpdate with the vehicle as it will be at the end of the step: the high 32 bits of its address">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPTrafficUpdateOut" role="base.hi" mime-type="application/x-open-simulation-interface; type=TrafficUpdate; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPTrafficUpdateOut.size" valueReference="1512" causality="output" variability="discrete" initial="exact" description="The TrafficUpdate with the vehicle as it will be at the end of the step: its length in bytes, or 0 for no message">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPTrafficUpdateOut" role="size" mime-type="application/x-open-simulation-interface; type=TrafficUpdate; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="ego.length" valueReference="408" causality="parameter" variability="fixed" description="The length of the ego&apos;s box">
      <Real unit="m" min="0" start="4.5"/>
    </ScalarVariable>
    <ScalarVariable name="ego.width" valueReference="409" causality="parameter" variability="fixed" description="The width of the ego&apos;s box">
      <Real unit="m" min="0" start="1.8"/>
    </ScalarVariable>
    <ScalarVariable name="ego.rearAxleOffset" valueReference="410" causality="parameter" variability="fixed" description="How far the rear axle, at ego.x and ego.y, is behind the centre of the ego&apos;s box">
      <Real unit="m" start="1.4"/>
    </ScalarVariable>
    <ScalarVariable name="ego.x" valueReference="20" causality="input" variability="continuous" description="The world x of the vehicle frame&apos;s origin">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="ego.y" valueReference="21" causality="input" variability="continuous" description="The world y of the vehicle frame&apos;s origin">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="ego.yaw" valueReference="22" causality="input" variability="continuous" description="The vehicle&apos;s heading in the world">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="ego.vx" valueReference="23" causality="input" variability="continuous" description="The forward speed: the velocity over ground, in the vehicle&apos;s own axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="ego.vy" valueReference="24" causality="input" variability="continuous" description="The velocity over ground to the vehicle&apos;s left">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="ego.yawRate" valueReference="25" causality="input" variability="continuous" description="The rate of the vehicle&apos;s heading, positive in a left turn">
      <Real unit="rad/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="ego.z" valueReference="27" causality="input" variability="continuous" description="The height of the vehicle frame&apos;s origin in the world. The origin is on the ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="ego.pitch" valueReference="28" causality="input" variability="continuous" description="The vehicle&apos;s pitch, positive with its nose down">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="ego.roll" valueReference="29" causality="input" variability="continuous" description="The vehicle&apos;s roll, positive with its right side down">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="ego.id" valueReference="26" causality="input" variability="discrete" description="The vehicle&apos;s id in the simulator; left at its start, 0">
      <Integer start="-2147483648"/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="1" dependencies=""/>
      <Unknown index="2" dependencies=""/>
      <Unknown index="3" dependencies=""/>
    </Outputs>
  </ModelStructure>
</fmiModelDescription>
