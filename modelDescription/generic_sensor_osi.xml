<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="generic_sensor_osi" guid="{f3e339f1-98cb-80ab-cd4a-379b97fdcf14}" description="generic_sensor with an OSI SensorView in and SensorData out" version="0.1.0" license="MIT OR Apache-2.0" generationTool="sensorfmu 0.1.0" variableNamingConvention="structured" numberOfEventIndicators="0">
  <CoSimulation modelIdentifier="generic_sensor_osi" canHandleVariableCommunicationStepSize="true" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true"/>
  <UnitDefinitions>
    <Unit name="%">
      <BaseUnit factor="0.01"/>
    </Unit>
    <Unit name="1">
      <BaseUnit/>
    </Unit>
    <Unit name="m">
      <BaseUnit m="1"/>
    </Unit>
    <Unit name="m/s">
      <BaseUnit m="1" s="-1"/>
    </Unit>
    <Unit name="rad">
      <BaseUnit rad="1"/>
    </Unit>
    <Unit name="s">
      <BaseUnit s="1"/>
    </Unit>
  </UnitDefinitions>
  <TypeDefinitions>
    <SimpleType name="AreaKind">
      <Enumeration>
        <Item name="border" value="1" description="Radial basis functions, fitted to the polygon area.border"/>
        <Item name="points" value="2" description="Radial basis functions through area.points"/>
        <Item name="sector" value="3" description="An exact cone of area.range and area.fieldOfView"/>
        <Item name="everywhere" value="4" description="No limit"/>
      </Enumeration>
    </SimpleType>
    <SimpleType name="AreaTestKind">
      <Enumeration>
        <Item name="outline" value="1" description="Any part of its near surface is"/>
        <Item name="centre" value="2" description="Its centre is"/>
        <Item name="points" value="3" description="area.minPoints of its centre, corners and middles of sides are"/>
      </Enumeration>
    </SimpleType>
    <SimpleType name="Ids">
      <Enumeration>
        <Item name="input" value="1" description="The objects&apos; own ids, each in the slot of its input"/>
        <Item name="local" value="2" description="The sensor&apos;s track numbers, packed into the first slots"/>
      </Enumeration>
    </SimpleType>
    <SimpleType name="MountSource">
      <Enumeration>
        <Item name="auto" value="1" description="The parameters mount.* if any of them is not 0, and else the view"/>
        <Item name="parameters" value="2" description="The parameters mount.*"/>
        <Item name="view" value="3" description="The view, or the configuration if the view has none"/>
      </Enumeration>
    </SimpleType>
    <SimpleType name="Occlusion">
      <Enumeration>
        <Item name="box" value="1" description="Their footprints"/>
        <Item name="disc" value="2" description="Discs as wide as they are"/>
        <Item name="none" value="3" description="Nothing hides anything"/>
      </Enumeration>
    </SimpleType>
  </TypeDefinitions>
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
    <ScalarVariable name="area.kind" valueReference="200" causality="parameter" variability="fixed" description="How the detection area is given">
      <Enumeration declaredType="AreaKind" min="1" max="4" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="area.border" valueReference="201" causality="parameter" variability="fixed" description="A simple polygon in the sensor frame, in metres: `[[x,y],...]` or a file name">
      <String start="[[0,0],[42.43,-42.43],[46.63,-37.76],[50.32,-32.68],[53.46,-27.24],[56.01,-21.5],[57.96,-15.53],[59.26,-9.39],[197.54,-31.29],[198.9,-20.91],[199.73,-10.47],[200,0],[199.73,10.47],[198.9,20.91],[197.54,31.29],[59.26,9.39],[57.96,15.53],[56.01,21.5],[53.46,27.24],[50.32,32.68],[46.63,37.76],[42.43,42.43]]"/>
    </ScalarVariable>
    <ScalarVariable name="area.points" valueReference="202" causality="parameter" variability="fixed" description="Points with z = 1 on the border, 2 inside and 0 outside: `[[x,y,z],...]` or a file name">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="area.sigma" valueReference="203" causality="parameter" variability="fixed" description="The width of the basis functions: about the distance between neighbouring points">
      <Real unit="m" min="0" start="5"/>
    </ScalarVariable>
    <ScalarVariable name="area.eta" valueReference="204" causality="parameter" variability="fixed" description="The smoothing; 0 interpolates the points">
      <Real unit="1" min="0" start="0.01"/>
    </ScalarVariable>
    <ScalarVariable name="area.range" valueReference="205" causality="parameter" variability="fixed" description="The radius of the sector">
      <Real unit="m" min="0" start="100"/>
    </ScalarVariable>
    <ScalarVariable name="area.fieldOfView" valueReference="206" causality="parameter" variability="fixed" description="The full angle of the sector; 2 pi gives a disc">
      <Real unit="rad" min="0" max="6.2832" start="1.5707963267948966"/>
    </ScalarVariable>
    <ScalarVariable name="area.test" valueReference="207" causality="parameter" variability="fixed" description="When an object with a size is in the area">
      <Enumeration declaredType="AreaTestKind" min="1" max="3" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="area.minPoints" valueReference="208" causality="parameter" variability="fixed" description="How many of an object&apos;s nine points must be in the area">
      <Integer min="1" max="9" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="occlusion.shape" valueReference="210" causality="parameter" variability="fixed" description="The shapes with which objects hide each other">
      <Enumeration declaredType="Occlusion" min="1" max="3" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="occlusion.threshold" valueReference="211" causality="parameter" variability="fixed" description="The least visibility at which an object is detected">
      <Real unit="1" min="0" max="1" start="0.2"/>
    </ScalarVariable>
    <ScalarVariable name="OSMPSensorViewIn.base.lo" valueReference="900" causality="input" variability="discrete" description="The SensorView to measure: the low 32 bits of its address">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorViewIn" role="base.lo" mime-type="application/x-open-simulation-interface; type=SensorView; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPSensorViewIn.base.hi" valueReference="901" causality="input" variability="discrete" description="The high 32 bits">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorViewIn" role="base.hi" mime-type="application/x-open-simulation-interface; type=SensorView; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPSensorViewIn.size" valueReference="902" causality="input" variability="discrete" description="Its length in bytes; 0 for no message">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorViewIn" role="size" mime-type="application/x-open-simulation-interface; type=SensorView; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPSensorDataOut.base.lo" valueReference="903" causality="output" variability="discrete" initial="exact" description="The SensorData of the sample now shown: the low 32 bits of its address">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorDataOut" role="base.lo" mime-type="application/x-open-simulation-interface; type=SensorData; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPSensorDataOut.base.hi" valueReference="904" causality="output" variability="discrete" initial="exact" description="The high 32 bits">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorDataOut" role="base.hi" mime-type="application/x-open-simulation-interface; type=SensorData; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPSensorDataOut.size" valueReference="905" causality="output" variability="discrete" initial="exact" description="Its length in bytes; 0 for no message">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorDataOut" role="size" mime-type="application/x-open-simulation-interface; type=SensorData; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPGroundTruthInit.base.lo" valueReference="906" causality="parameter" variability="fixed" initial="exact" description="A GroundTruth with the lanes and the stationary objects: the low 32 bits of its address">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPGroundTruthInit" role="base.lo" mime-type="application/x-open-simulation-interface; type=GroundTruth; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPGroundTruthInit.base.hi" valueReference="907" causality="parameter" variability="fixed" initial="exact" description="The high 32 bits">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPGroundTruthInit" role="base.hi" mime-type="application/x-open-simulation-interface; type=GroundTruth; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPGroundTruthInit.size" valueReference="908" causality="parameter" variability="fixed" initial="exact" description="Its length in bytes; 0 for no message">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPGroundTruthInit" role="size" mime-type="application/x-open-simulation-interface; type=GroundTruth; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPSensorViewInConfigRequest.base.lo" valueReference="909" causality="calculatedParameter" variability="fixed" initial="calculated" description="The SensorViewConfiguration that the sensor asks for, or has been given: the low 32 bits of its address">
      <Integer/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorViewInConfigRequest" role="base.lo" mime-type="application/x-open-simulation-interface; type=SensorViewConfiguration; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPSensorViewInConfigRequest.base.hi" valueReference="910" causality="calculatedParameter" variability="fixed" initial="calculated" description="The high 32 bits">
      <Integer/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorViewInConfigRequest" role="base.hi" mime-type="application/x-open-simulation-interface; type=SensorViewConfiguration; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPSensorViewInConfigRequest.size" valueReference="911" causality="calculatedParameter" variability="fixed" initial="calculated" description="Its length in bytes; 0 for no message">
      <Integer/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorViewInConfigRequest" role="size" mime-type="application/x-open-simulation-interface; type=SensorViewConfiguration; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPSensorViewInConfig.base.lo" valueReference="912" causality="parameter" variability="fixed" initial="exact" description="The SensorViewConfiguration that the simulator will keep to: the low 32 bits of its address">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorViewInConfig" role="base.lo" mime-type="application/x-open-simulation-interface; type=SensorViewConfiguration; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPSensorViewInConfig.base.hi" valueReference="913" causality="parameter" variability="fixed" initial="exact" description="The high 32 bits">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorViewInConfig" role="base.hi" mime-type="application/x-open-simulation-interface; type=SensorViewConfiguration; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPSensorViewInConfig.size" valueReference="914" causality="parameter" variability="fixed" initial="exact" description="Its length in bytes; 0 for no message">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorViewInConfig" role="size" mime-type="application/x-open-simulation-interface; type=SensorViewConfiguration; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="ego.id" valueReference="26" causality="input" variability="discrete" description="The host vehicle&apos;s id; left at its start, the view names it">
      <Integer start="-2147483648"/>
    </ScalarVariable>
    <ScalarVariable name="mount.x" valueReference="100" causality="parameter" variability="fixed" description="The sensor&apos;s position, ahead of the vehicle frame&apos;s origin">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="mount.y" valueReference="101" causality="parameter" variability="fixed" description="The sensor&apos;s position, left of the vehicle frame&apos;s origin">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="mount.yaw" valueReference="102" causality="parameter" variability="fixed" description="The direction of the sensor&apos;s axis, left of the vehicle&apos;s">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="ids" valueReference="105" causality="parameter" variability="fixed" description="Whose ids the detections have">
      <Enumeration declaredType="Ids" min="1" max="2" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="corridorWidth" valueReference="106" causality="parameter" variability="fixed" description="The full width of the corridor in which the lead is sought">
      <Real unit="m" min="0" start="3"/>
    </ScalarVariable>
    <ScalarVariable name="passes.velocity" valueReference="110" causality="parameter" variability="fixed" description="Whether the velocity and the range rate are measured, or read 0">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="passes.yaw" valueReference="111" causality="parameter" variability="fixed" description="Whether the heading is measured, or reads 0">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="passes.size" valueReference="112" causality="parameter" variability="fixed" description="Whether the length and the width are measured, or read 0">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="passes.class" valueReference="113" causality="parameter" variability="fixed" description="Whether the class is measured, or reads 0">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="passes.brakeLights" valueReference="114" causality="parameter" variability="fixed" description="Whether the brake lights are measured, or read 0">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="mount.z" valueReference="181" causality="parameter" variability="fixed" description="The sensor&apos;s position, above the middle of the rear axle">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="mount.pitch" valueReference="182" causality="parameter" variability="fixed" description="The sensor&apos;s tilt, positive downward">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="mount.roll" valueReference="183" causality="parameter" variability="fixed" description="The sensor&apos;s turn about its axis, positive with its left side up">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="mount.source" valueReference="180" causality="parameter" variability="fixed" description="Where the mounting comes from">
      <Enumeration declaredType="MountSource" min="1" max="3" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="sensorId" valueReference="184" causality="parameter" variability="fixed" description="The sensor_id of the output; 0 takes it from the view or the configuration">
      <Integer min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="echoView" valueReference="185" causality="parameter" variability="fixed" description="Whether each SensorData holds the SensorView that it was measured from">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="overheadClearance" valueReference="186" causality="parameter" variability="fixed" description="An object whose underside is higher above the road hides nothing, and is in no path">
      <Real unit="m" min="0" start="3"/>
    </ScalarVariable>
    <ScalarVariable name="samplePeriod" valueReference="30" causality="parameter" variability="fixed" description="The time between samples; 0 samples at every step">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="latency" valueReference="31" causality="parameter" variability="fixed" description="The time from a sample until it is shown">
      <Real unit="s" min="0" max="10" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="seed" valueReference="32" causality="parameter" variability="fixed" description="Fixes all that is random; 0 derives it from the instance name">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="weather.degradedFrom" valueReference="33" causality="parameter" variability="fixed" description="The precipitation from which the sensor is degraded">
      <Real unit="%" min="0" start="10"/>
    </ScalarVariable>
    <ScalarVariable name="weather.noiseFactor" valueReference="34" causality="parameter" variability="fixed" description="Multiplies every standard deviation while the sensor is degraded">
      <Real unit="1" min="0" start="2"/>
    </ScalarVariable>
    <ScalarVariable name="precipitation" valueReference="40" causality="input" variability="continuous" description="Rain or snow at the sensor, from 0 to 100">
      <Real unit="%" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="fault" valueReference="41" causality="input" variability="discrete" description="0 none, 1 blind, 2 frozen, 3 misaligned">
      <Integer min="0" max="3" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="sampleCount" valueReference="50" causality="output" variability="discrete" initial="exact" description="The number of the sample now shown; 0 before the first">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="measurementTime" valueReference="51" causality="output" variability="continuous" initial="exact" description="When the sample now shown was measured">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="mode" valueReference="52" causality="output" variability="discrete" initial="exact" description="0 normal, 1 degraded, 2 no data, 3 fault">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.range.mean" valueReference="60" causality="parameter" variability="fixed" description="The bias of the range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.range.stdDev" valueReference="61" causality="parameter" variability="fixed" description="The noise on the range">
      <Real unit="m" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.azimuth.mean" valueReference="62" causality="parameter" variability="fixed" description="The bias of the azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.azimuth.stdDev" valueReference="63" causality="parameter" variability="fixed" description="The noise on the azimuth">
      <Real unit="rad" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.rangeRate.mean" valueReference="64" causality="parameter" variability="fixed" description="The bias of the range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.rangeRate.stdDev" valueReference="65" causality="parameter" variability="fixed" description="The noise on the range rate">
      <Real unit="m/s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.crossVelocity.mean" valueReference="66" causality="parameter" variability="fixed" description="The bias of the velocity across the line of sight">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.crossVelocity.stdDev" valueReference="67" causality="parameter" variability="fixed" description="The noise on the velocity across the line of sight">
      <Real unit="m/s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.yaw.mean" valueReference="68" causality="parameter" variability="fixed" description="The bias of the heading">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.yaw.stdDev" valueReference="69" causality="parameter" variability="fixed" description="The noise on the heading">
      <Real unit="rad" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.size.mean" valueReference="70" causality="parameter" variability="fixed" description="The bias of the length and the width">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.size.stdDev" valueReference="71" causality="parameter" variability="fixed" description="The noise on the length and the width">
      <Real unit="m" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detectionProbability" valueReference="80" causality="parameter" variability="fixed" description="The chance that an object in sight is detected in one sample">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="ghostRate" valueReference="81" causality="parameter" variability="fixed" description="The mean number of false detections per sample">
      <Real unit="1" min="0" max="1000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="weather.rangeFactor" valueReference="82" causality="parameter" variability="fixed" description="Multiplies the sensor&apos;s range while it is degraded">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="weather.noDataFrom" valueReference="83" causality="parameter" variability="fixed" description="The precipitation from which there is no data; above 100, never">
      <Real unit="%" min="0" start="101"/>
    </ScalarVariable>
    <ScalarVariable name="misalignment" valueReference="84" causality="parameter" variability="fixed" description="How far fault 3 turns the sensor to the left">
      <Real unit="rad" start="0.035"/>
    </ScalarVariable>
    <ScalarVariable name="noTargetRange" valueReference="120" causality="parameter" variability="fixed" description="What a range or a gap reads when there is no target">
      <Real unit="m" start="10000"/>
    </ScalarVariable>
    <ScalarVariable name="detectionCount" valueReference="150" causality="output" variability="discrete" initial="exact" description="The number of detections in the sample now shown">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="closest.valid" valueReference="160" causality="output" variability="discrete" initial="exact" description="Whether anything is detected. The closest is the detection of least range">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="closest.id" valueReference="161" causality="output" variability="discrete" initial="exact" description="Its id">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="closest.range" valueReference="162" causality="output" variability="continuous" initial="calculated" description="Its range, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="closest.gap" valueReference="163" causality="output" variability="continuous" initial="calculated" description="Its gap, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="closest.azimuth" valueReference="164" causality="output" variability="continuous" initial="exact" description="Its azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="closest.rangeRate" valueReference="165" causality="output" variability="continuous" initial="exact" description="Its range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="lead.valid" valueReference="170" causality="output" variability="discrete" initial="exact" description="Whether anything is detected in the corridor. The lead is the one of least gap there">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="lead.id" valueReference="171" causality="output" variability="discrete" initial="exact" description="Its id">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="lead.range" valueReference="172" causality="output" variability="continuous" initial="calculated" description="Its range, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="lead.gap" valueReference="173" causality="output" variability="continuous" initial="calculated" description="Its gap, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="lead.azimuth" valueReference="174" causality="output" variability="continuous" initial="exact" description="Its azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="lead.rangeRate" valueReference="175" causality="output" variability="continuous" initial="exact" description="Its range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="15" dependencies=""/>
      <Unknown index="16" dependencies=""/>
      <Unknown index="17" dependencies=""/>
      <Unknown index="52" dependencies=""/>
      <Unknown index="53" dependencies=""/>
      <Unknown index="54" dependencies=""/>
      <Unknown index="73" dependencies=""/>
      <Unknown index="74" dependencies=""/>
      <Unknown index="75" dependencies=""/>
      <Unknown index="76" dependencies=""/>
      <Unknown index="77" dependencies=""/>
      <Unknown index="78" dependencies=""/>
      <Unknown index="79" dependencies=""/>
      <Unknown index="80" dependencies=""/>
      <Unknown index="81" dependencies=""/>
      <Unknown index="82" dependencies=""/>
      <Unknown index="83" dependencies=""/>
      <Unknown index="84" dependencies=""/>
      <Unknown index="85" dependencies=""/>
    </Outputs>
    <InitialUnknowns>
      <Unknown index="21"/>
      <Unknown index="22"/>
      <Unknown index="23"/>
      <Unknown index="76" dependencies="72"/>
      <Unknown index="77" dependencies="72"/>
      <Unknown index="82" dependencies="72"/>
      <Unknown index="83" dependencies="72"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
