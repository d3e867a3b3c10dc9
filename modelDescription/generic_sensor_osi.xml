<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="generic_sensor_osi" guid="{361a7bcc-4826-cce3-9b31-166da194bc21}" description="generic_sensor with an OSI SensorView in and SensorData out" version="0.1.0" license="MIT OR Apache-2.0" generationTool="sensorfmu 0.1.0" variableNamingConvention="structured" numberOfEventIndicators="0">
  <CoSimulation modelIdentifier="generic_sensor_osi" canHandleVariableCommunicationStepSize="true" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true"/>
  <UnitDefinitions>
    <Unit name="%">
      <BaseUnit factor="0.01"/>
    </Unit>
    <Unit name="1">
      <BaseUnit/>
    </Unit>
    <Unit name="1/s">
      <BaseUnit s="-1"/>
    </Unit>
    <Unit name="dBsm">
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
        <Item name="solid" value="4" description="Their footprints from bottom to top, so that the sensor sees over and under things"/>
      </Enumeration>
    </SimpleType>
    <SimpleType name="ReferencePoint">
      <Enumeration>
        <Item name="centre" value="1" description="The centre of the object&apos;s box"/>
        <Item name="nearest" value="2" description="The point of the object&apos;s box that is nearest to the sensor"/>
      </Enumeration>
    </SimpleType>
    <SimpleType name="ReportedExtent">
      <Enumeration>
        <Item name="whole" value="1" description="The object&apos;s whole box, however little of it is seen"/>
        <Item name="visible" value="2" description="The least box around the part that is in the area and not hidden"/>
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
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="area.eta" valueReference="204" causality="parameter" variability="fixed" description="The smoothing; 0 interpolates the points">
      <Real unit="1" min="0" start="0.01"/>
    </ScalarVariable>
    <ScalarVariable name="area.range" valueReference="205" causality="parameter" variability="fixed" description="The radius of the sector">
      <Real unit="m" min="0" start="100"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="area.fieldOfView" valueReference="206" causality="parameter" variability="fixed" description="The full angle of the sector; 2 pi gives a disc">
      <Real unit="rad" min="0" max="6.2832" start="1.5707963267948966"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="area.test" valueReference="207" causality="parameter" variability="fixed" description="When an object with a size is in the area">
      <Enumeration declaredType="AreaTestKind" min="1" max="3" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="area.minPoints" valueReference="208" causality="parameter" variability="fixed" description="How many of an object&apos;s nine points must be in the area">
      <Integer min="1" max="9" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="area.verticalFieldOfView" valueReference="1300" causality="parameter" variability="fixed" description="The full angle about the sensor&apos;s own plane that some part of an object must be in; pi is no limit">
      <Real unit="rad" min="0" max="6.2832" start="3.141592653589793"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="occlusion.shape" valueReference="210" causality="parameter" variability="fixed" description="The shapes with which objects hide each other">
      <Enumeration declaredType="Occlusion" min="1" max="4" start="1"/>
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
    <ScalarVariable name="OSMPSensorViewIn.base.hi" valueReference="901" causality="input" variability="discrete" description="The SensorView to measure: the high 32 bits of its address">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorViewIn" role="base.hi" mime-type="application/x-open-simulation-interface; type=SensorView; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPSensorViewIn.size" valueReference="902" causality="input" variability="discrete" description="The SensorView to measure: its length in bytes, or 0 for no message">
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
    <ScalarVariable name="OSMPSensorDataOut.base.hi" valueReference="904" causality="output" variability="discrete" initial="exact" description="The SensorData of the sample now shown: the high 32 bits of its address">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorDataOut" role="base.hi" mime-type="application/x-open-simulation-interface; type=SensorData; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPSensorDataOut.size" valueReference="905" causality="output" variability="discrete" initial="exact" description="The SensorData of the sample now shown: its length in bytes, or 0 for no message">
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
    <ScalarVariable name="OSMPGroundTruthInit.base.hi" valueReference="907" causality="parameter" variability="fixed" initial="exact" description="A GroundTruth with the lanes and the stationary objects: the high 32 bits of its address">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPGroundTruthInit" role="base.hi" mime-type="application/x-open-simulation-interface; type=GroundTruth; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPGroundTruthInit.size" valueReference="908" causality="parameter" variability="fixed" initial="exact" description="A GroundTruth with the lanes and the stationary objects: its length in bytes, or 0 for no message">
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
    <ScalarVariable name="OSMPSensorViewInConfigRequest.base.hi" valueReference="910" causality="calculatedParameter" variability="fixed" initial="calculated" description="The SensorViewConfiguration that the sensor asks for, or has been given: the high 32 bits of its address">
      <Integer/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorViewInConfigRequest" role="base.hi" mime-type="application/x-open-simulation-interface; type=SensorViewConfiguration; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPSensorViewInConfigRequest.size" valueReference="911" causality="calculatedParameter" variability="fixed" initial="calculated" description="The SensorViewConfiguration that the sensor asks for, or has been given: its length in bytes, or 0 for no message">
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
    <ScalarVariable name="OSMPSensorViewInConfig.base.hi" valueReference="913" causality="parameter" variability="fixed" initial="exact" description="The SensorViewConfiguration that the simulator will keep to: the high 32 bits of its address">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorViewInConfig" role="base.hi" mime-type="application/x-open-simulation-interface; type=SensorViewConfiguration; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPSensorViewInConfig.size" valueReference="914" causality="parameter" variability="fixed" initial="exact" description="The SensorViewConfiguration that the simulator will keep to: its length in bytes, or 0 for no message">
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
    <ScalarVariable name="ids" valueReference="105" causality="parameter" variability="fixed" description="Whether detections have their objects&apos; ids, or the sensor&apos;s own track numbers">
      <Enumeration declaredType="Ids" min="1" max="2" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="corridorWidth" valueReference="106" causality="parameter" variability="fixed" description="The full width of the corridor in which the lead is sought">
      <Real unit="m" min="0" start="3"/>
    </ScalarVariable>
    <ScalarVariable name="passes.velocity" valueReference="110" causality="parameter" variability="fixed" description="Whether the sensor measures an object&apos;s velocity and range rate; if not, they read 0">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="passes.yaw" valueReference="111" causality="parameter" variability="fixed" description="Whether the sensor measures an object&apos;s heading; if not, it reads 0">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="passes.size" valueReference="112" causality="parameter" variability="fixed" description="Whether the sensor measures an object&apos;s length, width and height; if not, they read 0">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="passes.class" valueReference="113" causality="parameter" variability="fixed" description="Whether the sensor measures an object&apos;s class; if not, it reads 0">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="passes.brakeLights" valueReference="114" causality="parameter" variability="fixed" description="Whether the sensor sees an object&apos;s brake lights; if not, they read 0">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="overheadClearance" valueReference="186" causality="parameter" variability="fixed" description="Traffic passes under an object whose underside is higher than this above the road, so it is no lead">
      <Real unit="m" min="0" start="3"/>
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
    <ScalarVariable name="mount.source" valueReference="180" causality="parameter" variability="fixed" description="Where the sensor&apos;s mounting comes from: the parameters mount.*, or the SensorView">
      <Enumeration declaredType="MountSource" min="1" max="3" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="sensorId" valueReference="184" causality="parameter" variability="fixed" description="The sensor_id of the output; 0 takes it from the view or the configuration">
      <Integer min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="stationaryHoldTime" valueReference="1250" causality="parameter" variability="fixed" description="A stationary object that no view has held for longer than this is gone; 0 keeps each for the whole run">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="defaultMountHeight" valueReference="1251" causality="parameter" variability="fixed" description="The sensor&apos;s height above the road while its mounting has z = 0, from whichever source; 0 leaves it at the axle">
      <Real unit="m" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="echoView" valueReference="185" causality="parameter" variability="fixed" description="Whether each SensorData holds the SensorView that it was measured from">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="samplePeriod" valueReference="30" causality="parameter" variability="fixed" description="The time between the sensor&apos;s samples; 0 samples at every step">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="latency" valueReference="31" causality="parameter" variability="fixed" description="The time from measuring a sample until the outputs show it">
      <Real unit="s" min="0" max="10" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="seed" valueReference="32" causality="parameter" variability="fixed" description="The seed of all random draws; 0 derives it from the instance name">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="weather.degradedFrom" valueReference="33" causality="parameter" variability="fixed" description="The precipitation from which the sensor is in the degraded mode">
      <Real unit="%" min="0" start="10"/>
    </ScalarVariable>
    <ScalarVariable name="weather.noiseFactor" valueReference="34" causality="parameter" variability="fixed" description="The factor on every standard deviation of noise while precipitation degrades the sensor">
      <Real unit="1" min="0" start="2"/>
    </ScalarVariable>
    <ScalarVariable name="precipitation" valueReference="40" causality="input" variability="continuous" description="Rain or snow at the sensor, from 0 to 100">
      <Real unit="%" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="fault" valueReference="41" causality="input" variability="discrete" description="The fault to inject into the sensor: 0 none, 1 blind, 2 frozen, 3 misaligned">
      <Integer min="0" max="3" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="sampleCount" valueReference="50" causality="output" variability="discrete" initial="exact" description="The number of the sample now shown; 0 before the first">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="measurementTime" valueReference="51" causality="output" variability="continuous" initial="exact" description="When the sample now shown was measured">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="mode" valueReference="52" causality="output" variability="discrete" initial="exact" description="The sensor&apos;s mode in the sample now shown: 0 normal, 1 degraded, 2 no data, 3 fault">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.range.mean" valueReference="60" causality="parameter" variability="fixed" description="The mean of the error in the range that is reported">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.range.stdDev" valueReference="61" causality="parameter" variability="fixed" description="The standard deviation of the error in the range that is reported">
      <Real unit="m" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.azimuth.mean" valueReference="62" causality="parameter" variability="fixed" description="The mean of the error in the azimuth that is reported">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.azimuth.stdDev" valueReference="63" causality="parameter" variability="fixed" description="The standard deviation of the error in the azimuth that is reported">
      <Real unit="rad" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.rangeRate.mean" valueReference="64" causality="parameter" variability="fixed" description="The mean of the error in the range rate that is reported">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.rangeRate.stdDev" valueReference="65" causality="parameter" variability="fixed" description="The standard deviation of the error in the range rate that is reported">
      <Real unit="m/s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.crossVelocity.mean" valueReference="66" causality="parameter" variability="fixed" description="The mean of the error in the velocity across the line of sight that is reported">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.crossVelocity.stdDev" valueReference="67" causality="parameter" variability="fixed" description="The standard deviation of the error in the velocity across the line of sight that is reported">
      <Real unit="m/s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.yaw.mean" valueReference="68" causality="parameter" variability="fixed" description="The mean of the error in the heading that is reported">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.yaw.stdDev" valueReference="69" causality="parameter" variability="fixed" description="The standard deviation of the error in the heading that is reported">
      <Real unit="rad" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.size.mean" valueReference="70" causality="parameter" variability="fixed" description="The mean of the error in the length and the width that are reported">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.size.stdDev" valueReference="71" causality="parameter" variability="fixed" description="The standard deviation of the error in the length and the width that are reported">
      <Real unit="m" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detectionProbability" valueReference="80" causality="parameter" variability="fixed" description="The chance that an object in sight is detected in one sample">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="ghostRate" valueReference="81" causality="parameter" variability="fixed" description="The mean number of false detections per sample">
      <Real unit="1" min="0" max="1000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="weather.rangeFactor" valueReference="82" causality="parameter" variability="fixed" description="The factor on the sensor&apos;s range while precipitation degrades it">
      <Real unit="1" min="0" max="1" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="weather.noDataFrom" valueReference="83" causality="parameter" variability="fixed" description="The precipitation from which the sensor gives no data; above 100, never">
      <Real unit="%" min="0" start="101"/>
    </ScalarVariable>
    <ScalarVariable name="misalignment" valueReference="84" causality="parameter" variability="fixed" description="How far the fault &quot;misaligned&quot; (3) turns the sensor to the left">
      <Real unit="rad" start="0.035"/>
    </ScalarVariable>
    <ScalarVariable name="noise.range.byRange" valueReference="1000" causality="parameter" variability="fixed" description="Rows of [range, stdDev] or [range, stdDev, mean] for the error of the range, in place of the constants; JSON or a file">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="noise.range.correlationTime" valueReference="1001" causality="parameter" variability="fixed" description="The time over which the error of the range keeps a correlation of 1/e; 0 for white noise">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.range.correlatedShare" valueReference="1002" causality="parameter" variability="fixed" description="The share of the variance in the error of the range that is correlated in time; the rest is white">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="noise.range.tail" valueReference="1003" causality="parameter" variability="fixed" description="Student&apos;s degrees of freedom for heavy tails in the error of the range: above 2, or 0 for a Gaussian">
      <Real unit="1" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.azimuth.byRange" valueReference="1010" causality="parameter" variability="fixed" description="Rows of [range, stdDev] or [range, stdDev, mean] for the error of the azimuth, in place of the constants; JSON or a file">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="noise.azimuth.correlationTime" valueReference="1011" causality="parameter" variability="fixed" description="The time over which the error of the azimuth keeps a correlation of 1/e; 0 for white noise">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.azimuth.correlatedShare" valueReference="1012" causality="parameter" variability="fixed" description="The share of the variance in the error of the azimuth that is correlated in time; the rest is white">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="noise.azimuth.tail" valueReference="1013" causality="parameter" variability="fixed" description="Student&apos;s degrees of freedom for heavy tails in the error of the azimuth: above 2, or 0 for a Gaussian">
      <Real unit="1" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.rangeRate.byRange" valueReference="1020" causality="parameter" variability="fixed" description="Rows of [range, stdDev] or [range, stdDev, mean] for the error of the range rate, in place of the constants; JSON or a file">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="noise.rangeRate.correlationTime" valueReference="1021" causality="parameter" variability="fixed" description="The time over which the error of the range rate keeps a correlation of 1/e; 0 for white noise">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.rangeRate.correlatedShare" valueReference="1022" causality="parameter" variability="fixed" description="The share of the variance in the error of the range rate that is correlated in time; the rest is white">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="noise.rangeRate.tail" valueReference="1023" causality="parameter" variability="fixed" description="Student&apos;s degrees of freedom for heavy tails in the error of the range rate: above 2, or 0 for a Gaussian">
      <Real unit="1" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.crossVelocity.byRange" valueReference="1030" causality="parameter" variability="fixed" description="Rows of [range, stdDev] or [range, stdDev, mean] for the error of the velocity across the line of sight, in place of the constants; JSON or a file">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="noise.crossVelocity.correlationTime" valueReference="1031" causality="parameter" variability="fixed" description="The time over which the error of the velocity across the line of sight keeps a correlation of 1/e; 0 for white noise">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.crossVelocity.correlatedShare" valueReference="1032" causality="parameter" variability="fixed" description="The share of the variance in the error of the velocity across the line of sight that is correlated in time; the rest is white">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="noise.crossVelocity.tail" valueReference="1033" causality="parameter" variability="fixed" description="Student&apos;s degrees of freedom for heavy tails in the error of the velocity across the line of sight: above 2, or 0 for a Gaussian">
      <Real unit="1" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.yaw.byRange" valueReference="1040" causality="parameter" variability="fixed" description="Rows of [range, stdDev] or [range, stdDev, mean] for the error of the heading, in place of the constants; JSON or a file">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="noise.yaw.correlationTime" valueReference="1041" causality="parameter" variability="fixed" description="The time over which the error of the heading keeps a correlation of 1/e; 0 for white noise">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.yaw.correlatedShare" valueReference="1042" causality="parameter" variability="fixed" description="The share of the variance in the error of the heading that is correlated in time; the rest is white">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="noise.yaw.tail" valueReference="1043" causality="parameter" variability="fixed" description="Student&apos;s degrees of freedom for heavy tails in the error of the heading: above 2, or 0 for a Gaussian">
      <Real unit="1" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.size.byRange" valueReference="1050" causality="parameter" variability="fixed" description="Rows of [range, stdDev] or [range, stdDev, mean] for the error of the length and the width, in place of the constants; JSON or a file">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="noise.size.correlationTime" valueReference="1051" causality="parameter" variability="fixed" description="The time over which the error of the length and the width keeps a correlation of 1/e; 0 for white noise">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.size.correlatedShare" valueReference="1052" causality="parameter" variability="fixed" description="The share of the variance in the error of the length and the width that is correlated in time; the rest is white">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="noise.size.tail" valueReference="1053" causality="parameter" variability="fixed" description="Student&apos;s degrees of freedom for heavy tails in the error of the length and the width: above 2, or 0 for a Gaussian">
      <Real unit="1" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.yaw.flipProbability" valueReference="1060" causality="parameter" variability="fixed" description="The share of reported headings that are turned round by half a turn">
      <Real unit="1" min="0" max="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detectability.byRange" valueReference="1070" causality="parameter" variability="fixed" description="Rows of [range, factor] on detectionProbability; JSON or a file">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="detectability.byAzimuth" valueReference="1071" causality="parameter" variability="fixed" description="Rows of [azimuth, factor] on detectionProbability, for both sides if they start at 0; JSON or a file">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="detectability.byVisibility" valueReference="1072" causality="parameter" variability="fixed" description="Rows of [visibility, factor] on detectionProbability; JSON or a file">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="detectability.correlationTime" valueReference="1073" causality="parameter" variability="fixed" description="The memory of the chance that decides on a miss, which makes misses come in runs; 0 for none">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detectability.correlatedShare" valueReference="1074" causality="parameter" variability="fixed" description="The share of the chance deciding on a miss that has a memory; the rest is new in each sample">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="snr.referenceRange" valueReference="1080" causality="parameter" variability="fixed" description="The range of the radar equation&apos;s reference target; 0 leaves that equation out">
      <Real unit="m" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="snr.referenceRcs" valueReference="1081" causality="parameter" variability="fixed" description="The radar cross section of the radar equation&apos;s reference target">
      <Real unit="dBsm" min="-100" max="100" start="10"/>
    </ScalarVariable>
    <ScalarVariable name="snr.referenceProbability" valueReference="1082" causality="parameter" variability="fixed" description="The chance that the radar equation&apos;s reference target is detected">
      <Real unit="1" min="0" max="0.999999" start="0.9"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="snr.falseAlarmProbability" valueReference="1083" causality="parameter" variability="fixed" description="The chance that noise alone crosses the radar&apos;s detection threshold. It makes no ghosts">
      <Real unit="1" min="0" max="0.5" start="1e-6"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="detectability.byClass.unknown" valueReference="1100" causality="parameter" variability="fixed" description="The factor on the detection probability of an object of unknown class">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="detectability.byClass.car" valueReference="1101" causality="parameter" variability="fixed" description="The factor on the detection probability of a car">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="detectability.byClass.truck" valueReference="1102" causality="parameter" variability="fixed" description="The factor on the detection probability of a truck">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="detectability.byClass.bus" valueReference="1103" causality="parameter" variability="fixed" description="The factor on the detection probability of a bus">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="detectability.byClass.motorcycle" valueReference="1104" causality="parameter" variability="fixed" description="The factor on the detection probability of a motorcycle">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="detectability.byClass.bicycle" valueReference="1105" causality="parameter" variability="fixed" description="The factor on the detection probability of a bicycle">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="detectability.byClass.pedestrian" valueReference="1106" causality="parameter" variability="fixed" description="The factor on the detection probability of a pedestrian">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="detectability.byClass.static" valueReference="1107" causality="parameter" variability="fixed" description="The factor on the detection probability of a static object">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="detectability.reach.unknown" valueReference="1120" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of an object of unknown class">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="detectability.reach.car" valueReference="1121" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of a car">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="detectability.reach.truck" valueReference="1122" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of a truck">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="detectability.reach.bus" valueReference="1123" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of a bus">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="detectability.reach.motorcycle" valueReference="1124" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of a motorcycle">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="detectability.reach.bicycle" valueReference="1125" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of a bicycle">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="detectability.reach.pedestrian" valueReference="1126" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of a pedestrian">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="detectability.reach.static" valueReference="1127" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of a static object">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="snr.rcs.unknown" valueReference="1140" causality="parameter" variability="fixed" description="The radar cross section of an object of unknown class">
      <Real unit="dBsm" min="-100" max="100" start="10"/>
    </ScalarVariable>
    <ScalarVariable name="snr.rcs.car" valueReference="1141" causality="parameter" variability="fixed" description="The radar cross section of a car">
      <Real unit="dBsm" min="-100" max="100" start="10"/>
    </ScalarVariable>
    <ScalarVariable name="snr.rcs.truck" valueReference="1142" causality="parameter" variability="fixed" description="The radar cross section of a truck">
      <Real unit="dBsm" min="-100" max="100" start="20"/>
    </ScalarVariable>
    <ScalarVariable name="snr.rcs.bus" valueReference="1143" causality="parameter" variability="fixed" description="The radar cross section of a bus">
      <Real unit="dBsm" min="-100" max="100" start="20"/>
    </ScalarVariable>
    <ScalarVariable name="snr.rcs.motorcycle" valueReference="1144" causality="parameter" variability="fixed" description="The radar cross section of a motorcycle">
      <Real unit="dBsm" min="-100" max="100" start="3"/>
    </ScalarVariable>
    <ScalarVariable name="snr.rcs.bicycle" valueReference="1145" causality="parameter" variability="fixed" description="The radar cross section of a bicycle">
      <Real unit="dBsm" min="-100" max="100" start="-2"/>
    </ScalarVariable>
    <ScalarVariable name="snr.rcs.pedestrian" valueReference="1146" causality="parameter" variability="fixed" description="The radar cross section of a pedestrian">
      <Real unit="dBsm" min="-100" max="100" start="-5"/>
    </ScalarVariable>
    <ScalarVariable name="snr.rcs.static" valueReference="1147" causality="parameter" variability="fixed" description="The radar cross section of a static object">
      <Real unit="dBsm" min="-100" max="100" start="10"/>
    </ScalarVariable>
    <ScalarVariable name="resolution.range" valueReference="1200" causality="parameter" variability="fixed" description="Objects closer than this in range, and likewise in the other resolutions, are merged; 0 leaves the range out">
      <Real unit="m" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="resolution.azimuth" valueReference="1201" causality="parameter" variability="fixed" description="Objects closer than this in azimuth, and likewise in the other resolutions, are merged; 0 leaves the azimuth out">
      <Real unit="rad" min="0" max="3.141592653589793" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="resolution.rangeRate" valueReference="1202" causality="parameter" variability="fixed" description="Objects closer than this in range rate, and likewise in the other resolutions, are merged; 0 leaves the rate out">
      <Real unit="m/s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="track.hits" valueReference="1210" causality="parameter" variability="fixed" description="How many hits within track.samples confirm a track, which is reported from then on">
      <Integer min="1" max="64" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="track.samples" valueReference="1211" causality="parameter" variability="fixed" description="The number of samples within which a track needs track.hits; with 1, the hits must come in a row">
      <Integer min="1" max="64" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="track.coastTime" valueReference="1212" causality="parameter" variability="fixed" description="How long after its last hit a confirmed track is still predicted and reported">
      <Real unit="s" min="0" max="60" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="track.birthRate" valueReference="1213" causality="parameter" variability="fixed" description="How often a real object comes into view, which a track&apos;s existence weighs against the ghosts">
      <Real unit="1/s" min="1e-6" start="0.5"/>
    </ScalarVariable>
    <ScalarVariable name="ghost.lifetime" valueReference="1220" causality="parameter" variability="fixed" description="How long a ghost lives on average; with 0 it is a standing point in one sample">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="classification.confusion" valueReference="1230" causality="parameter" variability="fixed" description="The chance of each reported class for each true one, as in {&quot;car&quot;: {&quot;truck&quot;: 0.1}}; JSON or a file">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="classification.byRange" valueReference="1231" causality="parameter" variability="fixed" description="Rows of [range, chance] that a detection has a class at all; JSON or a file">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="classification.correlationTime" valueReference="1232" causality="parameter" variability="fixed" description="The memory of an unknown or a wrong class; 0 decides on the class anew in each sample">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="referencePoint" valueReference="1240" causality="parameter" variability="fixed" description="The point of an object whose range and azimuth are measured">
      <Enumeration declaredType="ReferencePoint" min="1" max="2" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="reportedExtent" valueReference="1241" causality="parameter" variability="fixed" description="How much is reported of an object that is partly in view">
      <Enumeration declaredType="ReportedExtent" min="1" max="2" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="maxDetections" valueReference="1242" causality="parameter" variability="fixed" description="The most detections in one sample, of which the nearest are kept; 0 for no limit">
      <Integer min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noTargetRange" valueReference="120" causality="parameter" variability="fixed" description="What a range or a gap reads when there is no target">
      <Real unit="m" start="10000"/>
    </ScalarVariable>
    <ScalarVariable name="detectionCount" valueReference="150" causality="output" variability="discrete" initial="exact" description="The number of detections in the sample now shown">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="closest.valid" valueReference="160" causality="output" variability="discrete" initial="exact" description="Whether the sensor has the closest detection, which is the one of least range">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="closest.id" valueReference="161" causality="output" variability="discrete" initial="exact" description="The id of the closest detection, which is the one of least range; 0 if there is none">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="closest.range" valueReference="162" causality="output" variability="continuous" initial="calculated" description="The distance from the sensor to the measured point of the closest detection, which is the one of least range; noTargetRange if there is none">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="closest.gap" valueReference="163" causality="output" variability="continuous" initial="calculated" description="The distance from the sensor to the nearest point of the closest detection, which is the one of least range; noTargetRange if there is none">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="closest.azimuth" valueReference="164" causality="output" variability="continuous" initial="exact" description="The angle, left of the sensor&apos;s axis, of the closest detection, which is the one of least range; 0 if there is none">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="closest.rangeRate" valueReference="165" causality="output" variability="continuous" initial="exact" description="The range rate of the closest detection, which is the one of least range; negative while it closes, and 0 if there is none">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="lead.valid" valueReference="170" causality="output" variability="discrete" initial="exact" description="Whether the sensor has the lead, which is the detection of least gap in the corridor">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="lead.id" valueReference="171" causality="output" variability="discrete" initial="exact" description="The id of the lead, which is the detection of least gap in the corridor; 0 if there is none">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="lead.range" valueReference="172" causality="output" variability="continuous" initial="calculated" description="The distance from the sensor to the measured point of the lead, which is the detection of least gap in the corridor; noTargetRange if there is none">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="lead.gap" valueReference="173" causality="output" variability="continuous" initial="calculated" description="The distance from the sensor to the nearest point of the lead, which is the detection of least gap in the corridor; noTargetRange if there is none">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="lead.azimuth" valueReference="174" causality="output" variability="continuous" initial="exact" description="The angle, left of the sensor&apos;s axis, of the lead, which is the detection of least gap in the corridor; 0 if there is none">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="lead.rangeRate" valueReference="175" causality="output" variability="continuous" initial="exact" description="The range rate of the lead, which is the detection of least gap in the corridor; negative while it closes, and 0 if there is none">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="16" dependencies=""/>
      <Unknown index="17" dependencies=""/>
      <Unknown index="18" dependencies=""/>
      <Unknown index="55" dependencies=""/>
      <Unknown index="56" dependencies=""/>
      <Unknown index="57" dependencies=""/>
      <Unknown index="148" dependencies=""/>
      <Unknown index="149" dependencies=""/>
      <Unknown index="150" dependencies=""/>
      <Unknown index="151" dependencies=""/>
      <Unknown index="152" dependencies=""/>
      <Unknown index="153" dependencies=""/>
      <Unknown index="154" dependencies=""/>
      <Unknown index="155" dependencies=""/>
      <Unknown index="156" dependencies=""/>
      <Unknown index="157" dependencies=""/>
      <Unknown index="158" dependencies=""/>
      <Unknown index="159" dependencies=""/>
      <Unknown index="160" dependencies=""/>
    </Outputs>
    <InitialUnknowns>
      <Unknown index="22"/>
      <Unknown index="23"/>
      <Unknown index="24"/>
      <Unknown index="151" dependencies="147"/>
      <Unknown index="152" dependencies="147"/>
      <Unknown index="157" dependencies="147"/>
      <Unknown index="158" dependencies="147"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
