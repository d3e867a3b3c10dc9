<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="rig_osi" guid="{50ece384-d507-e2a0-1279-a8572c514f39}" description="rig with one OSI SensorView in and the fused SensorData out" version="0.1.0" license="MIT OR Apache-2.0" generationTool="sensorfmu 0.1.0" variableNamingConvention="structured" numberOfEventIndicators="0">
  <CoSimulation modelIdentifier="rig_osi" canHandleVariableCommunicationStepSize="true" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true"/>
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
    <SimpleType name="Fusion">
      <Enumeration>
        <Item name="tracker" value="1" description="A tracker that associates by geometry, and gives its own ids"/>
        <Item name="truth" value="2" description="By the true ids, with no ghosts and no confirmation: the ideal to compare with"/>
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
    <SimpleType name="RangeModel">
      <Enumeration>
        <Item name="centre" value="1" description="Its centre"/>
        <Item name="vertices" value="2" description="The nearest of its vertices in the field"/>
        <Item name="rays" value="3" description="Its nearest hit by a ray. Rays stop at the first object"/>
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
    <ScalarVariable name="fusion" valueReference="1400" causality="parameter" variability="fixed" description="How the members&apos; detections are merged into one list">
      <Enumeration declaredType="Fusion" min="1" max="2" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="track.manoeuvreStdDev" valueReference="1401" causality="parameter" variability="fixed" description="The standard deviation of the change in an object&apos;s velocity over one second, along each axis">
      <Real unit="m/s" min="0" start="1.5"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="track.speedStdDev" valueReference="1402" causality="parameter" variability="fixed" description="The standard deviation of a new track&apos;s velocity along each axis, if its member does not measure that">
      <Real unit="m/s" min="0" start="20"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="track.gate" valueReference="1403" causality="parameter" variability="fixed" description="A detection may belong to a fused track within this many standard deviations">
      <Real unit="1" min="0" start="5"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="track.hits" valueReference="1404" causality="parameter" variability="fixed" description="How many hits within track.samples confirm a fused track">
      <Integer min="1" max="64" start="3"/>
    </ScalarVariable>
    <ScalarVariable name="track.samples" valueReference="1405" causality="parameter" variability="fixed" description="Within how many samples of the members that could have seen it a fused track needs track.hits; never fewer than those">
      <Integer min="1" max="64" start="6"/>
    </ScalarVariable>
    <ScalarVariable name="track.coastTime" valueReference="1406" causality="parameter" variability="fixed" description="How long a fused track is still predicted and reported after its next hit was due">
      <Real unit="s" min="0" max="60" start="0.5"/>
    </ScalarVariable>
    <ScalarVariable name="track.birthRate" valueReference="1407" causality="parameter" variability="fixed" description="How often a real object comes into a member&apos;s view, which a fused track&apos;s existence weighs against the ghosts">
      <Real unit="1/s" min="1e-6" start="0.5"/>
    </ScalarVariable>
    <ScalarVariable name="track.minExistence" valueReference="1408" causality="parameter" variability="fixed" description="The existence that a fused track needs to be confirmed">
      <Real unit="1" min="0" max="0.999" start="0.9"/>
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
    <ScalarVariable name="mount.x" valueReference="100" causality="parameter" variability="fixed" description="The sensor&apos;s position, ahead of the vehicle frame&apos;s origin. A rig measures the fused list from here, and this moves no member">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="mount.y" valueReference="101" causality="parameter" variability="fixed" description="The sensor&apos;s position, left of the vehicle frame&apos;s origin. A rig measures the fused list from here, and this moves no member">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="mount.yaw" valueReference="102" causality="parameter" variability="fixed" description="The direction of the sensor&apos;s axis, left of the vehicle&apos;s. A rig measures the fused list from here, and this moves no member">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="corridorWidth" valueReference="106" causality="parameter" variability="fixed" description="The full width of the corridor in which the lead is sought">
      <Real unit="m" min="0" start="3"/>
    </ScalarVariable>
    <ScalarVariable name="overheadClearance" valueReference="186" causality="parameter" variability="fixed" description="Traffic passes under an object whose underside is higher than this above the road, so it is no lead">
      <Real unit="m" min="0" start="3"/>
    </ScalarVariable>
    <ScalarVariable name="mount.z" valueReference="181" causality="parameter" variability="fixed" description="The sensor&apos;s position, above the middle of the rear axle. A rig measures the fused list from here, and this moves no member">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="mount.pitch" valueReference="182" causality="parameter" variability="fixed" description="The sensor&apos;s tilt, positive downward. A rig measures the fused list from here, and this moves no member">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="mount.roll" valueReference="183" causality="parameter" variability="fixed" description="The sensor&apos;s turn about its axis, positive with its left side up. A rig measures the fused list from here, and this moves no member">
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
    <ScalarVariable name="seed" valueReference="32" causality="parameter" variability="fixed" description="The seed that varies the draws of all members; 0 leaves each to its own">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="precipitation" valueReference="40" causality="input" variability="continuous" description="Rain or snow at the sensor, from 0 to 100">
      <Real unit="%" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="fault" valueReference="41" causality="input" variability="discrete" description="The fault to inject into the whole rig: 0 none, 1 blind, 2 frozen, 3 misaligned">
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
    <ScalarVariable name="front.area.kind" valueReference="2200" causality="parameter" variability="fixed" description="How the detection area is given (front)">
      <Enumeration declaredType="AreaKind" min="1" max="4" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.area.border" valueReference="2201" causality="parameter" variability="fixed" description="A simple polygon in the sensor frame, in metres: `[[x,y],...]` or a file name (front)">
      <String start="[[0,0],[42.43,-42.43],[46.63,-37.76],[50.32,-32.68],[53.46,-27.24],[56.01,-21.5],[57.96,-15.53],[59.26,-9.39],[197.54,-31.29],[198.9,-20.91],[199.73,-10.47],[200,0],[199.73,10.47],[198.9,20.91],[197.54,31.29],[59.26,9.39],[57.96,15.53],[56.01,21.5],[53.46,27.24],[50.32,32.68],[46.63,37.76],[42.43,42.43]]"/>
    </ScalarVariable>
    <ScalarVariable name="front.area.points" valueReference="2202" causality="parameter" variability="fixed" description="Points with z = 1 on the border, 2 inside and 0 outside: `[[x,y,z],...]` or a file name (front)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="front.area.sigma" valueReference="2203" causality="parameter" variability="fixed" description="The width of the basis functions: about the distance between neighbouring points (front)">
      <Real unit="m" min="0" start="5"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="front.area.eta" valueReference="2204" causality="parameter" variability="fixed" description="The smoothing; 0 interpolates the points (front)">
      <Real unit="1" min="0" start="0.01"/>
    </ScalarVariable>
    <ScalarVariable name="front.area.range" valueReference="2205" causality="parameter" variability="fixed" description="The radius of the sector (front)">
      <Real unit="m" min="0" start="100"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="front.area.fieldOfView" valueReference="2206" causality="parameter" variability="fixed" description="The full angle of the sector; 2 pi gives a disc (front)">
      <Real unit="rad" min="0" max="6.2832" start="1.5707963267948966"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="front.area.test" valueReference="2207" causality="parameter" variability="fixed" description="When an object with a size is in the area (front)">
      <Enumeration declaredType="AreaTestKind" min="1" max="3" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.area.minPoints" valueReference="2208" causality="parameter" variability="fixed" description="How many of an object&apos;s nine points must be in the area (front)">
      <Integer min="1" max="9" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.area.verticalFieldOfView" valueReference="3300" causality="parameter" variability="fixed" description="The full angle about the sensor&apos;s own plane that some part of an object must be in; pi is no limit (front)">
      <Real unit="rad" min="0" max="6.2832" start="3.141592653589793"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="front.occlusion.shape" valueReference="2210" causality="parameter" variability="fixed" description="The shapes with which objects hide each other (front)">
      <Enumeration declaredType="Occlusion" min="1" max="4" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.occlusion.threshold" valueReference="2211" causality="parameter" variability="fixed" description="The least visibility at which an object is detected (front)">
      <Real unit="1" min="0" max="1" start="0.2"/>
    </ScalarVariable>
    <ScalarVariable name="front.mount.x" valueReference="2100" causality="parameter" variability="fixed" description="The sensor&apos;s position, ahead of the vehicle frame&apos;s origin (front)">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.mount.y" valueReference="2101" causality="parameter" variability="fixed" description="The sensor&apos;s position, left of the vehicle frame&apos;s origin (front)">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.mount.yaw" valueReference="2102" causality="parameter" variability="fixed" description="The direction of the sensor&apos;s axis, left of the vehicle&apos;s (front)">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.ids" valueReference="2105" causality="parameter" variability="fixed" description="Whether detections have their objects&apos; ids, or the sensor&apos;s own track numbers (front)">
      <Enumeration declaredType="Ids" min="1" max="2" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.corridorWidth" valueReference="2106" causality="parameter" variability="fixed" description="The full width of the corridor in which the lead is sought (front)">
      <Real unit="m" min="0" start="3"/>
    </ScalarVariable>
    <ScalarVariable name="front.passes.velocity" valueReference="2110" causality="parameter" variability="fixed" description="Whether the sensor measures an object&apos;s velocity and range rate; if not, they read 0 (front)">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="front.passes.yaw" valueReference="2111" causality="parameter" variability="fixed" description="Whether the sensor measures an object&apos;s heading; if not, it reads 0 (front)">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="front.passes.size" valueReference="2112" causality="parameter" variability="fixed" description="Whether the sensor measures an object&apos;s length, width and height; if not, they read 0 (front)">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="front.passes.class" valueReference="2113" causality="parameter" variability="fixed" description="Whether the sensor measures an object&apos;s class; if not, it reads 0 (front)">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="front.passes.brakeLights" valueReference="2114" causality="parameter" variability="fixed" description="Whether the sensor sees an object&apos;s brake lights; if not, they read 0 (front)">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="front.mount.z" valueReference="2107" causality="parameter" variability="fixed" description="The sensor&apos;s height above the vehicle frame&apos;s origin, which is on the ground (front)">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.mount.pitch" valueReference="2108" causality="parameter" variability="fixed" description="The sensor&apos;s tilt, positive downward (front)">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.mount.roll" valueReference="2109" causality="parameter" variability="fixed" description="The sensor&apos;s turn about its own axis, positive with its left side up (front)">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.samplePeriod" valueReference="2030" causality="parameter" variability="fixed" description="The time between the sensor&apos;s samples; 0 samples at every step (front)">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.latency" valueReference="2031" causality="parameter" variability="fixed" description="The time from measuring a sample until the outputs show it (front)">
      <Real unit="s" min="0" max="10" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.seed" valueReference="2032" causality="parameter" variability="fixed" description="The seed of all random draws; 0 derives it from the instance name (front)">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.weather.degradedFrom" valueReference="2033" causality="parameter" variability="fixed" description="The precipitation from which the sensor is in the degraded mode (front)">
      <Real unit="%" min="0" start="10"/>
    </ScalarVariable>
    <ScalarVariable name="front.weather.noiseFactor" valueReference="2034" causality="parameter" variability="fixed" description="The factor on every standard deviation of noise while precipitation degrades the sensor (front)">
      <Real unit="1" min="0" start="2"/>
    </ScalarVariable>
    <ScalarVariable name="front.fault" valueReference="2041" causality="input" variability="discrete" description="The fault to inject into the sensor: 0 none, 1 blind, 2 frozen, 3 misaligned (front)">
      <Integer min="0" max="3" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.sampleCount" valueReference="2050" causality="output" variability="discrete" initial="exact" description="The number of the sample now shown; 0 before the first (front)">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.measurementTime" valueReference="2051" causality="output" variability="continuous" initial="exact" description="When the sample now shown was measured (front)">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.mode" valueReference="2052" causality="output" variability="discrete" initial="exact" description="The sensor&apos;s mode in the sample now shown: 0 normal, 1 degraded, 2 no data, 3 fault (front)">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.range.mean" valueReference="2060" causality="parameter" variability="fixed" description="The mean of the error in the range that is reported (front)">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.range.stdDev" valueReference="2061" causality="parameter" variability="fixed" description="The standard deviation of the error in the range that is reported (front)">
      <Real unit="m" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.azimuth.mean" valueReference="2062" causality="parameter" variability="fixed" description="The mean of the error in the azimuth that is reported (front)">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.azimuth.stdDev" valueReference="2063" causality="parameter" variability="fixed" description="The standard deviation of the error in the azimuth that is reported (front)">
      <Real unit="rad" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.rangeRate.mean" valueReference="2064" causality="parameter" variability="fixed" description="The mean of the error in the range rate that is reported (front)">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.rangeRate.stdDev" valueReference="2065" causality="parameter" variability="fixed" description="The standard deviation of the error in the range rate that is reported (front)">
      <Real unit="m/s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.crossVelocity.mean" valueReference="2066" causality="parameter" variability="fixed" description="The mean of the error in the velocity across the line of sight that is reported (front)">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.crossVelocity.stdDev" valueReference="2067" causality="parameter" variability="fixed" description="The standard deviation of the error in the velocity across the line of sight that is reported (front)">
      <Real unit="m/s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.yaw.mean" valueReference="2068" causality="parameter" variability="fixed" description="The mean of the error in the heading that is reported (front)">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.yaw.stdDev" valueReference="2069" causality="parameter" variability="fixed" description="The standard deviation of the error in the heading that is reported (front)">
      <Real unit="rad" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.size.mean" valueReference="2070" causality="parameter" variability="fixed" description="The mean of the error in the length and the width that are reported (front)">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.size.stdDev" valueReference="2071" causality="parameter" variability="fixed" description="The standard deviation of the error in the length and the width that are reported (front)">
      <Real unit="m" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.detectionProbability" valueReference="2080" causality="parameter" variability="fixed" description="The chance that an object in sight is detected in one sample (front)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.ghostRate" valueReference="2081" causality="parameter" variability="fixed" description="The mean number of false detections per sample (front)">
      <Real unit="1" min="0" max="1000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.weather.rangeFactor" valueReference="2082" causality="parameter" variability="fixed" description="The factor on the sensor&apos;s range while precipitation degrades it (front)">
      <Real unit="1" min="0" max="1" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="front.weather.noDataFrom" valueReference="2083" causality="parameter" variability="fixed" description="The precipitation from which the sensor gives no data; above 100, never (front)">
      <Real unit="%" min="0" start="101"/>
    </ScalarVariable>
    <ScalarVariable name="front.misalignment" valueReference="2084" causality="parameter" variability="fixed" description="How far the fault &quot;misaligned&quot; (3) turns the sensor to the left (front)">
      <Real unit="rad" start="0.035"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.range.byRange" valueReference="3000" causality="parameter" variability="fixed" description="Rows of [range, stdDev] or [range, stdDev, mean] for the error of the range, in place of the constants; JSON or a file (front)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.range.correlationTime" valueReference="3001" causality="parameter" variability="fixed" description="The time over which the error of the range keeps a correlation of 1/e; 0 for white noise (front)">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.range.correlatedShare" valueReference="3002" causality="parameter" variability="fixed" description="The share of the variance in the error of the range that is correlated in time; the rest is white (front)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.range.tail" valueReference="3003" causality="parameter" variability="fixed" description="Student&apos;s degrees of freedom for heavy tails in the error of the range: above 2, or 0 for a Gaussian (front)">
      <Real unit="1" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.azimuth.byRange" valueReference="3010" causality="parameter" variability="fixed" description="Rows of [range, stdDev] or [range, stdDev, mean] for the error of the azimuth, in place of the constants; JSON or a file (front)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.azimuth.correlationTime" valueReference="3011" causality="parameter" variability="fixed" description="The time over which the error of the azimuth keeps a correlation of 1/e; 0 for white noise (front)">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.azimuth.correlatedShare" valueReference="3012" causality="parameter" variability="fixed" description="The share of the variance in the error of the azimuth that is correlated in time; the rest is white (front)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.azimuth.tail" valueReference="3013" causality="parameter" variability="fixed" description="Student&apos;s degrees of freedom for heavy tails in the error of the azimuth: above 2, or 0 for a Gaussian (front)">
      <Real unit="1" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.rangeRate.byRange" valueReference="3020" causality="parameter" variability="fixed" description="Rows of [range, stdDev] or [range, stdDev, mean] for the error of the range rate, in place of the constants; JSON or a file (front)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.rangeRate.correlationTime" valueReference="3021" causality="parameter" variability="fixed" description="The time over which the error of the range rate keeps a correlation of 1/e; 0 for white noise (front)">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.rangeRate.correlatedShare" valueReference="3022" causality="parameter" variability="fixed" description="The share of the variance in the error of the range rate that is correlated in time; the rest is white (front)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.rangeRate.tail" valueReference="3023" causality="parameter" variability="fixed" description="Student&apos;s degrees of freedom for heavy tails in the error of the range rate: above 2, or 0 for a Gaussian (front)">
      <Real unit="1" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.crossVelocity.byRange" valueReference="3030" causality="parameter" variability="fixed" description="Rows of [range, stdDev] or [range, stdDev, mean] for the error of the velocity across the line of sight, in place of the constants; JSON or a file (front)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.crossVelocity.correlationTime" valueReference="3031" causality="parameter" variability="fixed" description="The time over which the error of the velocity across the line of sight keeps a correlation of 1/e; 0 for white noise (front)">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.crossVelocity.correlatedShare" valueReference="3032" causality="parameter" variability="fixed" description="The share of the variance in the error of the velocity across the line of sight that is correlated in time; the rest is white (front)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.crossVelocity.tail" valueReference="3033" causality="parameter" variability="fixed" description="Student&apos;s degrees of freedom for heavy tails in the error of the velocity across the line of sight: above 2, or 0 for a Gaussian (front)">
      <Real unit="1" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.yaw.byRange" valueReference="3040" causality="parameter" variability="fixed" description="Rows of [range, stdDev] or [range, stdDev, mean] for the error of the heading, in place of the constants; JSON or a file (front)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.yaw.correlationTime" valueReference="3041" causality="parameter" variability="fixed" description="The time over which the error of the heading keeps a correlation of 1/e; 0 for white noise (front)">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.yaw.correlatedShare" valueReference="3042" causality="parameter" variability="fixed" description="The share of the variance in the error of the heading that is correlated in time; the rest is white (front)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.yaw.tail" valueReference="3043" causality="parameter" variability="fixed" description="Student&apos;s degrees of freedom for heavy tails in the error of the heading: above 2, or 0 for a Gaussian (front)">
      <Real unit="1" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.size.byRange" valueReference="3050" causality="parameter" variability="fixed" description="Rows of [range, stdDev] or [range, stdDev, mean] for the error of the length and the width, in place of the constants; JSON or a file (front)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.size.correlationTime" valueReference="3051" causality="parameter" variability="fixed" description="The time over which the error of the length and the width keeps a correlation of 1/e; 0 for white noise (front)">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.size.correlatedShare" valueReference="3052" causality="parameter" variability="fixed" description="The share of the variance in the error of the length and the width that is correlated in time; the rest is white (front)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.size.tail" valueReference="3053" causality="parameter" variability="fixed" description="Student&apos;s degrees of freedom for heavy tails in the error of the length and the width: above 2, or 0 for a Gaussian (front)">
      <Real unit="1" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.noise.yaw.flipProbability" valueReference="3060" causality="parameter" variability="fixed" description="The share of reported headings that are turned round by half a turn (front)">
      <Real unit="1" min="0" max="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.detectability.byRange" valueReference="3070" causality="parameter" variability="fixed" description="Rows of [range, factor] on detectionProbability; JSON or a file (front)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="front.detectability.byAzimuth" valueReference="3071" causality="parameter" variability="fixed" description="Rows of [azimuth, factor] on detectionProbability, for both sides if they start at 0; JSON or a file (front)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="front.detectability.byVisibility" valueReference="3072" causality="parameter" variability="fixed" description="Rows of [visibility, factor] on detectionProbability; JSON or a file (front)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="front.detectability.correlationTime" valueReference="3073" causality="parameter" variability="fixed" description="The memory of the chance that decides on a miss, which makes misses come in runs; 0 for none (front)">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.detectability.correlatedShare" valueReference="3074" causality="parameter" variability="fixed" description="The share of the chance deciding on a miss that has a memory; the rest is new in each sample (front)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.snr.referenceRange" valueReference="3080" causality="parameter" variability="fixed" description="The range of the radar equation&apos;s reference target; 0 leaves that equation out (front)">
      <Real unit="m" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.snr.referenceRcs" valueReference="3081" causality="parameter" variability="fixed" description="The radar cross section of the radar equation&apos;s reference target (front)">
      <Real unit="dBsm" min="-100" max="100" start="10"/>
    </ScalarVariable>
    <ScalarVariable name="front.snr.referenceProbability" valueReference="3082" causality="parameter" variability="fixed" description="The chance that the radar equation&apos;s reference target is detected (front)">
      <Real unit="1" min="0" max="0.999999" start="0.9"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="front.snr.falseAlarmProbability" valueReference="3083" causality="parameter" variability="fixed" description="The chance that noise alone crosses the radar&apos;s detection threshold. It makes no ghosts (front)">
      <Real unit="1" min="0" max="0.5" start="1e-6"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="front.detectability.byClass.unknown" valueReference="3100" causality="parameter" variability="fixed" description="The factor on the detection probability of an object of unknown class (front)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.detectability.byClass.car" valueReference="3101" causality="parameter" variability="fixed" description="The factor on the detection probability of a car (front)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.detectability.byClass.truck" valueReference="3102" causality="parameter" variability="fixed" description="The factor on the detection probability of a truck (front)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.detectability.byClass.bus" valueReference="3103" causality="parameter" variability="fixed" description="The factor on the detection probability of a bus (front)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.detectability.byClass.motorcycle" valueReference="3104" causality="parameter" variability="fixed" description="The factor on the detection probability of a motorcycle (front)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.detectability.byClass.bicycle" valueReference="3105" causality="parameter" variability="fixed" description="The factor on the detection probability of a bicycle (front)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.detectability.byClass.pedestrian" valueReference="3106" causality="parameter" variability="fixed" description="The factor on the detection probability of a pedestrian (front)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.detectability.byClass.static" valueReference="3107" causality="parameter" variability="fixed" description="The factor on the detection probability of a static object (front)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.detectability.reach.unknown" valueReference="3120" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of an object of unknown class (front)">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="front.detectability.reach.car" valueReference="3121" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of a car (front)">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="front.detectability.reach.truck" valueReference="3122" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of a truck (front)">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="front.detectability.reach.bus" valueReference="3123" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of a bus (front)">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="front.detectability.reach.motorcycle" valueReference="3124" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of a motorcycle (front)">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="front.detectability.reach.bicycle" valueReference="3125" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of a bicycle (front)">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="front.detectability.reach.pedestrian" valueReference="3126" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of a pedestrian (front)">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="front.detectability.reach.static" valueReference="3127" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of a static object (front)">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="front.snr.rcs.unknown" valueReference="3140" causality="parameter" variability="fixed" description="The radar cross section of an object of unknown class (front)">
      <Real unit="dBsm" min="-100" max="100" start="10"/>
    </ScalarVariable>
    <ScalarVariable name="front.snr.rcs.car" valueReference="3141" causality="parameter" variability="fixed" description="The radar cross section of a car (front)">
      <Real unit="dBsm" min="-100" max="100" start="10"/>
    </ScalarVariable>
    <ScalarVariable name="front.snr.rcs.truck" valueReference="3142" causality="parameter" variability="fixed" description="The radar cross section of a truck (front)">
      <Real unit="dBsm" min="-100" max="100" start="20"/>
    </ScalarVariable>
    <ScalarVariable name="front.snr.rcs.bus" valueReference="3143" causality="parameter" variability="fixed" description="The radar cross section of a bus (front)">
      <Real unit="dBsm" min="-100" max="100" start="20"/>
    </ScalarVariable>
    <ScalarVariable name="front.snr.rcs.motorcycle" valueReference="3144" causality="parameter" variability="fixed" description="The radar cross section of a motorcycle (front)">
      <Real unit="dBsm" min="-100" max="100" start="3"/>
    </ScalarVariable>
    <ScalarVariable name="front.snr.rcs.bicycle" valueReference="3145" causality="parameter" variability="fixed" description="The radar cross section of a bicycle (front)">
      <Real unit="dBsm" min="-100" max="100" start="-2"/>
    </ScalarVariable>
    <ScalarVariable name="front.snr.rcs.pedestrian" valueReference="3146" causality="parameter" variability="fixed" description="The radar cross section of a pedestrian (front)">
      <Real unit="dBsm" min="-100" max="100" start="-5"/>
    </ScalarVariable>
    <ScalarVariable name="front.snr.rcs.static" valueReference="3147" causality="parameter" variability="fixed" description="The radar cross section of a static object (front)">
      <Real unit="dBsm" min="-100" max="100" start="10"/>
    </ScalarVariable>
    <ScalarVariable name="front.resolution.range" valueReference="3200" causality="parameter" variability="fixed" description="Objects closer than this in range, and likewise in the other resolutions, are merged; 0 leaves the range out (front)">
      <Real unit="m" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.resolution.azimuth" valueReference="3201" causality="parameter" variability="fixed" description="Objects closer than this in azimuth, and likewise in the other resolutions, are merged; 0 leaves the azimuth out (front)">
      <Real unit="rad" min="0" max="3.141592653589793" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.resolution.rangeRate" valueReference="3202" causality="parameter" variability="fixed" description="Objects closer than this in range rate, and likewise in the other resolutions, are merged; 0 leaves the rate out (front)">
      <Real unit="m/s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.track.hits" valueReference="3210" causality="parameter" variability="fixed" description="How many hits within track.samples confirm a track, which is reported from then on (front)">
      <Integer min="1" max="64" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.track.samples" valueReference="3211" causality="parameter" variability="fixed" description="The number of samples within which a track needs track.hits; with 1, the hits must come in a row (front)">
      <Integer min="1" max="64" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.track.coastTime" valueReference="3212" causality="parameter" variability="fixed" description="How long after its last hit a confirmed track is still predicted and reported (front)">
      <Real unit="s" min="0" max="60" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.track.birthRate" valueReference="3213" causality="parameter" variability="fixed" description="How often a real object comes into view, which a track&apos;s existence weighs against the ghosts (front)">
      <Real unit="1/s" min="1e-6" start="0.5"/>
    </ScalarVariable>
    <ScalarVariable name="front.ghost.lifetime" valueReference="3220" causality="parameter" variability="fixed" description="How long a ghost lives on average; with 0 it is a standing point in one sample (front)">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.classification.confusion" valueReference="3230" causality="parameter" variability="fixed" description="The chance of each reported class for each true one, as in {&quot;car&quot;: {&quot;truck&quot;: 0.1}}; JSON or a file (front)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="front.classification.byRange" valueReference="3231" causality="parameter" variability="fixed" description="Rows of [range, chance] that a detection has a class at all; JSON or a file (front)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="front.classification.correlationTime" valueReference="3232" causality="parameter" variability="fixed" description="The memory of an unknown or a wrong class; 0 decides on the class anew in each sample (front)">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="front.referencePoint" valueReference="3240" causality="parameter" variability="fixed" description="The point of an object whose range and azimuth are measured (front)">
      <Enumeration declaredType="ReferencePoint" min="1" max="2" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.reportedExtent" valueReference="3241" causality="parameter" variability="fixed" description="How much is reported of an object that is partly in view (front)">
      <Enumeration declaredType="ReportedExtent" min="1" max="2" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="front.maxDetections" valueReference="3242" causality="parameter" variability="fixed" description="The most detections in one sample, of which the nearest are kept; 0 for no limit (front)">
      <Integer min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.model" valueReference="4200" causality="parameter" variability="fixed" description="What is measured of an object (scanner)">
      <Enumeration declaredType="RangeModel" min="1" max="3" start="3"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.maxRange" valueReference="4201" causality="parameter" variability="fixed" description="The radius of the field (scanner)">
      <Real unit="m" min="0" start="100"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="scanner.fieldOfView" valueReference="4202" causality="parameter" variability="fixed" description="The full angle of the field; 2 pi sees all round (scanner)">
      <Real unit="rad" min="0" max="6.2832" start="6.283185307179586"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="scanner.rayCount" valueReference="4203" causality="parameter" variability="fixed" description="The number of rays, spread evenly from edge to edge of the field (scanner)">
      <Integer min="1" max="20000" start="361"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.vertices" valueReference="4204" causality="parameter" variability="fixed" description="Shares of an object&apos;s length and width from its centre: `[[x,y],...]` or a file name (scanner)">
      <String start="[[0.5,0.5],[0,0.5],[-0.5,0.5],[-0.5,-0.5],[0,-0.5],[0.5,-0.5]]"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.area.verticalFieldOfView" valueReference="5300" causality="parameter" variability="fixed" description="The full angle about the sensor&apos;s own plane that some part of an object must be in; pi is no limit (scanner)">
      <Real unit="rad" min="0" max="6.2832" start="3.141592653589793"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="scanner.mount.x" valueReference="4100" causality="parameter" variability="fixed" description="The sensor&apos;s position, ahead of the vehicle frame&apos;s origin (scanner)">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.mount.y" valueReference="4101" causality="parameter" variability="fixed" description="The sensor&apos;s position, left of the vehicle frame&apos;s origin (scanner)">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.mount.yaw" valueReference="4102" causality="parameter" variability="fixed" description="The direction of the sensor&apos;s axis, left of the vehicle&apos;s (scanner)">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.ids" valueReference="4105" causality="parameter" variability="fixed" description="Whether detections have their objects&apos; ids, or the sensor&apos;s own track numbers (scanner)">
      <Enumeration declaredType="Ids" min="1" max="2" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.corridorWidth" valueReference="4106" causality="parameter" variability="fixed" description="The full width of the corridor in which the lead is sought (scanner)">
      <Real unit="m" min="0" start="3"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.passes.velocity" valueReference="4110" causality="parameter" variability="fixed" description="Whether the sensor measures an object&apos;s velocity and range rate; if not, they read 0 (scanner)">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.passes.yaw" valueReference="4111" causality="parameter" variability="fixed" description="Whether the sensor measures an object&apos;s heading; if not, it reads 0 (scanner)">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.passes.size" valueReference="4112" causality="parameter" variability="fixed" description="Whether the sensor measures an object&apos;s length, width and height; if not, they read 0 (scanner)">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.passes.class" valueReference="4113" causality="parameter" variability="fixed" description="Whether the sensor measures an object&apos;s class; if not, it reads 0 (scanner)">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.passes.brakeLights" valueReference="4114" causality="parameter" variability="fixed" description="Whether the sensor sees an object&apos;s brake lights; if not, they read 0 (scanner)">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.mount.z" valueReference="4107" causality="parameter" variability="fixed" description="The sensor&apos;s height above the vehicle frame&apos;s origin, which is on the ground (scanner)">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.mount.pitch" valueReference="4108" causality="parameter" variability="fixed" description="The sensor&apos;s tilt, positive downward (scanner)">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.mount.roll" valueReference="4109" causality="parameter" variability="fixed" description="The sensor&apos;s turn about its own axis, positive with its left side up (scanner)">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.samplePeriod" valueReference="4030" causality="parameter" variability="fixed" description="The time between the sensor&apos;s samples; 0 samples at every step (scanner)">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.latency" valueReference="4031" causality="parameter" variability="fixed" description="The time from measuring a sample until the outputs show it (scanner)">
      <Real unit="s" min="0" max="10" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.seed" valueReference="4032" causality="parameter" variability="fixed" description="The seed of all random draws; 0 derives it from the instance name (scanner)">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.weather.degradedFrom" valueReference="4033" causality="parameter" variability="fixed" description="The precipitation from which the sensor is in the degraded mode (scanner)">
      <Real unit="%" min="0" start="10"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.weather.noiseFactor" valueReference="4034" causality="parameter" variability="fixed" description="The factor on every standard deviation of noise while precipitation degrades the sensor (scanner)">
      <Real unit="1" min="0" start="2"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.fault" valueReference="4041" causality="input" variability="discrete" description="The fault to inject into the sensor: 0 none, 1 blind, 2 frozen, 3 misaligned (scanner)">
      <Integer min="0" max="3" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.sampleCount" valueReference="4050" causality="output" variability="discrete" initial="exact" description="The number of the sample now shown; 0 before the first (scanner)">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.measurementTime" valueReference="4051" causality="output" variability="continuous" initial="exact" description="When the sample now shown was measured (scanner)">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.mode" valueReference="4052" causality="output" variability="discrete" initial="exact" description="The sensor&apos;s mode in the sample now shown: 0 normal, 1 degraded, 2 no data, 3 fault (scanner)">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.range.mean" valueReference="4060" causality="parameter" variability="fixed" description="The mean of the error in the range that is reported (scanner)">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.range.stdDev" valueReference="4061" causality="parameter" variability="fixed" description="The standard deviation of the error in the range that is reported (scanner)">
      <Real unit="m" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.azimuth.mean" valueReference="4062" causality="parameter" variability="fixed" description="The mean of the error in the azimuth that is reported (scanner)">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.azimuth.stdDev" valueReference="4063" causality="parameter" variability="fixed" description="The standard deviation of the error in the azimuth that is reported (scanner)">
      <Real unit="rad" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.rangeRate.mean" valueReference="4064" causality="parameter" variability="fixed" description="The mean of the error in the range rate that is reported (scanner)">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.rangeRate.stdDev" valueReference="4065" causality="parameter" variability="fixed" description="The standard deviation of the error in the range rate that is reported (scanner)">
      <Real unit="m/s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.crossVelocity.mean" valueReference="4066" causality="parameter" variability="fixed" description="The mean of the error in the velocity across the line of sight that is reported (scanner)">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.crossVelocity.stdDev" valueReference="4067" causality="parameter" variability="fixed" description="The standard deviation of the error in the velocity across the line of sight that is reported (scanner)">
      <Real unit="m/s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.yaw.mean" valueReference="4068" causality="parameter" variability="fixed" description="The mean of the error in the heading that is reported (scanner)">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.yaw.stdDev" valueReference="4069" causality="parameter" variability="fixed" description="The standard deviation of the error in the heading that is reported (scanner)">
      <Real unit="rad" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.size.mean" valueReference="4070" causality="parameter" variability="fixed" description="The mean of the error in the length and the width that are reported (scanner)">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.size.stdDev" valueReference="4071" causality="parameter" variability="fixed" description="The standard deviation of the error in the length and the width that are reported (scanner)">
      <Real unit="m" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectionProbability" valueReference="4080" causality="parameter" variability="fixed" description="The chance that an object in sight is detected in one sample (scanner)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.ghostRate" valueReference="4081" causality="parameter" variability="fixed" description="The mean number of false detections per sample (scanner)">
      <Real unit="1" min="0" max="1000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.weather.rangeFactor" valueReference="4082" causality="parameter" variability="fixed" description="The factor on the sensor&apos;s range while precipitation degrades it (scanner)">
      <Real unit="1" min="0" max="1" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="scanner.weather.noDataFrom" valueReference="4083" causality="parameter" variability="fixed" description="The precipitation from which the sensor gives no data; above 100, never (scanner)">
      <Real unit="%" min="0" start="101"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.misalignment" valueReference="4084" causality="parameter" variability="fixed" description="How far the fault &quot;misaligned&quot; (3) turns the sensor to the left (scanner)">
      <Real unit="rad" start="0.035"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.range.byRange" valueReference="5000" causality="parameter" variability="fixed" description="Rows of [range, stdDev] or [range, stdDev, mean] for the error of the range, in place of the constants; JSON or a file (scanner)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.range.correlationTime" valueReference="5001" causality="parameter" variability="fixed" description="The time over which the error of the range keeps a correlation of 1/e; 0 for white noise (scanner)">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.range.correlatedShare" valueReference="5002" causality="parameter" variability="fixed" description="The share of the variance in the error of the range that is correlated in time; the rest is white (scanner)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.range.tail" valueReference="5003" causality="parameter" variability="fixed" description="Student&apos;s degrees of freedom for heavy tails in the error of the range: above 2, or 0 for a Gaussian (scanner)">
      <Real unit="1" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.azimuth.byRange" valueReference="5010" causality="parameter" variability="fixed" description="Rows of [range, stdDev] or [range, stdDev, mean] for the error of the azimuth, in place of the constants; JSON or a file (scanner)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.azimuth.correlationTime" valueReference="5011" causality="parameter" variability="fixed" description="The time over which the error of the azimuth keeps a correlation of 1/e; 0 for white noise (scanner)">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.azimuth.correlatedShare" valueReference="5012" causality="parameter" variability="fixed" description="The share of the variance in the error of the azimuth that is correlated in time; the rest is white (scanner)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.azimuth.tail" valueReference="5013" causality="parameter" variability="fixed" description="Student&apos;s degrees of freedom for heavy tails in the error of the azimuth: above 2, or 0 for a Gaussian (scanner)">
      <Real unit="1" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.rangeRate.byRange" valueReference="5020" causality="parameter" variability="fixed" description="Rows of [range, stdDev] or [range, stdDev, mean] for the error of the range rate, in place of the constants; JSON or a file (scanner)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.rangeRate.correlationTime" valueReference="5021" causality="parameter" variability="fixed" description="The time over which the error of the range rate keeps a correlation of 1/e; 0 for white noise (scanner)">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.rangeRate.correlatedShare" valueReference="5022" causality="parameter" variability="fixed" description="The share of the variance in the error of the range rate that is correlated in time; the rest is white (scanner)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.rangeRate.tail" valueReference="5023" causality="parameter" variability="fixed" description="Student&apos;s degrees of freedom for heavy tails in the error of the range rate: above 2, or 0 for a Gaussian (scanner)">
      <Real unit="1" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.crossVelocity.byRange" valueReference="5030" causality="parameter" variability="fixed" description="Rows of [range, stdDev] or [range, stdDev, mean] for the error of the velocity across the line of sight, in place of the constants; JSON or a file (scanner)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.crossVelocity.correlationTime" valueReference="5031" causality="parameter" variability="fixed" description="The time over which the error of the velocity across the line of sight keeps a correlation of 1/e; 0 for white noise (scanner)">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.crossVelocity.correlatedShare" valueReference="5032" causality="parameter" variability="fixed" description="The share of the variance in the error of the velocity across the line of sight that is correlated in time; the rest is white (scanner)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.crossVelocity.tail" valueReference="5033" causality="parameter" variability="fixed" description="Student&apos;s degrees of freedom for heavy tails in the error of the velocity across the line of sight: above 2, or 0 for a Gaussian (scanner)">
      <Real unit="1" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.yaw.byRange" valueReference="5040" causality="parameter" variability="fixed" description="Rows of [range, stdDev] or [range, stdDev, mean] for the error of the heading, in place of the constants; JSON or a file (scanner)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.yaw.correlationTime" valueReference="5041" causality="parameter" variability="fixed" description="The time over which the error of the heading keeps a correlation of 1/e; 0 for white noise (scanner)">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.yaw.correlatedShare" valueReference="5042" causality="parameter" variability="fixed" description="The share of the variance in the error of the heading that is correlated in time; the rest is white (scanner)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.yaw.tail" valueReference="5043" causality="parameter" variability="fixed" description="Student&apos;s degrees of freedom for heavy tails in the error of the heading: above 2, or 0 for a Gaussian (scanner)">
      <Real unit="1" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.size.byRange" valueReference="5050" causality="parameter" variability="fixed" description="Rows of [range, stdDev] or [range, stdDev, mean] for the error of the length and the width, in place of the constants; JSON or a file (scanner)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.size.correlationTime" valueReference="5051" causality="parameter" variability="fixed" description="The time over which the error of the length and the width keeps a correlation of 1/e; 0 for white noise (scanner)">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.size.correlatedShare" valueReference="5052" causality="parameter" variability="fixed" description="The share of the variance in the error of the length and the width that is correlated in time; the rest is white (scanner)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.size.tail" valueReference="5053" causality="parameter" variability="fixed" description="Student&apos;s degrees of freedom for heavy tails in the error of the length and the width: above 2, or 0 for a Gaussian (scanner)">
      <Real unit="1" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.noise.yaw.flipProbability" valueReference="5060" causality="parameter" variability="fixed" description="The share of reported headings that are turned round by half a turn (scanner)">
      <Real unit="1" min="0" max="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectability.byRange" valueReference="5070" causality="parameter" variability="fixed" description="Rows of [range, factor] on detectionProbability; JSON or a file (scanner)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectability.byAzimuth" valueReference="5071" causality="parameter" variability="fixed" description="Rows of [azimuth, factor] on detectionProbability, for both sides if they start at 0; JSON or a file (scanner)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectability.byVisibility" valueReference="5072" causality="parameter" variability="fixed" description="Rows of [visibility, factor] on detectionProbability; JSON or a file (scanner)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectability.correlationTime" valueReference="5073" causality="parameter" variability="fixed" description="The memory of the chance that decides on a miss, which makes misses come in runs; 0 for none (scanner)">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectability.correlatedShare" valueReference="5074" causality="parameter" variability="fixed" description="The share of the chance deciding on a miss that has a memory; the rest is new in each sample (scanner)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.snr.referenceRange" valueReference="5080" causality="parameter" variability="fixed" description="The range of the radar equation&apos;s reference target; 0 leaves that equation out (scanner)">
      <Real unit="m" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.snr.referenceRcs" valueReference="5081" causality="parameter" variability="fixed" description="The radar cross section of the radar equation&apos;s reference target (scanner)">
      <Real unit="dBsm" min="-100" max="100" start="10"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.snr.referenceProbability" valueReference="5082" causality="parameter" variability="fixed" description="The chance that the radar equation&apos;s reference target is detected (scanner)">
      <Real unit="1" min="0" max="0.999999" start="0.9"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="scanner.snr.falseAlarmProbability" valueReference="5083" causality="parameter" variability="fixed" description="The chance that noise alone crosses the radar&apos;s detection threshold. It makes no ghosts (scanner)">
      <Real unit="1" min="0" max="0.5" start="1e-6"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectability.byClass.unknown" valueReference="5100" causality="parameter" variability="fixed" description="The factor on the detection probability of an object of unknown class (scanner)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectability.byClass.car" valueReference="5101" causality="parameter" variability="fixed" description="The factor on the detection probability of a car (scanner)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectability.byClass.truck" valueReference="5102" causality="parameter" variability="fixed" description="The factor on the detection probability of a truck (scanner)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectability.byClass.bus" valueReference="5103" causality="parameter" variability="fixed" description="The factor on the detection probability of a bus (scanner)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectability.byClass.motorcycle" valueReference="5104" causality="parameter" variability="fixed" description="The factor on the detection probability of a motorcycle (scanner)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectability.byClass.bicycle" valueReference="5105" causality="parameter" variability="fixed" description="The factor on the detection probability of a bicycle (scanner)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectability.byClass.pedestrian" valueReference="5106" causality="parameter" variability="fixed" description="The factor on the detection probability of a pedestrian (scanner)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectability.byClass.static" valueReference="5107" causality="parameter" variability="fixed" description="The factor on the detection probability of a static object (scanner)">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectability.reach.unknown" valueReference="5120" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of an object of unknown class (scanner)">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectability.reach.car" valueReference="5121" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of a car (scanner)">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectability.reach.truck" valueReference="5122" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of a truck (scanner)">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectability.reach.bus" valueReference="5123" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of a bus (scanner)">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectability.reach.motorcycle" valueReference="5124" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of a motorcycle (scanner)">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectability.reach.bicycle" valueReference="5125" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of a bicycle (scanner)">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectability.reach.pedestrian" valueReference="5126" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of a pedestrian (scanner)">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="scanner.detectability.reach.static" valueReference="5127" causality="parameter" variability="fixed" description="The factor that stretches the ranges of detectability.byRange in the case of a static object (scanner)">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="scanner.snr.rcs.unknown" valueReference="5140" causality="parameter" variability="fixed" description="The radar cross section of an object of unknown class (scanner)">
      <Real unit="dBsm" min="-100" max="100" start="10"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.snr.rcs.car" valueReference="5141" causality="parameter" variability="fixed" description="The radar cross section of a car (scanner)">
      <Real unit="dBsm" min="-100" max="100" start="10"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.snr.rcs.truck" valueReference="5142" causality="parameter" variability="fixed" description="The radar cross section of a truck (scanner)">
      <Real unit="dBsm" min="-100" max="100" start="20"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.snr.rcs.bus" valueReference="5143" causality="parameter" variability="fixed" description="The radar cross section of a bus (scanner)">
      <Real unit="dBsm" min="-100" max="100" start="20"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.snr.rcs.motorcycle" valueReference="5144" causality="parameter" variability="fixed" description="The radar cross section of a motorcycle (scanner)">
      <Real unit="dBsm" min="-100" max="100" start="3"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.snr.rcs.bicycle" valueReference="5145" causality="parameter" variability="fixed" description="The radar cross section of a bicycle (scanner)">
      <Real unit="dBsm" min="-100" max="100" start="-2"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.snr.rcs.pedestrian" valueReference="5146" causality="parameter" variability="fixed" description="The radar cross section of a pedestrian (scanner)">
      <Real unit="dBsm" min="-100" max="100" start="-5"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.snr.rcs.static" valueReference="5147" causality="parameter" variability="fixed" description="The radar cross section of a static object (scanner)">
      <Real unit="dBsm" min="-100" max="100" start="10"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.resolution.range" valueReference="5200" causality="parameter" variability="fixed" description="Objects closer than this in range, and likewise in the other resolutions, are merged; 0 leaves the range out (scanner)">
      <Real unit="m" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.resolution.azimuth" valueReference="5201" causality="parameter" variability="fixed" description="Objects closer than this in azimuth, and likewise in the other resolutions, are merged; 0 leaves the azimuth out (scanner)">
      <Real unit="rad" min="0" max="3.141592653589793" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.resolution.rangeRate" valueReference="5202" causality="parameter" variability="fixed" description="Objects closer than this in range rate, and likewise in the other resolutions, are merged; 0 leaves the rate out (scanner)">
      <Real unit="m/s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.track.hits" valueReference="5210" causality="parameter" variability="fixed" description="How many hits within track.samples confirm a track, which is reported from then on (scanner)">
      <Integer min="1" max="64" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.track.samples" valueReference="5211" causality="parameter" variability="fixed" description="The number of samples within which a track needs track.hits; with 1, the hits must come in a row (scanner)">
      <Integer min="1" max="64" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.track.coastTime" valueReference="5212" causality="parameter" variability="fixed" description="How long after its last hit a confirmed track is still predicted and reported (scanner)">
      <Real unit="s" min="0" max="60" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.track.birthRate" valueReference="5213" causality="parameter" variability="fixed" description="How often a real object comes into view, which a track&apos;s existence weighs against the ghosts (scanner)">
      <Real unit="1/s" min="1e-6" start="0.5"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.ghost.lifetime" valueReference="5220" causality="parameter" variability="fixed" description="How long a ghost lives on average; with 0 it is a standing point in one sample (scanner)">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.classification.confusion" valueReference="5230" causality="parameter" variability="fixed" description="The chance of each reported class for each true one, as in {&quot;car&quot;: {&quot;truck&quot;: 0.1}}; JSON or a file (scanner)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="scanner.classification.byRange" valueReference="5231" causality="parameter" variability="fixed" description="Rows of [range, chance] that a detection has a class at all; JSON or a file (scanner)">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="scanner.classification.correlationTime" valueReference="5232" causality="parameter" variability="fixed" description="The memory of an unknown or a wrong class; 0 decides on the class anew in each sample (scanner)">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.referencePoint" valueReference="5240" causality="parameter" variability="fixed" description="The point of an object whose range and azimuth are measured (scanner)">
      <Enumeration declaredType="ReferencePoint" min="1" max="2" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.reportedExtent" valueReference="5241" causality="parameter" variability="fixed" description="How much is reported of an object that is partly in view (scanner)">
      <Enumeration declaredType="ReportedExtent" min="1" max="2" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="scanner.maxDetections" valueReference="5242" causality="parameter" variability="fixed" description="The most detections in one sample, of which the nearest are kept; 0 for no limit (scanner)">
      <Integer min="0" start="0"/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="13" dependencies=""/>
      <Unknown index="14" dependencies=""/>
      <Unknown index="15" dependencies=""/>
      <Unknown index="44" dependencies=""/>
      <Unknown index="45" dependencies=""/>
      <Unknown index="46" dependencies=""/>
      <Unknown index="48" dependencies=""/>
      <Unknown index="49" dependencies=""/>
      <Unknown index="50" dependencies=""/>
      <Unknown index="51" dependencies=""/>
      <Unknown index="52" dependencies=""/>
      <Unknown index="53" dependencies=""/>
      <Unknown index="54" dependencies=""/>
      <Unknown index="55" dependencies=""/>
      <Unknown index="56" dependencies=""/>
      <Unknown index="57" dependencies=""/>
      <Unknown index="58" dependencies=""/>
      <Unknown index="59" dependencies=""/>
      <Unknown index="60" dependencies=""/>
      <Unknown index="92" dependencies=""/>
      <Unknown index="93" dependencies=""/>
      <Unknown index="94" dependencies=""/>
      <Unknown index="209" dependencies=""/>
      <Unknown index="210" dependencies=""/>
      <Unknown index="211" dependencies=""/>
    </Outputs>
    <InitialUnknowns>
      <Unknown index="19"/>
      <Unknown index="20"/>
      <Unknown index="21"/>
      <Unknown index="51" dependencies="47"/>
      <Unknown index="52" dependencies="47"/>
      <Unknown index="57" dependencies="47"/>
      <Unknown index="58" dependencies="47"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
