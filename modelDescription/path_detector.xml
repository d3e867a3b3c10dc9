<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="path_detector" guid="{3faf7729-9189-f62c-8d0f-ad5c4ce7b0cf}" description="Fits a cubic to the path ahead with a Kalman filter, and detects the objects in it" version="0.1.0" license="MIT OR Apache-2.0" generationTool="sensorfmu 0.1.0" variableNamingConvention="structured" numberOfEventIndicators="0">
  <CoSimulation modelIdentifier="path_detector" canHandleVariableCommunicationStepSize="true" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true"/>
  <UnitDefinitions>
    <Unit name="%">
      <BaseUnit factor="0.01"/>
    </Unit>
    <Unit name="1">
      <BaseUnit/>
    </Unit>
    <Unit name="1/m">
      <BaseUnit m="-1"/>
    </Unit>
    <Unit name="1/m2">
      <BaseUnit m="-2"/>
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
    <Unit name="rad/s">
      <BaseUnit s="-1" rad="1"/>
    </Unit>
    <Unit name="s">
      <BaseUnit s="1"/>
    </Unit>
  </UnitDefinitions>
  <TypeDefinitions>
    <SimpleType name="FilterKind">
      <Enumeration>
        <Item name="classic" value="1" description="The curvature rate, the curvature and the offset"/>
        <Item name="heading" value="2" description="The curvature rate, the curvature, the heading and the offset"/>
      </Enumeration>
    </SimpleType>
    <SimpleType name="Ids">
      <Enumeration>
        <Item name="input" value="1" description="The objects&apos; own ids, each in the slot of its input"/>
        <Item name="local" value="2" description="The sensor&apos;s track numbers, packed into the first slots"/>
      </Enumeration>
    </SimpleType>
    <SimpleType name="InputFrame">
      <Enumeration>
        <Item name="world" value="1" description="The frame in which ego.* is given"/>
        <Item name="vehicle" value="2" description="The vehicle frame, as another sensor reports it"/>
      </Enumeration>
    </SimpleType>
    <SimpleType name="Line">
      <Enumeration>
        <Item name="centre" value="1" description="The centre of the lane"/>
        <Item name="left" value="2" description="The lane&apos;s left marking"/>
        <Item name="right" value="3" description="The lane&apos;s right marking"/>
      </Enumeration>
    </SimpleType>
    <SimpleType name="OutputFrame">
      <Enumeration>
        <Item name="vehicle" value="1" description="The vehicle frame"/>
        <Item name="sensor" value="2" description="The frame of the mount"/>
        <Item name="world" value="3" description="The frame in which ego.* is given"/>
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
    <SimpleType name="TargetSource">
      <Enumeration>
        <Item name="path" value="1" description="The target points lie on the reference path, plus its lateral offset"/>
        <Item name="targets" value="2" description="The target points are the inputs targets.x and targets.y"/>
        <Item name="route" value="3" description="The target points lie on a route of the map, plus the lateral offset"/>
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
  <ModelVariables>
    <ScalarVariable name="source" valueReference="200" causality="parameter" variability="fixed" description="Where the three target points come from, to which the curve of the path is fitted">
      <Enumeration declaredType="TargetSource" min="1" max="3" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="path" valueReference="201" causality="parameter" variability="fixed" description="The reference path in the world, in metres: `[[x,y],...]`, or a JSON or CSV file">
      <String start="[[0,0],[100000,0]]"/>
    </ScalarVariable>
    <ScalarVariable name="pathClosed" valueReference="202" causality="parameter" variability="fixed" description="Whether the reference path&apos;s end joins its start. A last point that repeats the first closes it too">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="lateralOffset" valueReference="203" causality="parameter" variability="fixed" description="How far the target points are moved to the left of the path">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="lateralOffsetTable" valueReference="204" causality="parameter" variability="fixed" description="An offset that varies along the path and adds to lateralOffset, in metres: `[[station,offset],...]` or a file name">
      <String start="[]"/>
    </ScalarVariable>
    <ScalarVariable name="previewDistance" valueReference="205" causality="parameter" variability="tunable" description="The preview: how far along the path the last target point is">
      <Real unit="m" min="0" start="20"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="previewTime" valueReference="206" causality="parameter" variability="fixed" description="If above 0, the last target point is this time ahead at the speed ego.vx, and at least 1 m">
      <Real unit="s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="corridorLength" valueReference="207" causality="parameter" variability="fixed" description="How far along the path objects are detected">
      <Real unit="m" min="0" start="150"/>
    </ScalarVariable>
    <ScalarVariable name="filter" valueReference="210" causality="parameter" variability="fixed" description="Which properties of the path the Kalman filter estimates">
      <Enumeration declaredType="FilterKind" min="1" max="2" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="stdDev.curvatureRate" valueReference="211" causality="parameter" variability="fixed" description="The Kalman filter&apos;s process noise on the curvature rate: its standard deviation per sample">
      <Real unit="1/m2" min="0" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="stdDev.curvature" valueReference="212" causality="parameter" variability="fixed" description="The Kalman filter&apos;s process noise on the curvature: its standard deviation per sample">
      <Real unit="1/m" min="0" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="stdDev.heading" valueReference="213" causality="parameter" variability="fixed" description="The Kalman filter&apos;s process noise on the heading: its standard deviation per sample">
      <Real unit="rad" min="0" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="stdDev.offset" valueReference="214" causality="parameter" variability="fixed" description="The Kalman filter&apos;s process noise on the offset: its standard deviation per sample">
      <Real unit="m" min="0" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="stdDev.measurement" valueReference="215" causality="parameter" variability="fixed" description="The standard deviation that the Kalman filter assumes of each target point&apos;s measured y">
      <Real unit="m" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="noise.target.mean" valueReference="216" causality="parameter" variability="fixed" description="The bias of each target point&apos;s measured y">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.target.stdDev" valueReference="217" causality="parameter" variability="fixed" description="The standard deviation of the noise on each target point&apos;s measured y">
      <Real unit="m" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="targets.x[1]" valueReference="23000001" causality="input" variability="continuous" description="The world x of a target point. Used if source is targets">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="targets.x[2]" valueReference="23000002" causality="input" variability="continuous" description="The world x of a target point. Used if source is targets">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="targets.x[3]" valueReference="23000003" causality="input" variability="continuous" description="The world x of a target point. Used if source is targets">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="targets.y[1]" valueReference="23100001" causality="input" variability="continuous" description="The world y of a target point. Used if source is targets">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="targets.y[2]" valueReference="23100002" causality="input" variability="continuous" description="The world y of a target point. Used if source is targets">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="targets.y[3]" valueReference="23100003" causality="input" variability="continuous" description="The world y of a target point. Used if source is targets">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="valid" valueReference="240" causality="output" variability="discrete" initial="exact" description="Whether the sample now shown measured the path. At the path&apos;s end it cannot">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="curvatureRate" valueReference="241" causality="output" variability="continuous" initial="exact" description="The estimated change of the path&apos;s curvature per metre ahead">
      <Real unit="1/m2" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="curvature" valueReference="242" causality="output" variability="continuous" initial="exact" description="The path&apos;s estimated curvature at the mount point, positive in a left bend">
      <Real unit="1/m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="heading" valueReference="243" causality="output" variability="continuous" initial="exact" description="The path&apos;s estimated slope at the mount point, against the vehicle&apos;s axis; 0 with the classic filter">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="offset" valueReference="244" causality="output" variability="continuous" initial="exact" description="How far the path is estimated to be to the left of the mount point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="estimateStdDev.curvatureRate" valueReference="245" causality="output" variability="continuous" initial="exact" description="The Kalman filter&apos;s standard deviation of its estimate of curvatureRate">
      <Real unit="1/m2" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="estimateStdDev.curvature" valueReference="246" causality="output" variability="continuous" initial="exact" description="The Kalman filter&apos;s standard deviation of its estimate of curvature">
      <Real unit="1/m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="estimateStdDev.heading" valueReference="247" causality="output" variability="continuous" initial="exact" description="The Kalman filter&apos;s standard deviation of its estimate of heading">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="estimateStdDev.offset" valueReference="248" causality="output" variability="continuous" initial="exact" description="The Kalman filter&apos;s standard deviation of its estimate of offset">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="origin.x" valueReference="249" causality="output" variability="continuous" initial="exact" description="The world x of the mount point. The fitted curve&apos;s frame is there, with the vehicle&apos;s yaw">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="origin.y" valueReference="250" causality="output" variability="continuous" initial="exact" description="The world y of the mount point. The fitted curve&apos;s frame is there, with the vehicle&apos;s yaw">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="station" valueReference="251" causality="output" variability="continuous" initial="exact" description="The distance along the reference path to the point abreast of the mount point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="measured.x[1]" valueReference="25200001" causality="output" variability="continuous" initial="exact" description="The x of a measured target point in the fitted curve&apos;s frame; 0 with no measurement">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="measured.x[2]" valueReference="25200002" causality="output" variability="continuous" initial="exact" description="The x of a measured target point in the fitted curve&apos;s frame; 0 with no measurement">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="measured.x[3]" valueReference="25200003" causality="output" variability="continuous" initial="exact" description="The x of a measured target point in the fitted curve&apos;s frame; 0 with no measurement">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="measured.y[1]" valueReference="25300001" causality="output" variability="continuous" initial="exact" description="The y of a measured target point in the fitted curve&apos;s frame; 0 with no measurement">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="measured.y[2]" valueReference="25300002" causality="output" variability="continuous" initial="exact" description="The y of a measured target point in the fitted curve&apos;s frame; 0 with no measurement">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="measured.y[3]" valueReference="25300003" causality="output" variability="continuous" initial="exact" description="The y of a measured target point in the fitted curve&apos;s frame; 0 with no measurement">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="map" valueReference="180" causality="parameter" variability="fixed" description="The road map: straight, circle, racetrack or town, an OpenDRIVE, OSM or highway JSON file, or highway JSON itself">
      <String start="racetrack"/>
    </ScalarVariable>
    <ScalarVariable name="mapOrigin" valueReference="1600" causality="parameter" variability="fixed" description="The latitude and longitude, as LAT,LON in degrees, that are x = 0, y = 0 on an OSM map. If empty, its node tagged origin, or else the mean of its nodes">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="route.from" valueReference="181" causality="parameter" variability="fixed" description="Where the route starts: lanelet:ID, node:ID, tag:NAME or road:ID:LANE:S. If empty, at the map&apos;s first lanelet">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="route.to" valueReference="182" causality="parameter" variability="fixed" description="Where the route ends: lanelet:ID, node:ID, tag:NAME or road:ID:LANE:S. If empty, it goes straight on until the road ends or comes round">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="route.loop" valueReference="183" causality="parameter" variability="fixed" description="Whether the route is the shortest loop from its start, by way of route.to if that is given">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="route.line" valueReference="184" causality="parameter" variability="fixed" description="Which line of the route&apos;s lanes is followed">
      <Enumeration declaredType="Line" min="1" max="3" start="1"/>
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
    <ScalarVariable name="inputFrame" valueReference="103" causality="parameter" variability="fixed" description="The frame in which the input list objects.* is given">
      <Enumeration declaredType="InputFrame" min="1" max="2" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="outputFrame" valueReference="104" causality="parameter" variability="fixed" description="The frame of the detections&apos; positions, headings and velocities">
      <Enumeration declaredType="OutputFrame" min="1" max="3" start="1"/>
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
    <ScalarVariable name="mount.z" valueReference="107" causality="parameter" variability="fixed" description="The sensor&apos;s height above the vehicle frame&apos;s origin, which is on the ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="mount.pitch" valueReference="108" causality="parameter" variability="fixed" description="The sensor&apos;s tilt, positive downward">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="mount.roll" valueReference="109" causality="parameter" variability="fixed" description="The sensor&apos;s turn about its own axis, positive with its left side up">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[1]" valueReference="100001" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[2]" valueReference="100002" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[3]" valueReference="100003" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[4]" valueReference="100004" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[5]" valueReference="100005" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[6]" valueReference="100006" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[7]" valueReference="100007" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[8]" valueReference="100008" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[9]" valueReference="100009" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[10]" valueReference="100010" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[11]" valueReference="100011" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[12]" valueReference="100012" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[13]" valueReference="100013" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[14]" valueReference="100014" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[15]" valueReference="100015" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[16]" valueReference="100016" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[17]" valueReference="100017" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[18]" valueReference="100018" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[19]" valueReference="100019" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[20]" valueReference="100020" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[21]" valueReference="100021" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[22]" valueReference="100022" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[23]" valueReference="100023" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[24]" valueReference="100024" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[25]" valueReference="100025" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[26]" valueReference="100026" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[27]" valueReference="100027" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[28]" valueReference="100028" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[29]" valueReference="100029" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[30]" valueReference="100030" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[31]" valueReference="100031" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[32]" valueReference="100032" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[33]" valueReference="100033" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[34]" valueReference="100034" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[35]" valueReference="100035" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[36]" valueReference="100036" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[37]" valueReference="100037" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[38]" valueReference="100038" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[39]" valueReference="100039" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[40]" valueReference="100040" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[41]" valueReference="100041" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[42]" valueReference="100042" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[43]" valueReference="100043" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[44]" valueReference="100044" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[45]" valueReference="100045" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[46]" valueReference="100046" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[47]" valueReference="100047" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[48]" valueReference="100048" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[49]" valueReference="100049" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[50]" valueReference="100050" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[51]" valueReference="100051" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[52]" valueReference="100052" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[53]" valueReference="100053" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[54]" valueReference="100054" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[55]" valueReference="100055" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[56]" valueReference="100056" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[57]" valueReference="100057" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[58]" valueReference="100058" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[59]" valueReference="100059" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[60]" valueReference="100060" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[61]" valueReference="100061" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[62]" valueReference="100062" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[63]" valueReference="100063" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[64]" valueReference="100064" causality="input" variability="discrete" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[1]" valueReference="200001" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="1"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[2]" valueReference="200002" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="2"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[3]" valueReference="200003" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="3"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[4]" valueReference="200004" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="4"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[5]" valueReference="200005" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="5"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[6]" valueReference="200006" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="6"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[7]" valueReference="200007" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="7"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[8]" valueReference="200008" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="8"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[9]" valueReference="200009" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="9"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[10]" valueReference="200010" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="10"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[11]" valueReference="200011" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="11"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[12]" valueReference="200012" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="12"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[13]" valueReference="200013" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="13"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[14]" valueReference="200014" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="14"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[15]" valueReference="200015" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="15"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[16]" valueReference="200016" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="16"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[17]" valueReference="200017" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="17"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[18]" valueReference="200018" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="18"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[19]" valueReference="200019" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="19"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[20]" valueReference="200020" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="20"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[21]" valueReference="200021" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="21"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[22]" valueReference="200022" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="22"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[23]" valueReference="200023" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="23"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[24]" valueReference="200024" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="24"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[25]" valueReference="200025" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="25"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[26]" valueReference="200026" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="26"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[27]" valueReference="200027" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="27"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[28]" valueReference="200028" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="28"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[29]" valueReference="200029" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="29"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[30]" valueReference="200030" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="30"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[31]" valueReference="200031" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="31"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[32]" valueReference="200032" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="32"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[33]" valueReference="200033" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="33"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[34]" valueReference="200034" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="34"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[35]" valueReference="200035" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="35"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[36]" valueReference="200036" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="36"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[37]" valueReference="200037" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="37"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[38]" valueReference="200038" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="38"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[39]" valueReference="200039" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="39"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[40]" valueReference="200040" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="40"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[41]" valueReference="200041" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="41"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[42]" valueReference="200042" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="42"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[43]" valueReference="200043" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="43"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[44]" valueReference="200044" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="44"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[45]" valueReference="200045" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="45"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[46]" valueReference="200046" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="46"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[47]" valueReference="200047" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="47"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[48]" valueReference="200048" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="48"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[49]" valueReference="200049" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="49"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[50]" valueReference="200050" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="50"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[51]" valueReference="200051" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="51"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[52]" valueReference="200052" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="52"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[53]" valueReference="200053" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="53"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[54]" valueReference="200054" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="54"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[55]" valueReference="200055" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="55"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[56]" valueReference="200056" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="56"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[57]" valueReference="200057" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="57"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[58]" valueReference="200058" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="58"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[59]" valueReference="200059" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="59"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[60]" valueReference="200060" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="60"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[61]" valueReference="200061" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="61"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[62]" valueReference="200062" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="62"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[63]" valueReference="200063" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="63"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[64]" valueReference="200064" causality="input" variability="discrete" description="The object&apos;s id: any number that no other object has">
      <Integer start="64"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[1]" valueReference="300001" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[2]" valueReference="300002" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[3]" valueReference="300003" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[4]" valueReference="300004" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[5]" valueReference="300005" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[6]" valueReference="300006" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[7]" valueReference="300007" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[8]" valueReference="300008" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[9]" valueReference="300009" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[10]" valueReference="300010" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[11]" valueReference="300011" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[12]" valueReference="300012" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[13]" valueReference="300013" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[14]" valueReference="300014" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[15]" valueReference="300015" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[16]" valueReference="300016" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[17]" valueReference="300017" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[18]" valueReference="300018" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[19]" valueReference="300019" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[20]" valueReference="300020" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[21]" valueReference="300021" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[22]" valueReference="300022" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[23]" valueReference="300023" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[24]" valueReference="300024" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[25]" valueReference="300025" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[26]" valueReference="300026" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[27]" valueReference="300027" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[28]" valueReference="300028" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[29]" valueReference="300029" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[30]" valueReference="300030" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[31]" valueReference="300031" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[32]" valueReference="300032" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[33]" valueReference="300033" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[34]" valueReference="300034" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[35]" valueReference="300035" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[36]" valueReference="300036" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[37]" valueReference="300037" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[38]" valueReference="300038" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[39]" valueReference="300039" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[40]" valueReference="300040" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[41]" valueReference="300041" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[42]" valueReference="300042" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[43]" valueReference="300043" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[44]" valueReference="300044" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[45]" valueReference="300045" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[46]" valueReference="300046" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[47]" valueReference="300047" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[48]" valueReference="300048" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[49]" valueReference="300049" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[50]" valueReference="300050" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[51]" valueReference="300051" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[52]" valueReference="300052" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[53]" valueReference="300053" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[54]" valueReference="300054" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[55]" valueReference="300055" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[56]" valueReference="300056" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[57]" valueReference="300057" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[58]" valueReference="300058" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[59]" valueReference="300059" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[60]" valueReference="300060" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[61]" valueReference="300061" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[62]" valueReference="300062" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[63]" valueReference="300063" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[64]" valueReference="300064" causality="input" variability="continuous" description="The x of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[1]" valueReference="400001" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[2]" valueReference="400002" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[3]" valueReference="400003" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[4]" valueReference="400004" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[5]" valueReference="400005" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[6]" valueReference="400006" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[7]" valueReference="400007" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[8]" valueReference="400008" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[9]" valueReference="400009" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[10]" valueReference="400010" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[11]" valueReference="400011" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[12]" valueReference="400012" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[13]" valueReference="400013" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[14]" valueReference="400014" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[15]" valueReference="400015" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[16]" valueReference="400016" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[17]" valueReference="400017" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[18]" valueReference="400018" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[19]" valueReference="400019" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[20]" valueReference="400020" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[21]" valueReference="400021" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[22]" valueReference="400022" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[23]" valueReference="400023" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[24]" valueReference="400024" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[25]" valueReference="400025" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[26]" valueReference="400026" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[27]" valueReference="400027" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[28]" valueReference="400028" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[29]" valueReference="400029" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[30]" valueReference="400030" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[31]" valueReference="400031" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[32]" valueReference="400032" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[33]" valueReference="400033" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[34]" valueReference="400034" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[35]" valueReference="400035" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[36]" valueReference="400036" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[37]" valueReference="400037" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[38]" valueReference="400038" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[39]" valueReference="400039" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[40]" valueReference="400040" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[41]" valueReference="400041" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[42]" valueReference="400042" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[43]" valueReference="400043" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[44]" valueReference="400044" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[45]" valueReference="400045" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[46]" valueReference="400046" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[47]" valueReference="400047" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[48]" valueReference="400048" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[49]" valueReference="400049" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[50]" valueReference="400050" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[51]" valueReference="400051" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[52]" valueReference="400052" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[53]" valueReference="400053" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[54]" valueReference="400054" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[55]" valueReference="400055" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[56]" valueReference="400056" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[57]" valueReference="400057" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[58]" valueReference="400058" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[59]" valueReference="400059" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[60]" valueReference="400060" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[61]" valueReference="400061" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[62]" valueReference="400062" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[63]" valueReference="400063" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[64]" valueReference="400064" causality="input" variability="continuous" description="The y of the centre of the object&apos;s box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[1]" valueReference="500001" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[2]" valueReference="500002" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[3]" valueReference="500003" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[4]" valueReference="500004" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[5]" valueReference="500005" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[6]" valueReference="500006" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[7]" valueReference="500007" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[8]" valueReference="500008" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[9]" valueReference="500009" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[10]" valueReference="500010" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[11]" valueReference="500011" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[12]" valueReference="500012" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[13]" valueReference="500013" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[14]" valueReference="500014" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[15]" valueReference="500015" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[16]" valueReference="500016" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[17]" valueReference="500017" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[18]" valueReference="500018" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[19]" valueReference="500019" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[20]" valueReference="500020" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[21]" valueReference="500021" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[22]" valueReference="500022" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[23]" valueReference="500023" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[24]" valueReference="500024" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[25]" valueReference="500025" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[26]" valueReference="500026" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[27]" valueReference="500027" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[28]" valueReference="500028" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[29]" valueReference="500029" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[30]" valueReference="500030" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[31]" valueReference="500031" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[32]" valueReference="500032" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[33]" valueReference="500033" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[34]" valueReference="500034" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[35]" valueReference="500035" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[36]" valueReference="500036" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[37]" valueReference="500037" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[38]" valueReference="500038" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[39]" valueReference="500039" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[40]" valueReference="500040" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[41]" valueReference="500041" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[42]" valueReference="500042" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[43]" valueReference="500043" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[44]" valueReference="500044" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[45]" valueReference="500045" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[46]" valueReference="500046" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[47]" valueReference="500047" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[48]" valueReference="500048" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[49]" valueReference="500049" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[50]" valueReference="500050" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[51]" valueReference="500051" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[52]" valueReference="500052" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[53]" valueReference="500053" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[54]" valueReference="500054" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[55]" valueReference="500055" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[56]" valueReference="500056" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[57]" valueReference="500057" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[58]" valueReference="500058" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[59]" valueReference="500059" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[60]" valueReference="500060" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[61]" valueReference="500061" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[62]" valueReference="500062" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[63]" valueReference="500063" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[64]" valueReference="500064" causality="input" variability="continuous" description="The heading of the object&apos;s box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[1]" valueReference="600001" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[2]" valueReference="600002" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[3]" valueReference="600003" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[4]" valueReference="600004" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[5]" valueReference="600005" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[6]" valueReference="600006" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[7]" valueReference="600007" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[8]" valueReference="600008" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[9]" valueReference="600009" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[10]" valueReference="600010" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[11]" valueReference="600011" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[12]" valueReference="600012" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[13]" valueReference="600013" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[14]" valueReference="600014" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[15]" valueReference="600015" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[16]" valueReference="600016" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[17]" valueReference="600017" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[18]" valueReference="600018" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[19]" valueReference="600019" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[20]" valueReference="600020" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[21]" valueReference="600021" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[22]" valueReference="600022" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[23]" valueReference="600023" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[24]" valueReference="600024" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[25]" valueReference="600025" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[26]" valueReference="600026" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[27]" valueReference="600027" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[28]" valueReference="600028" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[29]" valueReference="600029" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[30]" valueReference="600030" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[31]" valueReference="600031" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[32]" valueReference="600032" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[33]" valueReference="600033" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[34]" valueReference="600034" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[35]" valueReference="600035" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[36]" valueReference="600036" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[37]" valueReference="600037" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[38]" valueReference="600038" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[39]" valueReference="600039" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[40]" valueReference="600040" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[41]" valueReference="600041" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[42]" valueReference="600042" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[43]" valueReference="600043" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[44]" valueReference="600044" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[45]" valueReference="600045" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[46]" valueReference="600046" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[47]" valueReference="600047" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[48]" valueReference="600048" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[49]" valueReference="600049" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[50]" valueReference="600050" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[51]" valueReference="600051" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[52]" valueReference="600052" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[53]" valueReference="600053" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[54]" valueReference="600054" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[55]" valueReference="600055" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[56]" valueReference="600056" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[57]" valueReference="600057" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[58]" valueReference="600058" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[59]" valueReference="600059" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[60]" valueReference="600060" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[61]" valueReference="600061" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[62]" valueReference="600062" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[63]" valueReference="600063" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[64]" valueReference="600064" causality="input" variability="continuous" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[1]" valueReference="700001" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[2]" valueReference="700002" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[3]" valueReference="700003" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[4]" valueReference="700004" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[5]" valueReference="700005" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[6]" valueReference="700006" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[7]" valueReference="700007" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[8]" valueReference="700008" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[9]" valueReference="700009" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[10]" valueReference="700010" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[11]" valueReference="700011" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[12]" valueReference="700012" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[13]" valueReference="700013" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[14]" valueReference="700014" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[15]" valueReference="700015" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[16]" valueReference="700016" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[17]" valueReference="700017" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[18]" valueReference="700018" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[19]" valueReference="700019" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[20]" valueReference="700020" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[21]" valueReference="700021" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[22]" valueReference="700022" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[23]" valueReference="700023" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[24]" valueReference="700024" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[25]" valueReference="700025" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[26]" valueReference="700026" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[27]" valueReference="700027" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[28]" valueReference="700028" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[29]" valueReference="700029" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[30]" valueReference="700030" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[31]" valueReference="700031" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[32]" valueReference="700032" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[33]" valueReference="700033" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[34]" valueReference="700034" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[35]" valueReference="700035" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[36]" valueReference="700036" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[37]" valueReference="700037" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[38]" valueReference="700038" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[39]" valueReference="700039" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[40]" valueReference="700040" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[41]" valueReference="700041" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[42]" valueReference="700042" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[43]" valueReference="700043" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[44]" valueReference="700044" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[45]" valueReference="700045" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[46]" valueReference="700046" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[47]" valueReference="700047" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[48]" valueReference="700048" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[49]" valueReference="700049" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[50]" valueReference="700050" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[51]" valueReference="700051" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[52]" valueReference="700052" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[53]" valueReference="700053" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[54]" valueReference="700054" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[55]" valueReference="700055" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[56]" valueReference="700056" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[57]" valueReference="700057" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[58]" valueReference="700058" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[59]" valueReference="700059" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[60]" valueReference="700060" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[61]" valueReference="700061" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[62]" valueReference="700062" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[63]" valueReference="700063" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[64]" valueReference="700064" causality="input" variability="continuous" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[1]" valueReference="800001" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[2]" valueReference="800002" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[3]" valueReference="800003" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[4]" valueReference="800004" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[5]" valueReference="800005" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[6]" valueReference="800006" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[7]" valueReference="800007" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[8]" valueReference="800008" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[9]" valueReference="800009" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[10]" valueReference="800010" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[11]" valueReference="800011" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[12]" valueReference="800012" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[13]" valueReference="800013" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[14]" valueReference="800014" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[15]" valueReference="800015" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[16]" valueReference="800016" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[17]" valueReference="800017" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[18]" valueReference="800018" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[19]" valueReference="800019" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[20]" valueReference="800020" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[21]" valueReference="800021" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[22]" valueReference="800022" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[23]" valueReference="800023" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[24]" valueReference="800024" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[25]" valueReference="800025" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[26]" valueReference="800026" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[27]" valueReference="800027" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[28]" valueReference="800028" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[29]" valueReference="800029" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[30]" valueReference="800030" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[31]" valueReference="800031" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[32]" valueReference="800032" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[33]" valueReference="800033" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[34]" valueReference="800034" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[35]" valueReference="800035" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[36]" valueReference="800036" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[37]" valueReference="800037" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[38]" valueReference="800038" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[39]" valueReference="800039" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[40]" valueReference="800040" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[41]" valueReference="800041" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[42]" valueReference="800042" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[43]" valueReference="800043" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[44]" valueReference="800044" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[45]" valueReference="800045" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[46]" valueReference="800046" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[47]" valueReference="800047" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[48]" valueReference="800048" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[49]" valueReference="800049" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[50]" valueReference="800050" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[51]" valueReference="800051" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[52]" valueReference="800052" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[53]" valueReference="800053" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[54]" valueReference="800054" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[55]" valueReference="800055" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[56]" valueReference="800056" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[57]" valueReference="800057" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[58]" valueReference="800058" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[59]" valueReference="800059" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[60]" valueReference="800060" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[61]" valueReference="800061" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[62]" valueReference="800062" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[63]" valueReference="800063" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[64]" valueReference="800064" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[1]" valueReference="900001" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[2]" valueReference="900002" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[3]" valueReference="900003" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[4]" valueReference="900004" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[5]" valueReference="900005" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[6]" valueReference="900006" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[7]" valueReference="900007" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[8]" valueReference="900008" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[9]" valueReference="900009" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[10]" valueReference="900010" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[11]" valueReference="900011" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[12]" valueReference="900012" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[13]" valueReference="900013" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[14]" valueReference="900014" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[15]" valueReference="900015" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[16]" valueReference="900016" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[17]" valueReference="900017" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[18]" valueReference="900018" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[19]" valueReference="900019" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[20]" valueReference="900020" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[21]" valueReference="900021" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[22]" valueReference="900022" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[23]" valueReference="900023" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[24]" valueReference="900024" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[25]" valueReference="900025" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[26]" valueReference="900026" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[27]" valueReference="900027" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[28]" valueReference="900028" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[29]" valueReference="900029" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[30]" valueReference="900030" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[31]" valueReference="900031" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[32]" valueReference="900032" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[33]" valueReference="900033" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[34]" valueReference="900034" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[35]" valueReference="900035" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[36]" valueReference="900036" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[37]" valueReference="900037" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[38]" valueReference="900038" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[39]" valueReference="900039" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[40]" valueReference="900040" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[41]" valueReference="900041" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[42]" valueReference="900042" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[43]" valueReference="900043" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[44]" valueReference="900044" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[45]" valueReference="900045" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[46]" valueReference="900046" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[47]" valueReference="900047" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[48]" valueReference="900048" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[49]" valueReference="900049" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[50]" valueReference="900050" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[51]" valueReference="900051" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[52]" valueReference="900052" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[53]" valueReference="900053" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[54]" valueReference="900054" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[55]" valueReference="900055" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[56]" valueReference="900056" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[57]" valueReference="900057" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[58]" valueReference="900058" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[59]" valueReference="900059" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[60]" valueReference="900060" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[61]" valueReference="900061" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[62]" valueReference="900062" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[63]" valueReference="900063" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[64]" valueReference="900064" causality="input" variability="continuous" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[1]" valueReference="1000001" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[2]" valueReference="1000002" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[3]" valueReference="1000003" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[4]" valueReference="1000004" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[5]" valueReference="1000005" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[6]" valueReference="1000006" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[7]" valueReference="1000007" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[8]" valueReference="1000008" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[9]" valueReference="1000009" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[10]" valueReference="1000010" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[11]" valueReference="1000011" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[12]" valueReference="1000012" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[13]" valueReference="1000013" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[14]" valueReference="1000014" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[15]" valueReference="1000015" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[16]" valueReference="1000016" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[17]" valueReference="1000017" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[18]" valueReference="1000018" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[19]" valueReference="1000019" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[20]" valueReference="1000020" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[21]" valueReference="1000021" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[22]" valueReference="1000022" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[23]" valueReference="1000023" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[24]" valueReference="1000024" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[25]" valueReference="1000025" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[26]" valueReference="1000026" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[27]" valueReference="1000027" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[28]" valueReference="1000028" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[29]" valueReference="1000029" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[30]" valueReference="1000030" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[31]" valueReference="1000031" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[32]" valueReference="1000032" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[33]" valueReference="1000033" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[34]" valueReference="1000034" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[35]" valueReference="1000035" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[36]" valueReference="1000036" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[37]" valueReference="1000037" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[38]" valueReference="1000038" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[39]" valueReference="1000039" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[40]" valueReference="1000040" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[41]" valueReference="1000041" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[42]" valueReference="1000042" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[43]" valueReference="1000043" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[44]" valueReference="1000044" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[45]" valueReference="1000045" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[46]" valueReference="1000046" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[47]" valueReference="1000047" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[48]" valueReference="1000048" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[49]" valueReference="1000049" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[50]" valueReference="1000050" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[51]" valueReference="1000051" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[52]" valueReference="1000052" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[53]" valueReference="1000053" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[54]" valueReference="1000054" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[55]" valueReference="1000055" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[56]" valueReference="1000056" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[57]" valueReference="1000057" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[58]" valueReference="1000058" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[59]" valueReference="1000059" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[60]" valueReference="1000060" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[61]" valueReference="1000061" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[62]" valueReference="1000062" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[63]" valueReference="1000063" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[64]" valueReference="1000064" causality="input" variability="discrete" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[1]" valueReference="1100001" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[2]" valueReference="1100002" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[3]" valueReference="1100003" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[4]" valueReference="1100004" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[5]" valueReference="1100005" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[6]" valueReference="1100006" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[7]" valueReference="1100007" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[8]" valueReference="1100008" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[9]" valueReference="1100009" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[10]" valueReference="1100010" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[11]" valueReference="1100011" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[12]" valueReference="1100012" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[13]" valueReference="1100013" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[14]" valueReference="1100014" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[15]" valueReference="1100015" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[16]" valueReference="1100016" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[17]" valueReference="1100017" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[18]" valueReference="1100018" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[19]" valueReference="1100019" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[20]" valueReference="1100020" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[21]" valueReference="1100021" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[22]" valueReference="1100022" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[23]" valueReference="1100023" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[24]" valueReference="1100024" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[25]" valueReference="1100025" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[26]" valueReference="1100026" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[27]" valueReference="1100027" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[28]" valueReference="1100028" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[29]" valueReference="1100029" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[30]" valueReference="1100030" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[31]" valueReference="1100031" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[32]" valueReference="1100032" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[33]" valueReference="1100033" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[34]" valueReference="1100034" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[35]" valueReference="1100035" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[36]" valueReference="1100036" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[37]" valueReference="1100037" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[38]" valueReference="1100038" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[39]" valueReference="1100039" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[40]" valueReference="1100040" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[41]" valueReference="1100041" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[42]" valueReference="1100042" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[43]" valueReference="1100043" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[44]" valueReference="1100044" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[45]" valueReference="1100045" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[46]" valueReference="1100046" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[47]" valueReference="1100047" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[48]" valueReference="1100048" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[49]" valueReference="1100049" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[50]" valueReference="1100050" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[51]" valueReference="1100051" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[52]" valueReference="1100052" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[53]" valueReference="1100053" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[54]" valueReference="1100054" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[55]" valueReference="1100055" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[56]" valueReference="1100056" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[57]" valueReference="1100057" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[58]" valueReference="1100058" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[59]" valueReference="1100059" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[60]" valueReference="1100060" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[61]" valueReference="1100061" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[62]" valueReference="1100062" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[63]" valueReference="1100063" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[64]" valueReference="1100064" causality="input" variability="discrete" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[1]" valueReference="1200001" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[2]" valueReference="1200002" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[3]" valueReference="1200003" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[4]" valueReference="1200004" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[5]" valueReference="1200005" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[6]" valueReference="1200006" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[7]" valueReference="1200007" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[8]" valueReference="1200008" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[9]" valueReference="1200009" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[10]" valueReference="1200010" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[11]" valueReference="1200011" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[12]" valueReference="1200012" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[13]" valueReference="1200013" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[14]" valueReference="1200014" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[15]" valueReference="1200015" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[16]" valueReference="1200016" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[17]" valueReference="1200017" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[18]" valueReference="1200018" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[19]" valueReference="1200019" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[20]" valueReference="1200020" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[21]" valueReference="1200021" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[22]" valueReference="1200022" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[23]" valueReference="1200023" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[24]" valueReference="1200024" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[25]" valueReference="1200025" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[26]" valueReference="1200026" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[27]" valueReference="1200027" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[28]" valueReference="1200028" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[29]" valueReference="1200029" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[30]" valueReference="1200030" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[31]" valueReference="1200031" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[32]" valueReference="1200032" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[33]" valueReference="1200033" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[34]" valueReference="1200034" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[35]" valueReference="1200035" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[36]" valueReference="1200036" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[37]" valueReference="1200037" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[38]" valueReference="1200038" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[39]" valueReference="1200039" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[40]" valueReference="1200040" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[41]" valueReference="1200041" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[42]" valueReference="1200042" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[43]" valueReference="1200043" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[44]" valueReference="1200044" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[45]" valueReference="1200045" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[46]" valueReference="1200046" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[47]" valueReference="1200047" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[48]" valueReference="1200048" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[49]" valueReference="1200049" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[50]" valueReference="1200050" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[51]" valueReference="1200051" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[52]" valueReference="1200052" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[53]" valueReference="1200053" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[54]" valueReference="1200054" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[55]" valueReference="1200055" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[56]" valueReference="1200056" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[57]" valueReference="1200057" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[58]" valueReference="1200058" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[59]" valueReference="1200059" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[60]" valueReference="1200060" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[61]" valueReference="1200061" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[62]" valueReference="1200062" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[63]" valueReference="1200063" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[64]" valueReference="1200064" causality="input" variability="continuous" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[1]" valueReference="1300001" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[2]" valueReference="1300002" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[3]" valueReference="1300003" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[4]" valueReference="1300004" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[5]" valueReference="1300005" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[6]" valueReference="1300006" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[7]" valueReference="1300007" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[8]" valueReference="1300008" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[9]" valueReference="1300009" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[10]" valueReference="1300010" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[11]" valueReference="1300011" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[12]" valueReference="1300012" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[13]" valueReference="1300013" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[14]" valueReference="1300014" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[15]" valueReference="1300015" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[16]" valueReference="1300016" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[17]" valueReference="1300017" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[18]" valueReference="1300018" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[19]" valueReference="1300019" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[20]" valueReference="1300020" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[21]" valueReference="1300021" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[22]" valueReference="1300022" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[23]" valueReference="1300023" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[24]" valueReference="1300024" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[25]" valueReference="1300025" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[26]" valueReference="1300026" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[27]" valueReference="1300027" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[28]" valueReference="1300028" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[29]" valueReference="1300029" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[30]" valueReference="1300030" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[31]" valueReference="1300031" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[32]" valueReference="1300032" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[33]" valueReference="1300033" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[34]" valueReference="1300034" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[35]" valueReference="1300035" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[36]" valueReference="1300036" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[37]" valueReference="1300037" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[38]" valueReference="1300038" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[39]" valueReference="1300039" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[40]" valueReference="1300040" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[41]" valueReference="1300041" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[42]" valueReference="1300042" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[43]" valueReference="1300043" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[44]" valueReference="1300044" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[45]" valueReference="1300045" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[46]" valueReference="1300046" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[47]" valueReference="1300047" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[48]" valueReference="1300048" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[49]" valueReference="1300049" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[50]" valueReference="1300050" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[51]" valueReference="1300051" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[52]" valueReference="1300052" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[53]" valueReference="1300053" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[54]" valueReference="1300054" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[55]" valueReference="1300055" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[56]" valueReference="1300056" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[57]" valueReference="1300057" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[58]" valueReference="1300058" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[59]" valueReference="1300059" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[60]" valueReference="1300060" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[61]" valueReference="1300061" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[62]" valueReference="1300062" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[63]" valueReference="1300063" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[64]" valueReference="1300064" causality="input" variability="continuous" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m" start="0"/>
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
    <ScalarVariable name="ego.id" valueReference="26" causality="input" variability="discrete" description="The object with this id is the vehicle itself, and is skipped">
      <Integer start="-2147483648"/>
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
    <ScalarVariable name="detections.status[1]" valueReference="12100001" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[2]" valueReference="12100002" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[3]" valueReference="12100003" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[4]" valueReference="12100004" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[5]" valueReference="12100005" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[6]" valueReference="12100006" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[7]" valueReference="12100007" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[8]" valueReference="12100008" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[9]" valueReference="12100009" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[10]" valueReference="12100010" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[11]" valueReference="12100011" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[12]" valueReference="12100012" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[13]" valueReference="12100013" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[14]" valueReference="12100014" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[15]" valueReference="12100015" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[16]" valueReference="12100016" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[17]" valueReference="12100017" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[18]" valueReference="12100018" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[19]" valueReference="12100019" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[20]" valueReference="12100020" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[21]" valueReference="12100021" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[22]" valueReference="12100022" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[23]" valueReference="12100023" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[24]" valueReference="12100024" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[25]" valueReference="12100025" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[26]" valueReference="12100026" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[27]" valueReference="12100027" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[28]" valueReference="12100028" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[29]" valueReference="12100029" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[30]" valueReference="12100030" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[31]" valueReference="12100031" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[32]" valueReference="12100032" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[33]" valueReference="12100033" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[34]" valueReference="12100034" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[35]" valueReference="12100035" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[36]" valueReference="12100036" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[37]" valueReference="12100037" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[38]" valueReference="12100038" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[39]" valueReference="12100039" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[40]" valueReference="12100040" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[41]" valueReference="12100041" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[42]" valueReference="12100042" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[43]" valueReference="12100043" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[44]" valueReference="12100044" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[45]" valueReference="12100045" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[46]" valueReference="12100046" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[47]" valueReference="12100047" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[48]" valueReference="12100048" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[49]" valueReference="12100049" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[50]" valueReference="12100050" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[51]" valueReference="12100051" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[52]" valueReference="12100052" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[53]" valueReference="12100053" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[54]" valueReference="12100054" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[55]" valueReference="12100055" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[56]" valueReference="12100056" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[57]" valueReference="12100057" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[58]" valueReference="12100058" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[59]" valueReference="12100059" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[60]" valueReference="12100060" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[61]" valueReference="12100061" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[62]" valueReference="12100062" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[63]" valueReference="12100063" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[64]" valueReference="12100064" causality="output" variability="discrete" initial="exact" description="Whether this slot holds a detection: 0 none, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[1]" valueReference="12200001" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[2]" valueReference="12200002" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[3]" valueReference="12200003" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[4]" valueReference="12200004" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[5]" valueReference="12200005" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[6]" valueReference="12200006" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[7]" valueReference="12200007" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[8]" valueReference="12200008" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[9]" valueReference="12200009" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[10]" valueReference="12200010" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[11]" valueReference="12200011" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[12]" valueReference="12200012" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[13]" valueReference="12200013" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[14]" valueReference="12200014" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[15]" valueReference="12200015" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[16]" valueReference="12200016" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[17]" valueReference="12200017" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[18]" valueReference="12200018" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[19]" valueReference="12200019" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[20]" valueReference="12200020" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[21]" valueReference="12200021" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[22]" valueReference="12200022" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[23]" valueReference="12200023" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[24]" valueReference="12200024" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[25]" valueReference="12200025" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[26]" valueReference="12200026" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[27]" valueReference="12200027" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[28]" valueReference="12200028" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[29]" valueReference="12200029" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[30]" valueReference="12200030" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[31]" valueReference="12200031" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[32]" valueReference="12200032" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[33]" valueReference="12200033" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[34]" valueReference="12200034" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[35]" valueReference="12200035" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[36]" valueReference="12200036" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[37]" valueReference="12200037" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[38]" valueReference="12200038" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[39]" valueReference="12200039" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[40]" valueReference="12200040" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[41]" valueReference="12200041" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[42]" valueReference="12200042" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[43]" valueReference="12200043" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[44]" valueReference="12200044" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[45]" valueReference="12200045" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[46]" valueReference="12200046" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[47]" valueReference="12200047" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[48]" valueReference="12200048" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[49]" valueReference="12200049" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[50]" valueReference="12200050" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[51]" valueReference="12200051" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[52]" valueReference="12200052" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[53]" valueReference="12200053" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[54]" valueReference="12200054" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[55]" valueReference="12200055" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[56]" valueReference="12200056" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[57]" valueReference="12200057" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[58]" valueReference="12200058" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[59]" valueReference="12200059" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[60]" valueReference="12200060" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[61]" valueReference="12200061" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[62]" valueReference="12200062" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[63]" valueReference="12200063" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[64]" valueReference="12200064" causality="output" variability="discrete" initial="exact" description="The detection&apos;s id: that of its object, or the sensor&apos;s track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[1]" valueReference="12300001" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[2]" valueReference="12300002" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[3]" valueReference="12300003" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[4]" valueReference="12300004" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[5]" valueReference="12300005" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[6]" valueReference="12300006" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[7]" valueReference="12300007" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[8]" valueReference="12300008" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[9]" valueReference="12300009" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[10]" valueReference="12300010" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[11]" valueReference="12300011" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[12]" valueReference="12300012" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[13]" valueReference="12300013" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[14]" valueReference="12300014" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[15]" valueReference="12300015" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[16]" valueReference="12300016" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[17]" valueReference="12300017" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[18]" valueReference="12300018" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[19]" valueReference="12300019" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[20]" valueReference="12300020" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[21]" valueReference="12300021" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[22]" valueReference="12300022" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[23]" valueReference="12300023" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[24]" valueReference="12300024" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[25]" valueReference="12300025" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[26]" valueReference="12300026" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[27]" valueReference="12300027" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[28]" valueReference="12300028" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[29]" valueReference="12300029" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[30]" valueReference="12300030" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[31]" valueReference="12300031" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[32]" valueReference="12300032" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[33]" valueReference="12300033" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[34]" valueReference="12300034" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[35]" valueReference="12300035" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[36]" valueReference="12300036" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[37]" valueReference="12300037" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[38]" valueReference="12300038" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[39]" valueReference="12300039" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[40]" valueReference="12300040" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[41]" valueReference="12300041" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[42]" valueReference="12300042" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[43]" valueReference="12300043" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[44]" valueReference="12300044" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[45]" valueReference="12300045" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[46]" valueReference="12300046" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[47]" valueReference="12300047" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[48]" valueReference="12300048" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[49]" valueReference="12300049" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[50]" valueReference="12300050" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[51]" valueReference="12300051" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[52]" valueReference="12300052" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[53]" valueReference="12300053" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[54]" valueReference="12300054" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[55]" valueReference="12300055" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[56]" valueReference="12300056" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[57]" valueReference="12300057" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[58]" valueReference="12300058" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[59]" valueReference="12300059" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[60]" valueReference="12300060" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[61]" valueReference="12300061" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[62]" valueReference="12300062" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[63]" valueReference="12300063" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[64]" valueReference="12300064" causality="output" variability="continuous" initial="exact" description="The x of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[1]" valueReference="12400001" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[2]" valueReference="12400002" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[3]" valueReference="12400003" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[4]" valueReference="12400004" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[5]" valueReference="12400005" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[6]" valueReference="12400006" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[7]" valueReference="12400007" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[8]" valueReference="12400008" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[9]" valueReference="12400009" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[10]" valueReference="12400010" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[11]" valueReference="12400011" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[12]" valueReference="12400012" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[13]" valueReference="12400013" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[14]" valueReference="12400014" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[15]" valueReference="12400015" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[16]" valueReference="12400016" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[17]" valueReference="12400017" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[18]" valueReference="12400018" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[19]" valueReference="12400019" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[20]" valueReference="12400020" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[21]" valueReference="12400021" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[22]" valueReference="12400022" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[23]" valueReference="12400023" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[24]" valueReference="12400024" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[25]" valueReference="12400025" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[26]" valueReference="12400026" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[27]" valueReference="12400027" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[28]" valueReference="12400028" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[29]" valueReference="12400029" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[30]" valueReference="12400030" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[31]" valueReference="12400031" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[32]" valueReference="12400032" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[33]" valueReference="12400033" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[34]" valueReference="12400034" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[35]" valueReference="12400035" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[36]" valueReference="12400036" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[37]" valueReference="12400037" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[38]" valueReference="12400038" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[39]" valueReference="12400039" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[40]" valueReference="12400040" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[41]" valueReference="12400041" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[42]" valueReference="12400042" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[43]" valueReference="12400043" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[44]" valueReference="12400044" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[45]" valueReference="12400045" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[46]" valueReference="12400046" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[47]" valueReference="12400047" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[48]" valueReference="12400048" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[49]" valueReference="12400049" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[50]" valueReference="12400050" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[51]" valueReference="12400051" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[52]" valueReference="12400052" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[53]" valueReference="12400053" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[54]" valueReference="12400054" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[55]" valueReference="12400055" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[56]" valueReference="12400056" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[57]" valueReference="12400057" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[58]" valueReference="12400058" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[59]" valueReference="12400059" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[60]" valueReference="12400060" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[61]" valueReference="12400061" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[62]" valueReference="12400062" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[63]" valueReference="12400063" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[64]" valueReference="12400064" causality="output" variability="continuous" initial="exact" description="The y of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[1]" valueReference="12500001" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[2]" valueReference="12500002" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[3]" valueReference="12500003" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[4]" valueReference="12500004" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[5]" valueReference="12500005" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[6]" valueReference="12500006" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[7]" valueReference="12500007" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[8]" valueReference="12500008" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[9]" valueReference="12500009" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[10]" valueReference="12500010" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[11]" valueReference="12500011" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[12]" valueReference="12500012" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[13]" valueReference="12500013" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[14]" valueReference="12500014" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[15]" valueReference="12500015" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[16]" valueReference="12500016" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[17]" valueReference="12500017" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[18]" valueReference="12500018" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[19]" valueReference="12500019" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[20]" valueReference="12500020" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[21]" valueReference="12500021" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[22]" valueReference="12500022" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[23]" valueReference="12500023" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[24]" valueReference="12500024" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[25]" valueReference="12500025" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[26]" valueReference="12500026" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[27]" valueReference="12500027" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[28]" valueReference="12500028" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[29]" valueReference="12500029" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[30]" valueReference="12500030" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[31]" valueReference="12500031" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[32]" valueReference="12500032" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[33]" valueReference="12500033" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[34]" valueReference="12500034" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[35]" valueReference="12500035" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[36]" valueReference="12500036" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[37]" valueReference="12500037" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[38]" valueReference="12500038" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[39]" valueReference="12500039" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[40]" valueReference="12500040" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[41]" valueReference="12500041" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[42]" valueReference="12500042" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[43]" valueReference="12500043" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[44]" valueReference="12500044" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[45]" valueReference="12500045" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[46]" valueReference="12500046" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[47]" valueReference="12500047" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[48]" valueReference="12500048" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[49]" valueReference="12500049" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[50]" valueReference="12500050" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[51]" valueReference="12500051" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[52]" valueReference="12500052" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[53]" valueReference="12500053" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[54]" valueReference="12500054" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[55]" valueReference="12500055" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[56]" valueReference="12500056" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[57]" valueReference="12500057" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[58]" valueReference="12500058" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[59]" valueReference="12500059" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[60]" valueReference="12500060" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[61]" valueReference="12500061" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[62]" valueReference="12500062" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[63]" valueReference="12500063" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[64]" valueReference="12500064" causality="output" variability="continuous" initial="exact" description="The heading of the detected box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[1]" valueReference="12600001" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[2]" valueReference="12600002" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[3]" valueReference="12600003" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[4]" valueReference="12600004" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[5]" valueReference="12600005" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[6]" valueReference="12600006" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[7]" valueReference="12600007" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[8]" valueReference="12600008" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[9]" valueReference="12600009" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[10]" valueReference="12600010" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[11]" valueReference="12600011" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[12]" valueReference="12600012" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[13]" valueReference="12600013" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[14]" valueReference="12600014" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[15]" valueReference="12600015" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[16]" valueReference="12600016" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[17]" valueReference="12600017" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[18]" valueReference="12600018" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[19]" valueReference="12600019" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[20]" valueReference="12600020" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[21]" valueReference="12600021" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[22]" valueReference="12600022" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[23]" valueReference="12600023" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[24]" valueReference="12600024" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[25]" valueReference="12600025" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[26]" valueReference="12600026" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[27]" valueReference="12600027" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[28]" valueReference="12600028" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[29]" valueReference="12600029" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[30]" valueReference="12600030" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[31]" valueReference="12600031" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[32]" valueReference="12600032" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[33]" valueReference="12600033" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[34]" valueReference="12600034" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[35]" valueReference="12600035" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[36]" valueReference="12600036" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[37]" valueReference="12600037" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[38]" valueReference="12600038" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[39]" valueReference="12600039" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[40]" valueReference="12600040" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[41]" valueReference="12600041" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[42]" valueReference="12600042" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[43]" valueReference="12600043" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[44]" valueReference="12600044" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[45]" valueReference="12600045" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[46]" valueReference="12600046" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[47]" valueReference="12600047" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[48]" valueReference="12600048" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[49]" valueReference="12600049" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[50]" valueReference="12600050" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[51]" valueReference="12600051" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[52]" valueReference="12600052" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[53]" valueReference="12600053" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[54]" valueReference="12600054" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[55]" valueReference="12600055" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[56]" valueReference="12600056" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[57]" valueReference="12600057" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[58]" valueReference="12600058" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[59]" valueReference="12600059" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[60]" valueReference="12600060" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[61]" valueReference="12600061" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[62]" valueReference="12600062" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[63]" valueReference="12600063" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[64]" valueReference="12600064" causality="output" variability="continuous" initial="exact" description="The length of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[1]" valueReference="12700001" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[2]" valueReference="12700002" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[3]" valueReference="12700003" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[4]" valueReference="12700004" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[5]" valueReference="12700005" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[6]" valueReference="12700006" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[7]" valueReference="12700007" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[8]" valueReference="12700008" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[9]" valueReference="12700009" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[10]" valueReference="12700010" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[11]" valueReference="12700011" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[12]" valueReference="12700012" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[13]" valueReference="12700013" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[14]" valueReference="12700014" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[15]" valueReference="12700015" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[16]" valueReference="12700016" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[17]" valueReference="12700017" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[18]" valueReference="12700018" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[19]" valueReference="12700019" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[20]" valueReference="12700020" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[21]" valueReference="12700021" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[22]" valueReference="12700022" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[23]" valueReference="12700023" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[24]" valueReference="12700024" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[25]" valueReference="12700025" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[26]" valueReference="12700026" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[27]" valueReference="12700027" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[28]" valueReference="12700028" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[29]" valueReference="12700029" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[30]" valueReference="12700030" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[31]" valueReference="12700031" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[32]" valueReference="12700032" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[33]" valueReference="12700033" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[34]" valueReference="12700034" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[35]" valueReference="12700035" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[36]" valueReference="12700036" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[37]" valueReference="12700037" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[38]" valueReference="12700038" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[39]" valueReference="12700039" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[40]" valueReference="12700040" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[41]" valueReference="12700041" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[42]" valueReference="12700042" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[43]" valueReference="12700043" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[44]" valueReference="12700044" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[45]" valueReference="12700045" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[46]" valueReference="12700046" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[47]" valueReference="12700047" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[48]" valueReference="12700048" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[49]" valueReference="12700049" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[50]" valueReference="12700050" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[51]" valueReference="12700051" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[52]" valueReference="12700052" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[53]" valueReference="12700053" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[54]" valueReference="12700054" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[55]" valueReference="12700055" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[56]" valueReference="12700056" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[57]" valueReference="12700057" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[58]" valueReference="12700058" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[59]" valueReference="12700059" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[60]" valueReference="12700060" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[61]" valueReference="12700061" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[62]" valueReference="12700062" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[63]" valueReference="12700063" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[64]" valueReference="12700064" causality="output" variability="continuous" initial="exact" description="The width of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[1]" valueReference="12800001" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[2]" valueReference="12800002" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[3]" valueReference="12800003" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[4]" valueReference="12800004" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[5]" valueReference="12800005" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[6]" valueReference="12800006" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[7]" valueReference="12800007" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[8]" valueReference="12800008" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[9]" valueReference="12800009" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[10]" valueReference="12800010" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[11]" valueReference="12800011" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[12]" valueReference="12800012" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[13]" valueReference="12800013" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[14]" valueReference="12800014" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[15]" valueReference="12800015" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[16]" valueReference="12800016" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[17]" valueReference="12800017" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[18]" valueReference="12800018" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[19]" valueReference="12800019" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[20]" valueReference="12800020" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[21]" valueReference="12800021" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[22]" valueReference="12800022" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[23]" valueReference="12800023" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[24]" valueReference="12800024" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[25]" valueReference="12800025" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[26]" valueReference="12800026" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[27]" valueReference="12800027" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[28]" valueReference="12800028" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[29]" valueReference="12800029" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[30]" valueReference="12800030" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[31]" valueReference="12800031" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[32]" valueReference="12800032" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[33]" valueReference="12800033" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[34]" valueReference="12800034" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[35]" valueReference="12800035" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[36]" valueReference="12800036" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[37]" valueReference="12800037" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[38]" valueReference="12800038" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[39]" valueReference="12800039" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[40]" valueReference="12800040" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[41]" valueReference="12800041" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[42]" valueReference="12800042" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[43]" valueReference="12800043" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[44]" valueReference="12800044" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[45]" valueReference="12800045" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[46]" valueReference="12800046" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[47]" valueReference="12800047" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[48]" valueReference="12800048" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[49]" valueReference="12800049" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[50]" valueReference="12800050" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[51]" valueReference="12800051" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[52]" valueReference="12800052" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[53]" valueReference="12800053" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[54]" valueReference="12800054" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[55]" valueReference="12800055" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[56]" valueReference="12800056" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[57]" valueReference="12800057" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[58]" valueReference="12800058" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[59]" valueReference="12800059" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[60]" valueReference="12800060" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[61]" valueReference="12800061" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[62]" valueReference="12800062" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[63]" valueReference="12800063" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[64]" valueReference="12800064" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s x axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[1]" valueReference="12900001" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[2]" valueReference="12900002" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[3]" valueReference="12900003" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[4]" valueReference="12900004" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[5]" valueReference="12900005" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[6]" valueReference="12900006" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[7]" valueReference="12900007" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[8]" valueReference="12900008" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[9]" valueReference="12900009" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[10]" valueReference="12900010" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[11]" valueReference="12900011" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[12]" valueReference="12900012" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[13]" valueReference="12900013" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[14]" valueReference="12900014" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[15]" valueReference="12900015" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[16]" valueReference="12900016" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[17]" valueReference="12900017" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[18]" valueReference="12900018" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[19]" valueReference="12900019" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[20]" valueReference="12900020" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[21]" valueReference="12900021" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[22]" valueReference="12900022" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[23]" valueReference="12900023" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[24]" valueReference="12900024" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[25]" valueReference="12900025" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[26]" valueReference="12900026" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[27]" valueReference="12900027" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[28]" valueReference="12900028" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[29]" valueReference="12900029" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[30]" valueReference="12900030" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[31]" valueReference="12900031" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[32]" valueReference="12900032" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[33]" valueReference="12900033" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[34]" valueReference="12900034" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[35]" valueReference="12900035" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[36]" valueReference="12900036" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[37]" valueReference="12900037" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[38]" valueReference="12900038" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[39]" valueReference="12900039" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[40]" valueReference="12900040" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[41]" valueReference="12900041" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[42]" valueReference="12900042" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[43]" valueReference="12900043" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[44]" valueReference="12900044" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[45]" valueReference="12900045" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[46]" valueReference="12900046" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[47]" valueReference="12900047" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[48]" valueReference="12900048" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[49]" valueReference="12900049" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[50]" valueReference="12900050" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[51]" valueReference="12900051" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[52]" valueReference="12900052" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[53]" valueReference="12900053" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[54]" valueReference="12900054" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[55]" valueReference="12900055" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[56]" valueReference="12900056" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[57]" valueReference="12900057" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[58]" valueReference="12900058" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[59]" valueReference="12900059" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[60]" valueReference="12900060" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[61]" valueReference="12900061" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[62]" valueReference="12900062" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[63]" valueReference="12900063" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[64]" valueReference="12900064" causality="output" variability="continuous" initial="exact" description="The detection&apos;s velocity over ground along the output frame&apos;s y axis">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[1]" valueReference="13000001" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[2]" valueReference="13000002" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[3]" valueReference="13000003" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[4]" valueReference="13000004" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[5]" valueReference="13000005" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[6]" valueReference="13000006" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[7]" valueReference="13000007" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[8]" valueReference="13000008" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[9]" valueReference="13000009" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[10]" valueReference="13000010" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[11]" valueReference="13000011" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[12]" valueReference="13000012" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[13]" valueReference="13000013" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[14]" valueReference="13000014" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[15]" valueReference="13000015" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[16]" valueReference="13000016" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[17]" valueReference="13000017" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[18]" valueReference="13000018" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[19]" valueReference="13000019" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[20]" valueReference="13000020" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[21]" valueReference="13000021" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[22]" valueReference="13000022" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[23]" valueReference="13000023" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[24]" valueReference="13000024" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[25]" valueReference="13000025" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[26]" valueReference="13000026" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[27]" valueReference="13000027" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[28]" valueReference="13000028" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[29]" valueReference="13000029" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[30]" valueReference="13000030" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[31]" valueReference="13000031" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[32]" valueReference="13000032" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[33]" valueReference="13000033" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[34]" valueReference="13000034" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[35]" valueReference="13000035" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[36]" valueReference="13000036" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[37]" valueReference="13000037" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[38]" valueReference="13000038" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[39]" valueReference="13000039" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[40]" valueReference="13000040" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[41]" valueReference="13000041" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[42]" valueReference="13000042" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[43]" valueReference="13000043" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[44]" valueReference="13000044" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[45]" valueReference="13000045" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[46]" valueReference="13000046" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[47]" valueReference="13000047" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[48]" valueReference="13000048" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[49]" valueReference="13000049" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[50]" valueReference="13000050" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[51]" valueReference="13000051" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[52]" valueReference="13000052" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[53]" valueReference="13000053" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[54]" valueReference="13000054" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[55]" valueReference="13000055" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[56]" valueReference="13000056" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[57]" valueReference="13000057" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[58]" valueReference="13000058" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[59]" valueReference="13000059" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[60]" valueReference="13000060" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[61]" valueReference="13000061" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[62]" valueReference="13000062" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[63]" valueReference="13000063" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[64]" valueReference="13000064" causality="output" variability="discrete" initial="exact" description="The detection&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[1]" valueReference="13100001" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[2]" valueReference="13100002" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[3]" valueReference="13100003" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[4]" valueReference="13100004" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[5]" valueReference="13100005" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[6]" valueReference="13100006" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[7]" valueReference="13100007" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[8]" valueReference="13100008" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[9]" valueReference="13100009" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[10]" valueReference="13100010" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[11]" valueReference="13100011" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[12]" valueReference="13100012" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[13]" valueReference="13100013" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[14]" valueReference="13100014" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[15]" valueReference="13100015" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[16]" valueReference="13100016" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[17]" valueReference="13100017" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[18]" valueReference="13100018" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[19]" valueReference="13100019" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[20]" valueReference="13100020" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[21]" valueReference="13100021" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[22]" valueReference="13100022" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[23]" valueReference="13100023" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[24]" valueReference="13100024" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[25]" valueReference="13100025" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[26]" valueReference="13100026" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[27]" valueReference="13100027" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[28]" valueReference="13100028" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[29]" valueReference="13100029" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[30]" valueReference="13100030" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[31]" valueReference="13100031" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[32]" valueReference="13100032" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[33]" valueReference="13100033" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[34]" valueReference="13100034" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[35]" valueReference="13100035" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[36]" valueReference="13100036" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[37]" valueReference="13100037" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[38]" valueReference="13100038" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[39]" valueReference="13100039" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[40]" valueReference="13100040" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[41]" valueReference="13100041" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[42]" valueReference="13100042" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[43]" valueReference="13100043" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[44]" valueReference="13100044" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[45]" valueReference="13100045" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[46]" valueReference="13100046" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[47]" valueReference="13100047" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[48]" valueReference="13100048" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[49]" valueReference="13100049" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[50]" valueReference="13100050" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[51]" valueReference="13100051" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[52]" valueReference="13100052" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[53]" valueReference="13100053" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[54]" valueReference="13100054" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[55]" valueReference="13100055" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[56]" valueReference="13100056" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[57]" valueReference="13100057" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[58]" valueReference="13100058" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[59]" valueReference="13100059" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[60]" valueReference="13100060" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[61]" valueReference="13100061" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[62]" valueReference="13100062" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[63]" valueReference="13100063" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[64]" valueReference="13100064" causality="output" variability="discrete" initial="exact" description="The detection&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[1]" valueReference="13200001" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[2]" valueReference="13200002" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[3]" valueReference="13200003" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[4]" valueReference="13200004" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[5]" valueReference="13200005" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[6]" valueReference="13200006" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[7]" valueReference="13200007" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[8]" valueReference="13200008" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[9]" valueReference="13200009" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[10]" valueReference="13200010" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[11]" valueReference="13200011" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[12]" valueReference="13200012" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[13]" valueReference="13200013" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[14]" valueReference="13200014" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[15]" valueReference="13200015" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[16]" valueReference="13200016" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[17]" valueReference="13200017" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[18]" valueReference="13200018" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[19]" valueReference="13200019" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[20]" valueReference="13200020" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[21]" valueReference="13200021" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[22]" valueReference="13200022" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[23]" valueReference="13200023" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[24]" valueReference="13200024" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[25]" valueReference="13200025" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[26]" valueReference="13200026" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[27]" valueReference="13200027" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[28]" valueReference="13200028" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[29]" valueReference="13200029" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[30]" valueReference="13200030" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[31]" valueReference="13200031" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[32]" valueReference="13200032" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[33]" valueReference="13200033" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[34]" valueReference="13200034" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[35]" valueReference="13200035" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[36]" valueReference="13200036" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[37]" valueReference="13200037" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[38]" valueReference="13200038" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[39]" valueReference="13200039" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[40]" valueReference="13200040" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[41]" valueReference="13200041" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[42]" valueReference="13200042" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[43]" valueReference="13200043" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[44]" valueReference="13200044" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[45]" valueReference="13200045" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[46]" valueReference="13200046" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[47]" valueReference="13200047" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[48]" valueReference="13200048" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[49]" valueReference="13200049" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[50]" valueReference="13200050" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[51]" valueReference="13200051" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[52]" valueReference="13200052" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[53]" valueReference="13200053" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[54]" valueReference="13200054" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[55]" valueReference="13200055" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[56]" valueReference="13200056" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[57]" valueReference="13200057" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[58]" valueReference="13200058" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[59]" valueReference="13200059" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[60]" valueReference="13200060" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[61]" valueReference="13200061" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[62]" valueReference="13200062" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[63]" valueReference="13200063" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[64]" valueReference="13200064" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the detection&apos;s measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[1]" valueReference="13300001" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[2]" valueReference="13300002" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[3]" valueReference="13300003" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[4]" valueReference="13300004" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[5]" valueReference="13300005" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[6]" valueReference="13300006" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[7]" valueReference="13300007" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[8]" valueReference="13300008" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[9]" valueReference="13300009" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[10]" valueReference="13300010" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[11]" valueReference="13300011" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[12]" valueReference="13300012" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[13]" valueReference="13300013" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[14]" valueReference="13300014" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[15]" valueReference="13300015" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[16]" valueReference="13300016" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[17]" valueReference="13300017" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[18]" valueReference="13300018" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[19]" valueReference="13300019" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[20]" valueReference="13300020" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[21]" valueReference="13300021" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[22]" valueReference="13300022" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[23]" valueReference="13300023" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[24]" valueReference="13300024" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[25]" valueReference="13300025" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[26]" valueReference="13300026" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[27]" valueReference="13300027" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[28]" valueReference="13300028" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[29]" valueReference="13300029" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[30]" valueReference="13300030" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[31]" valueReference="13300031" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[32]" valueReference="13300032" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[33]" valueReference="13300033" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[34]" valueReference="13300034" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[35]" valueReference="13300035" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[36]" valueReference="13300036" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[37]" valueReference="13300037" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[38]" valueReference="13300038" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[39]" valueReference="13300039" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[40]" valueReference="13300040" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[41]" valueReference="13300041" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[42]" valueReference="13300042" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[43]" valueReference="13300043" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[44]" valueReference="13300044" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[45]" valueReference="13300045" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[46]" valueReference="13300046" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[47]" valueReference="13300047" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[48]" valueReference="13300048" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[49]" valueReference="13300049" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[50]" valueReference="13300050" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[51]" valueReference="13300051" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[52]" valueReference="13300052" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[53]" valueReference="13300053" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[54]" valueReference="13300054" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[55]" valueReference="13300055" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[56]" valueReference="13300056" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[57]" valueReference="13300057" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[58]" valueReference="13300058" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[59]" valueReference="13300059" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[60]" valueReference="13300060" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[61]" valueReference="13300061" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[62]" valueReference="13300062" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[63]" valueReference="13300063" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[64]" valueReference="13300064" causality="output" variability="continuous" initial="exact" description="The angle of the detection&apos;s measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[1]" valueReference="13400001" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[2]" valueReference="13400002" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[3]" valueReference="13400003" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[4]" valueReference="13400004" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[5]" valueReference="13400005" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[6]" valueReference="13400006" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[7]" valueReference="13400007" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[8]" valueReference="13400008" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[9]" valueReference="13400009" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[10]" valueReference="13400010" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[11]" valueReference="13400011" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[12]" valueReference="13400012" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[13]" valueReference="13400013" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[14]" valueReference="13400014" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[15]" valueReference="13400015" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[16]" valueReference="13400016" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[17]" valueReference="13400017" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[18]" valueReference="13400018" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[19]" valueReference="13400019" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[20]" valueReference="13400020" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[21]" valueReference="13400021" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[22]" valueReference="13400022" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[23]" valueReference="13400023" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[24]" valueReference="13400024" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[25]" valueReference="13400025" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[26]" valueReference="13400026" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[27]" valueReference="13400027" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[28]" valueReference="13400028" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[29]" valueReference="13400029" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[30]" valueReference="13400030" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[31]" valueReference="13400031" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[32]" valueReference="13400032" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[33]" valueReference="13400033" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[34]" valueReference="13400034" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[35]" valueReference="13400035" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[36]" valueReference="13400036" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[37]" valueReference="13400037" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[38]" valueReference="13400038" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[39]" valueReference="13400039" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[40]" valueReference="13400040" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[41]" valueReference="13400041" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[42]" valueReference="13400042" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[43]" valueReference="13400043" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[44]" valueReference="13400044" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[45]" valueReference="13400045" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[46]" valueReference="13400046" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[47]" valueReference="13400047" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[48]" valueReference="13400048" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[49]" valueReference="13400049" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[50]" valueReference="13400050" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[51]" valueReference="13400051" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[52]" valueReference="13400052" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[53]" valueReference="13400053" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[54]" valueReference="13400054" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[55]" valueReference="13400055" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[56]" valueReference="13400056" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[57]" valueReference="13400057" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[58]" valueReference="13400058" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[59]" valueReference="13400059" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[60]" valueReference="13400060" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[61]" valueReference="13400061" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[62]" valueReference="13400062" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[63]" valueReference="13400063" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[64]" valueReference="13400064" causality="output" variability="continuous" initial="exact" description="The rate of the detection&apos;s range, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[1]" valueReference="13500001" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[2]" valueReference="13500002" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[3]" valueReference="13500003" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[4]" valueReference="13500004" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[5]" valueReference="13500005" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[6]" valueReference="13500006" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[7]" valueReference="13500007" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[8]" valueReference="13500008" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[9]" valueReference="13500009" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[10]" valueReference="13500010" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[11]" valueReference="13500011" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[12]" valueReference="13500012" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[13]" valueReference="13500013" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[14]" valueReference="13500014" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[15]" valueReference="13500015" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[16]" valueReference="13500016" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[17]" valueReference="13500017" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[18]" valueReference="13500018" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[19]" valueReference="13500019" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[20]" valueReference="13500020" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[21]" valueReference="13500021" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[22]" valueReference="13500022" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[23]" valueReference="13500023" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[24]" valueReference="13500024" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[25]" valueReference="13500025" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[26]" valueReference="13500026" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[27]" valueReference="13500027" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[28]" valueReference="13500028" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[29]" valueReference="13500029" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[30]" valueReference="13500030" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[31]" valueReference="13500031" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[32]" valueReference="13500032" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[33]" valueReference="13500033" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[34]" valueReference="13500034" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[35]" valueReference="13500035" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[36]" valueReference="13500036" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[37]" valueReference="13500037" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[38]" valueReference="13500038" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[39]" valueReference="13500039" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[40]" valueReference="13500040" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[41]" valueReference="13500041" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[42]" valueReference="13500042" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[43]" valueReference="13500043" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[44]" valueReference="13500044" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[45]" valueReference="13500045" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[46]" valueReference="13500046" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[47]" valueReference="13500047" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[48]" valueReference="13500048" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[49]" valueReference="13500049" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[50]" valueReference="13500050" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[51]" valueReference="13500051" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[52]" valueReference="13500052" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[53]" valueReference="13500053" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[54]" valueReference="13500054" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[55]" valueReference="13500055" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[56]" valueReference="13500056" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[57]" valueReference="13500057" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[58]" valueReference="13500058" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[59]" valueReference="13500059" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[60]" valueReference="13500060" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[61]" valueReference="13500061" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[62]" valueReference="13500062" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[63]" valueReference="13500063" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[64]" valueReference="13500064" causality="output" variability="continuous" initial="exact" description="The distance in the plane from the sensor to the nearest point of the detected box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[1]" valueReference="13600001" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[2]" valueReference="13600002" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[3]" valueReference="13600003" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[4]" valueReference="13600004" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[5]" valueReference="13600005" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[6]" valueReference="13600006" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[7]" valueReference="13600007" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[8]" valueReference="13600008" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[9]" valueReference="13600009" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[10]" valueReference="13600010" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[11]" valueReference="13600011" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[12]" valueReference="13600012" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[13]" valueReference="13600013" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[14]" valueReference="13600014" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[15]" valueReference="13600015" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[16]" valueReference="13600016" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[17]" valueReference="13600017" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[18]" valueReference="13600018" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[19]" valueReference="13600019" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[20]" valueReference="13600020" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[21]" valueReference="13600021" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[22]" valueReference="13600022" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[23]" valueReference="13600023" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[24]" valueReference="13600024" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[25]" valueReference="13600025" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[26]" valueReference="13600026" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[27]" valueReference="13600027" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[28]" valueReference="13600028" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[29]" valueReference="13600029" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[30]" valueReference="13600030" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[31]" valueReference="13600031" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[32]" valueReference="13600032" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[33]" valueReference="13600033" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[34]" valueReference="13600034" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[35]" valueReference="13600035" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[36]" valueReference="13600036" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[37]" valueReference="13600037" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[38]" valueReference="13600038" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[39]" valueReference="13600039" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[40]" valueReference="13600040" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[41]" valueReference="13600041" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[42]" valueReference="13600042" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[43]" valueReference="13600043" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[44]" valueReference="13600044" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[45]" valueReference="13600045" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[46]" valueReference="13600046" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[47]" valueReference="13600047" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[48]" valueReference="13600048" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[49]" valueReference="13600049" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[50]" valueReference="13600050" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[51]" valueReference="13600051" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[52]" valueReference="13600052" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[53]" valueReference="13600053" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[54]" valueReference="13600054" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[55]" valueReference="13600055" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[56]" valueReference="13600056" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[57]" valueReference="13600057" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[58]" valueReference="13600058" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[59]" valueReference="13600059" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[60]" valueReference="13600060" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[61]" valueReference="13600061" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[62]" valueReference="13600062" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[63]" valueReference="13600063" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[64]" valueReference="13600064" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[1]" valueReference="13700001" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[2]" valueReference="13700002" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[3]" valueReference="13700003" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[4]" valueReference="13700004" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[5]" valueReference="13700005" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[6]" valueReference="13700006" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[7]" valueReference="13700007" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[8]" valueReference="13700008" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[9]" valueReference="13700009" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[10]" valueReference="13700010" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[11]" valueReference="13700011" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[12]" valueReference="13700012" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[13]" valueReference="13700013" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[14]" valueReference="13700014" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[15]" valueReference="13700015" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[16]" valueReference="13700016" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[17]" valueReference="13700017" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[18]" valueReference="13700018" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[19]" valueReference="13700019" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[20]" valueReference="13700020" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[21]" valueReference="13700021" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[22]" valueReference="13700022" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[23]" valueReference="13700023" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[24]" valueReference="13700024" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[25]" valueReference="13700025" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[26]" valueReference="13700026" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[27]" valueReference="13700027" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[28]" valueReference="13700028" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[29]" valueReference="13700029" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[30]" valueReference="13700030" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[31]" valueReference="13700031" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[32]" valueReference="13700032" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[33]" valueReference="13700033" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[34]" valueReference="13700034" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[35]" valueReference="13700035" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[36]" valueReference="13700036" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[37]" valueReference="13700037" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[38]" valueReference="13700038" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[39]" valueReference="13700039" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[40]" valueReference="13700040" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[41]" valueReference="13700041" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[42]" valueReference="13700042" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[43]" valueReference="13700043" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[44]" valueReference="13700044" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[45]" valueReference="13700045" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[46]" valueReference="13700046" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[47]" valueReference="13700047" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[48]" valueReference="13700048" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[49]" valueReference="13700049" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[50]" valueReference="13700050" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[51]" valueReference="13700051" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[52]" valueReference="13700052" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[53]" valueReference="13700053" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[54]" valueReference="13700054" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[55]" valueReference="13700055" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[56]" valueReference="13700056" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[57]" valueReference="13700057" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[58]" valueReference="13700058" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[59]" valueReference="13700059" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[60]" valueReference="13700060" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[61]" valueReference="13700061" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[62]" valueReference="13700062" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[63]" valueReference="13700063" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[64]" valueReference="13700064" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s azimuth">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[1]" valueReference="13800001" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[2]" valueReference="13800002" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[3]" valueReference="13800003" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[4]" valueReference="13800004" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[5]" valueReference="13800005" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[6]" valueReference="13800006" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[7]" valueReference="13800007" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[8]" valueReference="13800008" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[9]" valueReference="13800009" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[10]" valueReference="13800010" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[11]" valueReference="13800011" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[12]" valueReference="13800012" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[13]" valueReference="13800013" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[14]" valueReference="13800014" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[15]" valueReference="13800015" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[16]" valueReference="13800016" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[17]" valueReference="13800017" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[18]" valueReference="13800018" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[19]" valueReference="13800019" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[20]" valueReference="13800020" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[21]" valueReference="13800021" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[22]" valueReference="13800022" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[23]" valueReference="13800023" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[24]" valueReference="13800024" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[25]" valueReference="13800025" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[26]" valueReference="13800026" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[27]" valueReference="13800027" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[28]" valueReference="13800028" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[29]" valueReference="13800029" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[30]" valueReference="13800030" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[31]" valueReference="13800031" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[32]" valueReference="13800032" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[33]" valueReference="13800033" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[34]" valueReference="13800034" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[35]" valueReference="13800035" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[36]" valueReference="13800036" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[37]" valueReference="13800037" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[38]" valueReference="13800038" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[39]" valueReference="13800039" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[40]" valueReference="13800040" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[41]" valueReference="13800041" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[42]" valueReference="13800042" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[43]" valueReference="13800043" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[44]" valueReference="13800044" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[45]" valueReference="13800045" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[46]" valueReference="13800046" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[47]" valueReference="13800047" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[48]" valueReference="13800048" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[49]" valueReference="13800049" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[50]" valueReference="13800050" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[51]" valueReference="13800051" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[52]" valueReference="13800052" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[53]" valueReference="13800053" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[54]" valueReference="13800054" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[55]" valueReference="13800055" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[56]" valueReference="13800056" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[57]" valueReference="13800057" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[58]" valueReference="13800058" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[59]" valueReference="13800059" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[60]" valueReference="13800060" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[61]" valueReference="13800061" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[62]" valueReference="13800062" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[63]" valueReference="13800063" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[64]" valueReference="13800064" causality="output" variability="continuous" initial="exact" description="The share of the detected object that nothing hides">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[1]" valueReference="14000001" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[2]" valueReference="14000002" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[3]" valueReference="14000003" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[4]" valueReference="14000004" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[5]" valueReference="14000005" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[6]" valueReference="14000006" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[7]" valueReference="14000007" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[8]" valueReference="14000008" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[9]" valueReference="14000009" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[10]" valueReference="14000010" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[11]" valueReference="14000011" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[12]" valueReference="14000012" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[13]" valueReference="14000013" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[14]" valueReference="14000014" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[15]" valueReference="14000015" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[16]" valueReference="14000016" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[17]" valueReference="14000017" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[18]" valueReference="14000018" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[19]" valueReference="14000019" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[20]" valueReference="14000020" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[21]" valueReference="14000021" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[22]" valueReference="14000022" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[23]" valueReference="14000023" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[24]" valueReference="14000024" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[25]" valueReference="14000025" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[26]" valueReference="14000026" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[27]" valueReference="14000027" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[28]" valueReference="14000028" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[29]" valueReference="14000029" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[30]" valueReference="14000030" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[31]" valueReference="14000031" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[32]" valueReference="14000032" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[33]" valueReference="14000033" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[34]" valueReference="14000034" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[35]" valueReference="14000035" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[36]" valueReference="14000036" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[37]" valueReference="14000037" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[38]" valueReference="14000038" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[39]" valueReference="14000039" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[40]" valueReference="14000040" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[41]" valueReference="14000041" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[42]" valueReference="14000042" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[43]" valueReference="14000043" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[44]" valueReference="14000044" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[45]" valueReference="14000045" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[46]" valueReference="14000046" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[47]" valueReference="14000047" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[48]" valueReference="14000048" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[49]" valueReference="14000049" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[50]" valueReference="14000050" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[51]" valueReference="14000051" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[52]" valueReference="14000052" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[53]" valueReference="14000053" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[54]" valueReference="14000054" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[55]" valueReference="14000055" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[56]" valueReference="14000056" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[57]" valueReference="14000057" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[58]" valueReference="14000058" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[59]" valueReference="14000059" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[60]" valueReference="14000060" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[61]" valueReference="14000061" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[62]" valueReference="14000062" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[63]" valueReference="14000063" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.z[64]" valueReference="14000064" causality="output" variability="continuous" initial="exact" description="The z of the centre of the detected box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[1]" valueReference="14100001" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[2]" valueReference="14100002" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[3]" valueReference="14100003" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[4]" valueReference="14100004" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[5]" valueReference="14100005" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[6]" valueReference="14100006" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[7]" valueReference="14100007" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[8]" valueReference="14100008" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[9]" valueReference="14100009" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[10]" valueReference="14100010" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[11]" valueReference="14100011" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[12]" valueReference="14100012" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[13]" valueReference="14100013" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[14]" valueReference="14100014" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[15]" valueReference="14100015" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[16]" valueReference="14100016" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[17]" valueReference="14100017" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[18]" valueReference="14100018" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[19]" valueReference="14100019" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[20]" valueReference="14100020" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[21]" valueReference="14100021" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[22]" valueReference="14100022" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[23]" valueReference="14100023" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[24]" valueReference="14100024" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[25]" valueReference="14100025" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[26]" valueReference="14100026" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[27]" valueReference="14100027" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[28]" valueReference="14100028" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[29]" valueReference="14100029" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[30]" valueReference="14100030" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[31]" valueReference="14100031" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[32]" valueReference="14100032" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[33]" valueReference="14100033" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[34]" valueReference="14100034" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[35]" valueReference="14100035" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[36]" valueReference="14100036" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[37]" valueReference="14100037" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[38]" valueReference="14100038" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[39]" valueReference="14100039" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[40]" valueReference="14100040" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[41]" valueReference="14100041" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[42]" valueReference="14100042" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[43]" valueReference="14100043" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[44]" valueReference="14100044" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[45]" valueReference="14100045" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[46]" valueReference="14100046" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[47]" valueReference="14100047" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[48]" valueReference="14100048" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[49]" valueReference="14100049" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[50]" valueReference="14100050" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[51]" valueReference="14100051" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[52]" valueReference="14100052" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[53]" valueReference="14100053" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[54]" valueReference="14100054" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[55]" valueReference="14100055" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[56]" valueReference="14100056" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[57]" valueReference="14100057" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[58]" valueReference="14100058" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[59]" valueReference="14100059" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[60]" valueReference="14100060" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[61]" valueReference="14100061" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[62]" valueReference="14100062" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[63]" valueReference="14100063" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.height[64]" valueReference="14100064" causality="output" variability="continuous" initial="exact" description="The height of the detected box, from its bottom to its top">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[1]" valueReference="14200001" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[2]" valueReference="14200002" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[3]" valueReference="14200003" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[4]" valueReference="14200004" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[5]" valueReference="14200005" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[6]" valueReference="14200006" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[7]" valueReference="14200007" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[8]" valueReference="14200008" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[9]" valueReference="14200009" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[10]" valueReference="14200010" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[11]" valueReference="14200011" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[12]" valueReference="14200012" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[13]" valueReference="14200013" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[14]" valueReference="14200014" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[15]" valueReference="14200015" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[16]" valueReference="14200016" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[17]" valueReference="14200017" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[18]" valueReference="14200018" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[19]" valueReference="14200019" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[20]" valueReference="14200020" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[21]" valueReference="14200021" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[22]" valueReference="14200022" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[23]" valueReference="14200023" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[24]" valueReference="14200024" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[25]" valueReference="14200025" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[26]" valueReference="14200026" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[27]" valueReference="14200027" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[28]" valueReference="14200028" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[29]" valueReference="14200029" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[30]" valueReference="14200030" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[31]" valueReference="14200031" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[32]" valueReference="14200032" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[33]" valueReference="14200033" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[34]" valueReference="14200034" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[35]" valueReference="14200035" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[36]" valueReference="14200036" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[37]" valueReference="14200037" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[38]" valueReference="14200038" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[39]" valueReference="14200039" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[40]" valueReference="14200040" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[41]" valueReference="14200041" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[42]" valueReference="14200042" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[43]" valueReference="14200043" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[44]" valueReference="14200044" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[45]" valueReference="14200045" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[46]" valueReference="14200046" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[47]" valueReference="14200047" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[48]" valueReference="14200048" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[49]" valueReference="14200049" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[50]" valueReference="14200050" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[51]" valueReference="14200051" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[52]" valueReference="14200052" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[53]" valueReference="14200053" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[54]" valueReference="14200054" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[55]" valueReference="14200055" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[56]" valueReference="14200056" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[57]" valueReference="14200057" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[58]" valueReference="14200058" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[59]" valueReference="14200059" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[60]" valueReference="14200060" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[61]" valueReference="14200061" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[62]" valueReference="14200062" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[63]" valueReference="14200063" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.elevation[64]" valueReference="14200064" causality="output" variability="continuous" initial="exact" description="The angle of the detected box&apos;s centre above the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[1]" valueReference="14300001" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[2]" valueReference="14300002" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[3]" valueReference="14300003" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[4]" valueReference="14300004" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[5]" valueReference="14300005" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[6]" valueReference="14300006" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[7]" valueReference="14300007" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[8]" valueReference="14300008" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[9]" valueReference="14300009" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[10]" valueReference="14300010" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[11]" valueReference="14300011" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[12]" valueReference="14300012" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[13]" valueReference="14300013" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[14]" valueReference="14300014" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[15]" valueReference="14300015" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[16]" valueReference="14300016" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[17]" valueReference="14300017" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[18]" valueReference="14300018" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[19]" valueReference="14300019" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[20]" valueReference="14300020" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[21]" valueReference="14300021" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[22]" valueReference="14300022" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[23]" valueReference="14300023" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[24]" valueReference="14300024" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[25]" valueReference="14300025" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[26]" valueReference="14300026" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[27]" valueReference="14300027" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[28]" valueReference="14300028" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[29]" valueReference="14300029" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[30]" valueReference="14300030" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[31]" valueReference="14300031" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[32]" valueReference="14300032" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[33]" valueReference="14300033" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[34]" valueReference="14300034" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[35]" valueReference="14300035" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[36]" valueReference="14300036" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[37]" valueReference="14300037" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[38]" valueReference="14300038" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[39]" valueReference="14300039" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[40]" valueReference="14300040" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[41]" valueReference="14300041" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[42]" valueReference="14300042" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[43]" valueReference="14300043" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[44]" valueReference="14300044" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[45]" valueReference="14300045" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[46]" valueReference="14300046" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[47]" valueReference="14300047" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[48]" valueReference="14300048" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[49]" valueReference="14300049" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[50]" valueReference="14300050" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[51]" valueReference="14300051" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[52]" valueReference="14300052" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[53]" valueReference="14300053" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[54]" valueReference="14300054" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[55]" valueReference="14300055" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[56]" valueReference="14300056" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[57]" valueReference="14300057" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[58]" valueReference="14300058" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[59]" valueReference="14300059" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[60]" valueReference="14300060" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[61]" valueReference="14300061" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[62]" valueReference="14300062" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[63]" valueReference="14300063" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.existence[64]" valueReference="14300064" causality="output" variability="continuous" initial="exact" description="The chance that a real object is behind the detection; 1 from a sensor without tracks or living ghosts">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[1]" valueReference="14400001" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[2]" valueReference="14400002" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[3]" valueReference="14400003" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[4]" valueReference="14400004" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[5]" valueReference="14400005" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[6]" valueReference="14400006" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[7]" valueReference="14400007" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[8]" valueReference="14400008" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[9]" valueReference="14400009" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[10]" valueReference="14400010" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[11]" valueReference="14400011" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[12]" valueReference="14400012" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[13]" valueReference="14400013" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[14]" valueReference="14400014" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[15]" valueReference="14400015" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[16]" valueReference="14400016" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[17]" valueReference="14400017" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[18]" valueReference="14400018" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[19]" valueReference="14400019" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[20]" valueReference="14400020" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[21]" valueReference="14400021" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[22]" valueReference="14400022" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[23]" valueReference="14400023" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[24]" valueReference="14400024" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[25]" valueReference="14400025" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[26]" valueReference="14400026" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[27]" valueReference="14400027" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[28]" valueReference="14400028" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[29]" valueReference="14400029" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[30]" valueReference="14400030" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[31]" valueReference="14400031" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[32]" valueReference="14400032" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[33]" valueReference="14400033" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[34]" valueReference="14400034" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[35]" valueReference="14400035" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[36]" valueReference="14400036" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[37]" valueReference="14400037" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[38]" valueReference="14400038" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[39]" valueReference="14400039" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[40]" valueReference="14400040" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[41]" valueReference="14400041" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[42]" valueReference="14400042" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[43]" valueReference="14400043" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[44]" valueReference="14400044" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[45]" valueReference="14400045" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[46]" valueReference="14400046" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[47]" valueReference="14400047" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[48]" valueReference="14400048" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[49]" valueReference="14400049" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[50]" valueReference="14400050" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[51]" valueReference="14400051" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[52]" valueReference="14400052" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[53]" valueReference="14400053" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[54]" valueReference="14400054" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[55]" valueReference="14400055" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[56]" valueReference="14400056" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[57]" valueReference="14400057" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[58]" valueReference="14400058" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[59]" valueReference="14400059" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[60]" valueReference="14400060" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[61]" valueReference="14400061" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[62]" valueReference="14400062" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[63]" valueReference="14400063" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.age[64]" valueReference="14400064" causality="output" variability="continuous" initial="exact" description="The time since the detection&apos;s track was first reported">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[1]" valueReference="14500001" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[2]" valueReference="14500002" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[3]" valueReference="14500003" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[4]" valueReference="14500004" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[5]" valueReference="14500005" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[6]" valueReference="14500006" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[7]" valueReference="14500007" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[8]" valueReference="14500008" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[9]" valueReference="14500009" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[10]" valueReference="14500010" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[11]" valueReference="14500011" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[12]" valueReference="14500012" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[13]" valueReference="14500013" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[14]" valueReference="14500014" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[15]" valueReference="14500015" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[16]" valueReference="14500016" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[17]" valueReference="14500017" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[18]" valueReference="14500018" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[19]" valueReference="14500019" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[20]" valueReference="14500020" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[21]" valueReference="14500021" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[22]" valueReference="14500022" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[23]" valueReference="14500023" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[24]" valueReference="14500024" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[25]" valueReference="14500025" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[26]" valueReference="14500026" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[27]" valueReference="14500027" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[28]" valueReference="14500028" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[29]" valueReference="14500029" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[30]" valueReference="14500030" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[31]" valueReference="14500031" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[32]" valueReference="14500032" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[33]" valueReference="14500033" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[34]" valueReference="14500034" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[35]" valueReference="14500035" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[36]" valueReference="14500036" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[37]" valueReference="14500037" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[38]" valueReference="14500038" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[39]" valueReference="14500039" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[40]" valueReference="14500040" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[41]" valueReference="14500041" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[42]" valueReference="14500042" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[43]" valueReference="14500043" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[44]" valueReference="14500044" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[45]" valueReference="14500045" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[46]" valueReference="14500046" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[47]" valueReference="14500047" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[48]" valueReference="14500048" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[49]" valueReference="14500049" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[50]" valueReference="14500050" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[51]" valueReference="14500051" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[52]" valueReference="14500052" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[53]" valueReference="14500053" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[54]" valueReference="14500054" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[55]" valueReference="14500055" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[56]" valueReference="14500056" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[57]" valueReference="14500057" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[58]" valueReference="14500058" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[59]" valueReference="14500059" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[60]" valueReference="14500060" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[61]" valueReference="14500061" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[62]" valueReference="14500062" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[63]" valueReference="14500063" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.coasting[64]" valueReference="14500064" causality="output" variability="discrete" initial="exact" description="Whether the detection is predicted from earlier samples, and was not measured in this one">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[1]" valueReference="14600001" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[2]" valueReference="14600002" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[3]" valueReference="14600003" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[4]" valueReference="14600004" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[5]" valueReference="14600005" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[6]" valueReference="14600006" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[7]" valueReference="14600007" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[8]" valueReference="14600008" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[9]" valueReference="14600009" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[10]" valueReference="14600010" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[11]" valueReference="14600011" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[12]" valueReference="14600012" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[13]" valueReference="14600013" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[14]" valueReference="14600014" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[15]" valueReference="14600015" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[16]" valueReference="14600016" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[17]" valueReference="14600017" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[18]" valueReference="14600018" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[19]" valueReference="14600019" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[20]" valueReference="14600020" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[21]" valueReference="14600021" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[22]" valueReference="14600022" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[23]" valueReference="14600023" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[24]" valueReference="14600024" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[25]" valueReference="14600025" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[26]" valueReference="14600026" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[27]" valueReference="14600027" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[28]" valueReference="14600028" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[29]" valueReference="14600029" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[30]" valueReference="14600030" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[31]" valueReference="14600031" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[32]" valueReference="14600032" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[33]" valueReference="14600033" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[34]" valueReference="14600034" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[35]" valueReference="14600035" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[36]" valueReference="14600036" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[37]" valueReference="14600037" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[38]" valueReference="14600038" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[39]" valueReference="14600039" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[40]" valueReference="14600040" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[41]" valueReference="14600041" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[42]" valueReference="14600042" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[43]" valueReference="14600043" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[44]" valueReference="14600044" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[45]" valueReference="14600045" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[46]" valueReference="14600046" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[47]" valueReference="14600047" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[48]" valueReference="14600048" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[49]" valueReference="14600049" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[50]" valueReference="14600050" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[51]" valueReference="14600051" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[52]" valueReference="14600052" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[53]" valueReference="14600053" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[54]" valueReference="14600054" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[55]" valueReference="14600055" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[56]" valueReference="14600056" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[57]" valueReference="14600057" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[58]" valueReference="14600058" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[59]" valueReference="14600059" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[60]" valueReference="14600060" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[61]" valueReference="14600061" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[62]" valueReference="14600062" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[63]" valueReference="14600063" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRateStdDev[64]" valueReference="14600064" causality="output" variability="continuous" initial="exact" description="The standard deviation of the error in the detection&apos;s range rate">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[1]" valueReference="13900001" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[2]" valueReference="13900002" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[3]" valueReference="13900003" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[4]" valueReference="13900004" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[5]" valueReference="13900005" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[6]" valueReference="13900006" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[7]" valueReference="13900007" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[8]" valueReference="13900008" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[9]" valueReference="13900009" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[10]" valueReference="13900010" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[11]" valueReference="13900011" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[12]" valueReference="13900012" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[13]" valueReference="13900013" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[14]" valueReference="13900014" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[15]" valueReference="13900015" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[16]" valueReference="13900016" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[17]" valueReference="13900017" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[18]" valueReference="13900018" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[19]" valueReference="13900019" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[20]" valueReference="13900020" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[21]" valueReference="13900021" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[22]" valueReference="13900022" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[23]" valueReference="13900023" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[24]" valueReference="13900024" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[25]" valueReference="13900025" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[26]" valueReference="13900026" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[27]" valueReference="13900027" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[28]" valueReference="13900028" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[29]" valueReference="13900029" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[30]" valueReference="13900030" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[31]" valueReference="13900031" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[32]" valueReference="13900032" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[33]" valueReference="13900033" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[34]" valueReference="13900034" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[35]" valueReference="13900035" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[36]" valueReference="13900036" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[37]" valueReference="13900037" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[38]" valueReference="13900038" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[39]" valueReference="13900039" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[40]" valueReference="13900040" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[41]" valueReference="13900041" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[42]" valueReference="13900042" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[43]" valueReference="13900043" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[44]" valueReference="13900044" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[45]" valueReference="13900045" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[46]" valueReference="13900046" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[47]" valueReference="13900047" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[48]" valueReference="13900048" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[49]" valueReference="13900049" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[50]" valueReference="13900050" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[51]" valueReference="13900051" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[52]" valueReference="13900052" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[53]" valueReference="13900053" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[54]" valueReference="13900054" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[55]" valueReference="13900055" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[56]" valueReference="13900056" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[57]" valueReference="13900057" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[58]" valueReference="13900058" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[59]" valueReference="13900059" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[60]" valueReference="13900060" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[61]" valueReference="13900061" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[62]" valueReference="13900062" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[63]" valueReference="13900063" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[64]" valueReference="13900064" causality="output" variability="discrete" initial="exact" description="Why the object in this slot is not detected: 0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 the detection is a ghost, 7 merged, 8 not yet confirmed, 9 list full">
      <Integer start="0"/>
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
      <Unknown index="23" dependencies=""/>
      <Unknown index="24" dependencies=""/>
      <Unknown index="25" dependencies=""/>
      <Unknown index="26" dependencies=""/>
      <Unknown index="27" dependencies=""/>
      <Unknown index="28" dependencies=""/>
      <Unknown index="29" dependencies=""/>
      <Unknown index="30" dependencies=""/>
      <Unknown index="31" dependencies=""/>
      <Unknown index="32" dependencies=""/>
      <Unknown index="33" dependencies=""/>
      <Unknown index="34" dependencies=""/>
      <Unknown index="35" dependencies=""/>
      <Unknown index="36" dependencies=""/>
      <Unknown index="37" dependencies=""/>
      <Unknown index="38" dependencies=""/>
      <Unknown index="39" dependencies=""/>
      <Unknown index="40" dependencies=""/>
      <Unknown index="912" dependencies=""/>
      <Unknown index="913" dependencies=""/>
      <Unknown index="914" dependencies=""/>
      <Unknown index="1005" dependencies=""/>
      <Unknown index="1006" dependencies=""/>
      <Unknown index="1007" dependencies=""/>
      <Unknown index="1008" dependencies=""/>
      <Unknown index="1009" dependencies=""/>
      <Unknown index="1010" dependencies=""/>
      <Unknown index="1011" dependencies=""/>
      <Unknown index="1012" dependencies=""/>
      <Unknown index="1013" dependencies=""/>
      <Unknown index="1014" dependencies=""/>
      <Unknown index="1015" dependencies=""/>
      <Unknown index="1016" dependencies=""/>
      <Unknown index="1017" dependencies=""/>
      <Unknown index="1018" dependencies=""/>
      <Unknown index="1019" dependencies=""/>
      <Unknown index="1020" dependencies=""/>
      <Unknown index="1021" dependencies=""/>
      <Unknown index="1022" dependencies=""/>
      <Unknown index="1023" dependencies=""/>
      <Unknown index="1024" dependencies=""/>
      <Unknown index="1025" dependencies=""/>
      <Unknown index="1026" dependencies=""/>
      <Unknown index="1027" dependencies=""/>
      <Unknown index="1028" dependencies=""/>
      <Unknown index="1029" dependencies=""/>
      <Unknown index="1030" dependencies=""/>
      <Unknown index="1031" dependencies=""/>
      <Unknown index="1032" dependencies=""/>
      <Unknown index="1033" dependencies=""/>
      <Unknown index="1034" dependencies=""/>
      <Unknown index="1035" dependencies=""/>
      <Unknown index="1036" dependencies=""/>
      <Unknown index="1037" dependencies=""/>
      <Unknown index="1038" dependencies=""/>
      <Unknown index="1039" dependencies=""/>
      <Unknown index="1040" dependencies=""/>
      <Unknown index="1041" dependencies=""/>
      <Unknown index="1042" dependencies=""/>
      <Unknown index="1043" dependencies=""/>
      <Unknown index="1044" dependencies=""/>
      <Unknown index="1045" dependencies=""/>
      <Unknown index="1046" dependencies=""/>
      <Unknown index="1047" dependencies=""/>
      <Unknown index="1048" dependencies=""/>
      <Unknown index="1049" dependencies=""/>
      <Unknown index="1050" dependencies=""/>
      <Unknown index="1051" dependencies=""/>
      <Unknown index="1052" dependencies=""/>
      <Unknown index="1053" dependencies=""/>
      <Unknown index="1054" dependencies=""/>
      <Unknown index="1055" dependencies=""/>
      <Unknown index="1056" dependencies=""/>
      <Unknown index="1057" dependencies=""/>
      <Unknown index="1058" dependencies=""/>
      <Unknown index="1059" dependencies=""/>
      <Unknown index="1060" dependencies=""/>
      <Unknown index="1061" dependencies=""/>
      <Unknown index="1062" dependencies=""/>
      <Unknown index="1063" dependencies=""/>
      <Unknown index="1064" dependencies=""/>
      <Unknown index="1065" dependencies=""/>
      <Unknown index="1066" dependencies=""/>
      <Unknown index="1067" dependencies=""/>
      <Unknown index="1068" dependencies=""/>
      <Unknown index="1069" dependencies=""/>
      <Unknown index="1070" dependencies=""/>
      <Unknown index="1071" dependencies=""/>
      <Unknown index="1072" dependencies=""/>
      <Unknown index="1073" dependencies=""/>
      <Unknown index="1074" dependencies=""/>
      <Unknown index="1075" dependencies=""/>
      <Unknown index="1076" dependencies=""/>
      <Unknown index="1077" dependencies=""/>
      <Unknown index="1078" dependencies=""/>
      <Unknown index="1079" dependencies=""/>
      <Unknown index="1080" dependencies=""/>
      <Unknown index="1081" dependencies=""/>
      <Unknown index="1082" dependencies=""/>
      <Unknown index="1083" dependencies=""/>
      <Unknown index="1084" dependencies=""/>
      <Unknown index="1085" dependencies=""/>
      <Unknown index="1086" dependencies=""/>
      <Unknown index="1087" dependencies=""/>
      <Unknown index="1088" dependencies=""/>
      <Unknown index="1089" dependencies=""/>
      <Unknown index="1090" dependencies=""/>
      <Unknown index="1091" dependencies=""/>
      <Unknown index="1092" dependencies=""/>
      <Unknown index="1093" dependencies=""/>
      <Unknown index="1094" dependencies=""/>
      <Unknown index="1095" dependencies=""/>
      <Unknown index="1096" dependencies=""/>
      <Unknown index="1097" dependencies=""/>
      <Unknown index="1098" dependencies=""/>
      <Unknown index="1099" dependencies=""/>
      <Unknown index="1100" dependencies=""/>
      <Unknown index="1101" dependencies=""/>
      <Unknown index="1102" dependencies=""/>
      <Unknown index="1103" dependencies=""/>
      <Unknown index="1104" dependencies=""/>
      <Unknown index="1105" dependencies=""/>
      <Unknown index="1106" dependencies=""/>
      <Unknown index="1107" dependencies=""/>
      <Unknown index="1108" dependencies=""/>
      <Unknown index="1109" dependencies=""/>
      <Unknown index="1110" dependencies=""/>
      <Unknown index="1111" dependencies=""/>
      <Unknown index="1112" dependencies=""/>
      <Unknown index="1113" dependencies=""/>
      <Unknown index="1114" dependencies=""/>
      <Unknown index="1115" dependencies=""/>
      <Unknown index="1116" dependencies=""/>
      <Unknown index="1117" dependencies=""/>
      <Unknown index="1118" dependencies=""/>
      <Unknown index="1119" dependencies=""/>
      <Unknown index="1120" dependencies=""/>
      <Unknown index="1121" dependencies=""/>
      <Unknown index="1122" dependencies=""/>
      <Unknown index="1123" dependencies=""/>
      <Unknown index="1124" dependencies=""/>
      <Unknown index="1125" dependencies=""/>
      <Unknown index="1126" dependencies=""/>
      <Unknown index="1127" dependencies=""/>
      <Unknown index="1128" dependencies=""/>
      <Unknown index="1129" dependencies=""/>
      <Unknown index="1130" dependencies=""/>
      <Unknown index="1131" dependencies=""/>
      <Unknown index="1132" dependencies=""/>
      <Unknown index="1133" dependencies=""/>
      <Unknown index="1134" dependencies=""/>
      <Unknown index="1135" dependencies=""/>
      <Unknown index="1136" dependencies=""/>
      <Unknown index="1137" dependencies=""/>
      <Unknown index="1138" dependencies=""/>
      <Unknown index="1139" dependencies=""/>
      <Unknown index="1140" dependencies=""/>
      <Unknown index="1141" dependencies=""/>
      <Unknown index="1142" dependencies=""/>
      <Unknown index="1143" dependencies=""/>
      <Unknown index="1144" dependencies=""/>
      <Unknown index="1145" dependencies=""/>
      <Unknown index="1146" dependencies=""/>
      <Unknown index="1147" dependencies=""/>
      <Unknown index="1148" dependencies=""/>
      <Unknown index="1149" dependencies=""/>
      <Unknown index="1150" dependencies=""/>
      <Unknown index="1151" dependencies=""/>
      <Unknown index="1152" dependencies=""/>
      <Unknown index="1153" dependencies=""/>
      <Unknown index="1154" dependencies=""/>
      <Unknown index="1155" dependencies=""/>
      <Unknown index="1156" dependencies=""/>
      <Unknown index="1157" dependencies=""/>
      <Unknown index="1158" dependencies=""/>
      <Unknown index="1159" dependencies=""/>
      <Unknown index="1160" dependencies=""/>
      <Unknown index="1161" dependencies=""/>
      <Unknown index="1162" dependencies=""/>
      <Unknown index="1163" dependencies=""/>
      <Unknown index="1164" dependencies=""/>
      <Unknown index="1165" dependencies=""/>
      <Unknown index="1166" dependencies=""/>
      <Unknown index="1167" dependencies=""/>
      <Unknown index="1168" dependencies=""/>
      <Unknown index="1169" dependencies=""/>
      <Unknown index="1170" dependencies=""/>
      <Unknown index="1171" dependencies=""/>
      <Unknown index="1172" dependencies=""/>
      <Unknown index="1173" dependencies=""/>
      <Unknown index="1174" dependencies=""/>
      <Unknown index="1175" dependencies=""/>
      <Unknown index="1176" dependencies=""/>
      <Unknown index="1177" dependencies=""/>
      <Unknown index="1178" dependencies=""/>
      <Unknown index="1179" dependencies=""/>
      <Unknown index="1180" dependencies=""/>
      <Unknown index="1181" dependencies=""/>
      <Unknown index="1182" dependencies=""/>
      <Unknown index="1183" dependencies=""/>
      <Unknown index="1184" dependencies=""/>
      <Unknown index="1185" dependencies=""/>
      <Unknown index="1186" dependencies=""/>
      <Unknown index="1187" dependencies=""/>
      <Unknown index="1188" dependencies=""/>
      <Unknown index="1189" dependencies=""/>
      <Unknown index="1190" dependencies=""/>
      <Unknown index="1191" dependencies=""/>
      <Unknown index="1192" dependencies=""/>
      <Unknown index="1193" dependencies=""/>
      <Unknown index="1194" dependencies=""/>
      <Unknown index="1195" dependencies=""/>
      <Unknown index="1196" dependencies=""/>
      <Unknown index="1197" dependencies=""/>
      <Unknown index="1198" dependencies=""/>
      <Unknown index="1199" dependencies=""/>
      <Unknown index="1200" dependencies=""/>
      <Unknown index="1201" dependencies=""/>
      <Unknown index="1202" dependencies=""/>
      <Unknown index="1203" dependencies=""/>
      <Unknown index="1204" dependencies=""/>
      <Unknown index="1205" dependencies=""/>
      <Unknown index="1206" dependencies=""/>
      <Unknown index="1207" dependencies=""/>
      <Unknown index="1208" dependencies=""/>
      <Unknown index="1209" dependencies=""/>
      <Unknown index="1210" dependencies=""/>
      <Unknown index="1211" dependencies=""/>
      <Unknown index="1212" dependencies=""/>
      <Unknown index="1213" dependencies=""/>
      <Unknown index="1214" dependencies=""/>
      <Unknown index="1215" dependencies=""/>
      <Unknown index="1216" dependencies=""/>
      <Unknown index="1217" dependencies=""/>
      <Unknown index="1218" dependencies=""/>
      <Unknown index="1219" dependencies=""/>
      <Unknown index="1220" dependencies=""/>
      <Unknown index="1221" dependencies=""/>
      <Unknown index="1222" dependencies=""/>
      <Unknown index="1223" dependencies=""/>
      <Unknown index="1224" dependencies=""/>
      <Unknown index="1225" dependencies=""/>
      <Unknown index="1226" dependencies=""/>
      <Unknown index="1227" dependencies=""/>
      <Unknown index="1228" dependencies=""/>
      <Unknown index="1229" dependencies=""/>
      <Unknown index="1230" dependencies=""/>
      <Unknown index="1231" dependencies=""/>
      <Unknown index="1232" dependencies=""/>
      <Unknown index="1233" dependencies=""/>
      <Unknown index="1234" dependencies=""/>
      <Unknown index="1235" dependencies=""/>
      <Unknown index="1236" dependencies=""/>
      <Unknown index="1237" dependencies=""/>
      <Unknown index="1238" dependencies=""/>
      <Unknown index="1239" dependencies=""/>
      <Unknown index="1240" dependencies=""/>
      <Unknown index="1241" dependencies=""/>
      <Unknown index="1242" dependencies=""/>
      <Unknown index="1243" dependencies=""/>
      <Unknown index="1244" dependencies=""/>
      <Unknown index="1245" dependencies=""/>
      <Unknown index="1246" dependencies=""/>
      <Unknown index="1247" dependencies=""/>
      <Unknown index="1248" dependencies=""/>
      <Unknown index="1249" dependencies=""/>
      <Unknown index="1250" dependencies=""/>
      <Unknown index="1251" dependencies=""/>
      <Unknown index="1252" dependencies=""/>
      <Unknown index="1253" dependencies=""/>
      <Unknown index="1254" dependencies=""/>
      <Unknown index="1255" dependencies=""/>
      <Unknown index="1256" dependencies=""/>
      <Unknown index="1257" dependencies=""/>
      <Unknown index="1258" dependencies=""/>
      <Unknown index="1259" dependencies=""/>
      <Unknown index="1260" dependencies=""/>
      <Unknown index="1261" dependencies=""/>
      <Unknown index="1262" dependencies=""/>
      <Unknown index="1263" dependencies=""/>
      <Unknown index="1264" dependencies=""/>
      <Unknown index="1265" dependencies=""/>
      <Unknown index="1266" dependencies=""/>
      <Unknown index="1267" dependencies=""/>
      <Unknown index="1268" dependencies=""/>
      <Unknown index="1269" dependencies=""/>
      <Unknown index="1270" dependencies=""/>
      <Unknown index="1271" dependencies=""/>
      <Unknown index="1272" dependencies=""/>
      <Unknown index="1273" dependencies=""/>
      <Unknown index="1274" dependencies=""/>
      <Unknown index="1275" dependencies=""/>
      <Unknown index="1276" dependencies=""/>
      <Unknown index="1277" dependencies=""/>
      <Unknown index="1278" dependencies=""/>
      <Unknown index="1279" dependencies=""/>
      <Unknown index="1280" dependencies=""/>
      <Unknown index="1281" dependencies=""/>
      <Unknown index="1282" dependencies=""/>
      <Unknown index="1283" dependencies=""/>
      <Unknown index="1284" dependencies=""/>
      <Unknown index="1285" dependencies=""/>
      <Unknown index="1286" dependencies=""/>
      <Unknown index="1287" dependencies=""/>
      <Unknown index="1288" dependencies=""/>
      <Unknown index="1289" dependencies=""/>
      <Unknown index="1290" dependencies=""/>
      <Unknown index="1291" dependencies=""/>
      <Unknown index="1292" dependencies=""/>
      <Unknown index="1293" dependencies=""/>
      <Unknown index="1294" dependencies=""/>
      <Unknown index="1295" dependencies=""/>
      <Unknown index="1296" dependencies=""/>
      <Unknown index="1297" dependencies=""/>
      <Unknown index="1298" dependencies=""/>
      <Unknown index="1299" dependencies=""/>
      <Unknown index="1300" dependencies=""/>
      <Unknown index="1301" dependencies=""/>
      <Unknown index="1302" dependencies=""/>
      <Unknown index="1303" dependencies=""/>
      <Unknown index="1304" dependencies=""/>
      <Unknown index="1305" dependencies=""/>
      <Unknown index="1306" dependencies=""/>
      <Unknown index="1307" dependencies=""/>
      <Unknown index="1308" dependencies=""/>
      <Unknown index="1309" dependencies=""/>
      <Unknown index="1310" dependencies=""/>
      <Unknown index="1311" dependencies=""/>
      <Unknown index="1312" dependencies=""/>
      <Unknown index="1313" dependencies=""/>
      <Unknown index="1314" dependencies=""/>
      <Unknown index="1315" dependencies=""/>
      <Unknown index="1316" dependencies=""/>
      <Unknown index="1317" dependencies=""/>
      <Unknown index="1318" dependencies=""/>
      <Unknown index="1319" dependencies=""/>
      <Unknown index="1320" dependencies=""/>
      <Unknown index="1321" dependencies=""/>
      <Unknown index="1322" dependencies=""/>
      <Unknown index="1323" dependencies=""/>
      <Unknown index="1324" dependencies=""/>
      <Unknown index="1325" dependencies=""/>
      <Unknown index="1326" dependencies=""/>
      <Unknown index="1327" dependencies=""/>
      <Unknown index="1328" dependencies=""/>
      <Unknown index="1329" dependencies=""/>
      <Unknown index="1330" dependencies=""/>
      <Unknown index="1331" dependencies=""/>
      <Unknown index="1332" dependencies=""/>
      <Unknown index="1333" dependencies=""/>
      <Unknown index="1334" dependencies=""/>
      <Unknown index="1335" dependencies=""/>
      <Unknown index="1336" dependencies=""/>
      <Unknown index="1337" dependencies=""/>
      <Unknown index="1338" dependencies=""/>
      <Unknown index="1339" dependencies=""/>
      <Unknown index="1340" dependencies=""/>
      <Unknown index="1341" dependencies=""/>
      <Unknown index="1342" dependencies=""/>
      <Unknown index="1343" dependencies=""/>
      <Unknown index="1344" dependencies=""/>
      <Unknown index="1345" dependencies=""/>
      <Unknown index="1346" dependencies=""/>
      <Unknown index="1347" dependencies=""/>
      <Unknown index="1348" dependencies=""/>
      <Unknown index="1349" dependencies=""/>
      <Unknown index="1350" dependencies=""/>
      <Unknown index="1351" dependencies=""/>
      <Unknown index="1352" dependencies=""/>
      <Unknown index="1353" dependencies=""/>
      <Unknown index="1354" dependencies=""/>
      <Unknown index="1355" dependencies=""/>
      <Unknown index="1356" dependencies=""/>
      <Unknown index="1357" dependencies=""/>
      <Unknown index="1358" dependencies=""/>
      <Unknown index="1359" dependencies=""/>
      <Unknown index="1360" dependencies=""/>
      <Unknown index="1361" dependencies=""/>
      <Unknown index="1362" dependencies=""/>
      <Unknown index="1363" dependencies=""/>
      <Unknown index="1364" dependencies=""/>
      <Unknown index="1365" dependencies=""/>
      <Unknown index="1366" dependencies=""/>
      <Unknown index="1367" dependencies=""/>
      <Unknown index="1368" dependencies=""/>
      <Unknown index="1369" dependencies=""/>
      <Unknown index="1370" dependencies=""/>
      <Unknown index="1371" dependencies=""/>
      <Unknown index="1372" dependencies=""/>
      <Unknown index="1373" dependencies=""/>
      <Unknown index="1374" dependencies=""/>
      <Unknown index="1375" dependencies=""/>
      <Unknown index="1376" dependencies=""/>
      <Unknown index="1377" dependencies=""/>
      <Unknown index="1378" dependencies=""/>
      <Unknown index="1379" dependencies=""/>
      <Unknown index="1380" dependencies=""/>
      <Unknown index="1381" dependencies=""/>
      <Unknown index="1382" dependencies=""/>
      <Unknown index="1383" dependencies=""/>
      <Unknown index="1384" dependencies=""/>
      <Unknown index="1385" dependencies=""/>
      <Unknown index="1386" dependencies=""/>
      <Unknown index="1387" dependencies=""/>
      <Unknown index="1388" dependencies=""/>
      <Unknown index="1389" dependencies=""/>
      <Unknown index="1390" dependencies=""/>
      <Unknown index="1391" dependencies=""/>
      <Unknown index="1392" dependencies=""/>
      <Unknown index="1393" dependencies=""/>
      <Unknown index="1394" dependencies=""/>
      <Unknown index="1395" dependencies=""/>
      <Unknown index="1396" dependencies=""/>
      <Unknown index="1397" dependencies=""/>
      <Unknown index="1398" dependencies=""/>
      <Unknown index="1399" dependencies=""/>
      <Unknown index="1400" dependencies=""/>
      <Unknown index="1401" dependencies=""/>
      <Unknown index="1402" dependencies=""/>
      <Unknown index="1403" dependencies=""/>
      <Unknown index="1404" dependencies=""/>
      <Unknown index="1405" dependencies=""/>
      <Unknown index="1406" dependencies=""/>
      <Unknown index="1407" dependencies=""/>
      <Unknown index="1408" dependencies=""/>
      <Unknown index="1409" dependencies=""/>
      <Unknown index="1410" dependencies=""/>
      <Unknown index="1411" dependencies=""/>
      <Unknown index="1412" dependencies=""/>
      <Unknown index="1413" dependencies=""/>
      <Unknown index="1414" dependencies=""/>
      <Unknown index="1415" dependencies=""/>
      <Unknown index="1416" dependencies=""/>
      <Unknown index="1417" dependencies=""/>
      <Unknown index="1418" dependencies=""/>
      <Unknown index="1419" dependencies=""/>
      <Unknown index="1420" dependencies=""/>
      <Unknown index="1421" dependencies=""/>
      <Unknown index="1422" dependencies=""/>
      <Unknown index="1423" dependencies=""/>
      <Unknown index="1424" dependencies=""/>
      <Unknown index="1425" dependencies=""/>
      <Unknown index="1426" dependencies=""/>
      <Unknown index="1427" dependencies=""/>
      <Unknown index="1428" dependencies=""/>
      <Unknown index="1429" dependencies=""/>
      <Unknown index="1430" dependencies=""/>
      <Unknown index="1431" dependencies=""/>
      <Unknown index="1432" dependencies=""/>
      <Unknown index="1433" dependencies=""/>
      <Unknown index="1434" dependencies=""/>
      <Unknown index="1435" dependencies=""/>
      <Unknown index="1436" dependencies=""/>
      <Unknown index="1437" dependencies=""/>
      <Unknown index="1438" dependencies=""/>
      <Unknown index="1439" dependencies=""/>
      <Unknown index="1440" dependencies=""/>
      <Unknown index="1441" dependencies=""/>
      <Unknown index="1442" dependencies=""/>
      <Unknown index="1443" dependencies=""/>
      <Unknown index="1444" dependencies=""/>
      <Unknown index="1445" dependencies=""/>
      <Unknown index="1446" dependencies=""/>
      <Unknown index="1447" dependencies=""/>
      <Unknown index="1448" dependencies=""/>
      <Unknown index="1449" dependencies=""/>
      <Unknown index="1450" dependencies=""/>
      <Unknown index="1451" dependencies=""/>
      <Unknown index="1452" dependencies=""/>
      <Unknown index="1453" dependencies=""/>
      <Unknown index="1454" dependencies=""/>
      <Unknown index="1455" dependencies=""/>
      <Unknown index="1456" dependencies=""/>
      <Unknown index="1457" dependencies=""/>
      <Unknown index="1458" dependencies=""/>
      <Unknown index="1459" dependencies=""/>
      <Unknown index="1460" dependencies=""/>
      <Unknown index="1461" dependencies=""/>
      <Unknown index="1462" dependencies=""/>
      <Unknown index="1463" dependencies=""/>
      <Unknown index="1464" dependencies=""/>
      <Unknown index="1465" dependencies=""/>
      <Unknown index="1466" dependencies=""/>
      <Unknown index="1467" dependencies=""/>
      <Unknown index="1468" dependencies=""/>
      <Unknown index="1469" dependencies=""/>
      <Unknown index="1470" dependencies=""/>
      <Unknown index="1471" dependencies=""/>
      <Unknown index="1472" dependencies=""/>
      <Unknown index="1473" dependencies=""/>
      <Unknown index="1474" dependencies=""/>
      <Unknown index="1475" dependencies=""/>
      <Unknown index="1476" dependencies=""/>
      <Unknown index="1477" dependencies=""/>
      <Unknown index="1478" dependencies=""/>
      <Unknown index="1479" dependencies=""/>
      <Unknown index="1480" dependencies=""/>
      <Unknown index="1481" dependencies=""/>
      <Unknown index="1482" dependencies=""/>
      <Unknown index="1483" dependencies=""/>
      <Unknown index="1484" dependencies=""/>
      <Unknown index="1485" dependencies=""/>
      <Unknown index="1486" dependencies=""/>
      <Unknown index="1487" dependencies=""/>
      <Unknown index="1488" dependencies=""/>
      <Unknown index="1489" dependencies=""/>
      <Unknown index="1490" dependencies=""/>
      <Unknown index="1491" dependencies=""/>
      <Unknown index="1492" dependencies=""/>
      <Unknown index="1493" dependencies=""/>
      <Unknown index="1494" dependencies=""/>
      <Unknown index="1495" dependencies=""/>
      <Unknown index="1496" dependencies=""/>
      <Unknown index="1497" dependencies=""/>
      <Unknown index="1498" dependencies=""/>
      <Unknown index="1499" dependencies=""/>
      <Unknown index="1500" dependencies=""/>
      <Unknown index="1501" dependencies=""/>
      <Unknown index="1502" dependencies=""/>
      <Unknown index="1503" dependencies=""/>
      <Unknown index="1504" dependencies=""/>
      <Unknown index="1505" dependencies=""/>
      <Unknown index="1506" dependencies=""/>
      <Unknown index="1507" dependencies=""/>
      <Unknown index="1508" dependencies=""/>
      <Unknown index="1509" dependencies=""/>
      <Unknown index="1510" dependencies=""/>
      <Unknown index="1511" dependencies=""/>
      <Unknown index="1512" dependencies=""/>
      <Unknown index="1513" dependencies=""/>
      <Unknown index="1514" dependencies=""/>
      <Unknown index="1515" dependencies=""/>
      <Unknown index="1516" dependencies=""/>
      <Unknown index="1517" dependencies=""/>
      <Unknown index="1518" dependencies=""/>
      <Unknown index="1519" dependencies=""/>
      <Unknown index="1520" dependencies=""/>
      <Unknown index="1521" dependencies=""/>
      <Unknown index="1522" dependencies=""/>
      <Unknown index="1523" dependencies=""/>
      <Unknown index="1524" dependencies=""/>
      <Unknown index="1525" dependencies=""/>
      <Unknown index="1526" dependencies=""/>
      <Unknown index="1527" dependencies=""/>
      <Unknown index="1528" dependencies=""/>
      <Unknown index="1529" dependencies=""/>
      <Unknown index="1530" dependencies=""/>
      <Unknown index="1531" dependencies=""/>
      <Unknown index="1532" dependencies=""/>
      <Unknown index="1533" dependencies=""/>
      <Unknown index="1534" dependencies=""/>
      <Unknown index="1535" dependencies=""/>
      <Unknown index="1536" dependencies=""/>
      <Unknown index="1537" dependencies=""/>
      <Unknown index="1538" dependencies=""/>
      <Unknown index="1539" dependencies=""/>
      <Unknown index="1540" dependencies=""/>
      <Unknown index="1541" dependencies=""/>
      <Unknown index="1542" dependencies=""/>
      <Unknown index="1543" dependencies=""/>
      <Unknown index="1544" dependencies=""/>
      <Unknown index="1545" dependencies=""/>
      <Unknown index="1546" dependencies=""/>
      <Unknown index="1547" dependencies=""/>
      <Unknown index="1548" dependencies=""/>
      <Unknown index="1549" dependencies=""/>
      <Unknown index="1550" dependencies=""/>
      <Unknown index="1551" dependencies=""/>
      <Unknown index="1552" dependencies=""/>
      <Unknown index="1553" dependencies=""/>
      <Unknown index="1554" dependencies=""/>
      <Unknown index="1555" dependencies=""/>
      <Unknown index="1556" dependencies=""/>
      <Unknown index="1557" dependencies=""/>
      <Unknown index="1558" dependencies=""/>
      <Unknown index="1559" dependencies=""/>
      <Unknown index="1560" dependencies=""/>
      <Unknown index="1561" dependencies=""/>
      <Unknown index="1562" dependencies=""/>
      <Unknown index="1563" dependencies=""/>
      <Unknown index="1564" dependencies=""/>
      <Unknown index="1565" dependencies=""/>
      <Unknown index="1566" dependencies=""/>
      <Unknown index="1567" dependencies=""/>
      <Unknown index="1568" dependencies=""/>
      <Unknown index="1569" dependencies=""/>
      <Unknown index="1570" dependencies=""/>
      <Unknown index="1571" dependencies=""/>
      <Unknown index="1572" dependencies=""/>
      <Unknown index="1573" dependencies=""/>
      <Unknown index="1574" dependencies=""/>
      <Unknown index="1575" dependencies=""/>
      <Unknown index="1576" dependencies=""/>
      <Unknown index="1577" dependencies=""/>
      <Unknown index="1578" dependencies=""/>
      <Unknown index="1579" dependencies=""/>
      <Unknown index="1580" dependencies=""/>
      <Unknown index="1581" dependencies=""/>
      <Unknown index="1582" dependencies=""/>
      <Unknown index="1583" dependencies=""/>
      <Unknown index="1584" dependencies=""/>
      <Unknown index="1585" dependencies=""/>
      <Unknown index="1586" dependencies=""/>
      <Unknown index="1587" dependencies=""/>
      <Unknown index="1588" dependencies=""/>
      <Unknown index="1589" dependencies=""/>
      <Unknown index="1590" dependencies=""/>
      <Unknown index="1591" dependencies=""/>
      <Unknown index="1592" dependencies=""/>
      <Unknown index="1593" dependencies=""/>
      <Unknown index="1594" dependencies=""/>
      <Unknown index="1595" dependencies=""/>
      <Unknown index="1596" dependencies=""/>
      <Unknown index="1597" dependencies=""/>
      <Unknown index="1598" dependencies=""/>
      <Unknown index="1599" dependencies=""/>
      <Unknown index="1600" dependencies=""/>
      <Unknown index="1601" dependencies=""/>
      <Unknown index="1602" dependencies=""/>
      <Unknown index="1603" dependencies=""/>
      <Unknown index="1604" dependencies=""/>
      <Unknown index="1605" dependencies=""/>
      <Unknown index="1606" dependencies=""/>
      <Unknown index="1607" dependencies=""/>
      <Unknown index="1608" dependencies=""/>
      <Unknown index="1609" dependencies=""/>
      <Unknown index="1610" dependencies=""/>
      <Unknown index="1611" dependencies=""/>
      <Unknown index="1612" dependencies=""/>
      <Unknown index="1613" dependencies=""/>
      <Unknown index="1614" dependencies=""/>
      <Unknown index="1615" dependencies=""/>
      <Unknown index="1616" dependencies=""/>
      <Unknown index="1617" dependencies=""/>
      <Unknown index="1618" dependencies=""/>
      <Unknown index="1619" dependencies=""/>
      <Unknown index="1620" dependencies=""/>
      <Unknown index="1621" dependencies=""/>
      <Unknown index="1622" dependencies=""/>
      <Unknown index="1623" dependencies=""/>
      <Unknown index="1624" dependencies=""/>
      <Unknown index="1625" dependencies=""/>
      <Unknown index="1626" dependencies=""/>
      <Unknown index="1627" dependencies=""/>
      <Unknown index="1628" dependencies=""/>
      <Unknown index="1629" dependencies=""/>
      <Unknown index="1630" dependencies=""/>
      <Unknown index="1631" dependencies=""/>
      <Unknown index="1632" dependencies=""/>
      <Unknown index="1633" dependencies=""/>
      <Unknown index="1634" dependencies=""/>
      <Unknown index="1635" dependencies=""/>
      <Unknown index="1636" dependencies=""/>
      <Unknown index="1637" dependencies=""/>
      <Unknown index="1638" dependencies=""/>
      <Unknown index="1639" dependencies=""/>
      <Unknown index="1640" dependencies=""/>
      <Unknown index="1641" dependencies=""/>
      <Unknown index="1642" dependencies=""/>
      <Unknown index="1643" dependencies=""/>
      <Unknown index="1644" dependencies=""/>
      <Unknown index="1645" dependencies=""/>
      <Unknown index="1646" dependencies=""/>
      <Unknown index="1647" dependencies=""/>
      <Unknown index="1648" dependencies=""/>
      <Unknown index="1649" dependencies=""/>
      <Unknown index="1650" dependencies=""/>
      <Unknown index="1651" dependencies=""/>
      <Unknown index="1652" dependencies=""/>
      <Unknown index="1653" dependencies=""/>
      <Unknown index="1654" dependencies=""/>
      <Unknown index="1655" dependencies=""/>
      <Unknown index="1656" dependencies=""/>
      <Unknown index="1657" dependencies=""/>
      <Unknown index="1658" dependencies=""/>
      <Unknown index="1659" dependencies=""/>
      <Unknown index="1660" dependencies=""/>
      <Unknown index="1661" dependencies=""/>
      <Unknown index="1662" dependencies=""/>
      <Unknown index="1663" dependencies=""/>
      <Unknown index="1664" dependencies=""/>
      <Unknown index="1665" dependencies=""/>
      <Unknown index="1666" dependencies=""/>
      <Unknown index="1667" dependencies=""/>
      <Unknown index="1668" dependencies=""/>
      <Unknown index="1669" dependencies=""/>
      <Unknown index="1670" dependencies=""/>
      <Unknown index="1671" dependencies=""/>
      <Unknown index="1672" dependencies=""/>
      <Unknown index="1673" dependencies=""/>
      <Unknown index="1674" dependencies=""/>
      <Unknown index="1675" dependencies=""/>
      <Unknown index="1676" dependencies=""/>
      <Unknown index="1677" dependencies=""/>
      <Unknown index="1678" dependencies=""/>
      <Unknown index="1679" dependencies=""/>
      <Unknown index="1680" dependencies=""/>
      <Unknown index="1681" dependencies=""/>
      <Unknown index="1682" dependencies=""/>
      <Unknown index="1683" dependencies=""/>
      <Unknown index="1684" dependencies=""/>
      <Unknown index="1685" dependencies=""/>
      <Unknown index="1686" dependencies=""/>
      <Unknown index="1687" dependencies=""/>
      <Unknown index="1688" dependencies=""/>
      <Unknown index="1689" dependencies=""/>
      <Unknown index="1690" dependencies=""/>
      <Unknown index="1691" dependencies=""/>
      <Unknown index="1692" dependencies=""/>
      <Unknown index="1693" dependencies=""/>
      <Unknown index="1694" dependencies=""/>
      <Unknown index="1695" dependencies=""/>
      <Unknown index="1696" dependencies=""/>
      <Unknown index="1697" dependencies=""/>
      <Unknown index="1698" dependencies=""/>
      <Unknown index="1699" dependencies=""/>
      <Unknown index="1700" dependencies=""/>
      <Unknown index="1701" dependencies=""/>
      <Unknown index="1702" dependencies=""/>
      <Unknown index="1703" dependencies=""/>
      <Unknown index="1704" dependencies=""/>
      <Unknown index="1705" dependencies=""/>
      <Unknown index="1706" dependencies=""/>
      <Unknown index="1707" dependencies=""/>
      <Unknown index="1708" dependencies=""/>
      <Unknown index="1709" dependencies=""/>
      <Unknown index="1710" dependencies=""/>
      <Unknown index="1711" dependencies=""/>
      <Unknown index="1712" dependencies=""/>
      <Unknown index="1713" dependencies=""/>
      <Unknown index="1714" dependencies=""/>
      <Unknown index="1715" dependencies=""/>
      <Unknown index="1716" dependencies=""/>
      <Unknown index="1717" dependencies=""/>
      <Unknown index="1718" dependencies=""/>
      <Unknown index="1719" dependencies=""/>
      <Unknown index="1720" dependencies=""/>
      <Unknown index="1721" dependencies=""/>
      <Unknown index="1722" dependencies=""/>
      <Unknown index="1723" dependencies=""/>
      <Unknown index="1724" dependencies=""/>
      <Unknown index="1725" dependencies=""/>
      <Unknown index="1726" dependencies=""/>
      <Unknown index="1727" dependencies=""/>
      <Unknown index="1728" dependencies=""/>
      <Unknown index="1729" dependencies=""/>
      <Unknown index="1730" dependencies=""/>
      <Unknown index="1731" dependencies=""/>
      <Unknown index="1732" dependencies=""/>
      <Unknown index="1733" dependencies=""/>
      <Unknown index="1734" dependencies=""/>
      <Unknown index="1735" dependencies=""/>
      <Unknown index="1736" dependencies=""/>
      <Unknown index="1737" dependencies=""/>
      <Unknown index="1738" dependencies=""/>
      <Unknown index="1739" dependencies=""/>
      <Unknown index="1740" dependencies=""/>
      <Unknown index="1741" dependencies=""/>
      <Unknown index="1742" dependencies=""/>
      <Unknown index="1743" dependencies=""/>
      <Unknown index="1744" dependencies=""/>
      <Unknown index="1745" dependencies=""/>
      <Unknown index="1746" dependencies=""/>
      <Unknown index="1747" dependencies=""/>
      <Unknown index="1748" dependencies=""/>
      <Unknown index="1749" dependencies=""/>
      <Unknown index="1750" dependencies=""/>
      <Unknown index="1751" dependencies=""/>
      <Unknown index="1752" dependencies=""/>
      <Unknown index="1753" dependencies=""/>
      <Unknown index="1754" dependencies=""/>
      <Unknown index="1755" dependencies=""/>
      <Unknown index="1756" dependencies=""/>
      <Unknown index="1757" dependencies=""/>
      <Unknown index="1758" dependencies=""/>
      <Unknown index="1759" dependencies=""/>
      <Unknown index="1760" dependencies=""/>
      <Unknown index="1761" dependencies=""/>
      <Unknown index="1762" dependencies=""/>
      <Unknown index="1763" dependencies=""/>
      <Unknown index="1764" dependencies=""/>
      <Unknown index="1765" dependencies=""/>
      <Unknown index="1766" dependencies=""/>
      <Unknown index="1767" dependencies=""/>
      <Unknown index="1768" dependencies=""/>
      <Unknown index="1769" dependencies=""/>
      <Unknown index="1770" dependencies=""/>
      <Unknown index="1771" dependencies=""/>
      <Unknown index="1772" dependencies=""/>
      <Unknown index="1773" dependencies=""/>
      <Unknown index="1774" dependencies=""/>
      <Unknown index="1775" dependencies=""/>
      <Unknown index="1776" dependencies=""/>
      <Unknown index="1777" dependencies=""/>
      <Unknown index="1778" dependencies=""/>
      <Unknown index="1779" dependencies=""/>
      <Unknown index="1780" dependencies=""/>
      <Unknown index="1781" dependencies=""/>
      <Unknown index="1782" dependencies=""/>
      <Unknown index="1783" dependencies=""/>
      <Unknown index="1784" dependencies=""/>
      <Unknown index="1785" dependencies=""/>
      <Unknown index="1786" dependencies=""/>
      <Unknown index="1787" dependencies=""/>
      <Unknown index="1788" dependencies=""/>
      <Unknown index="1789" dependencies=""/>
      <Unknown index="1790" dependencies=""/>
      <Unknown index="1791" dependencies=""/>
      <Unknown index="1792" dependencies=""/>
      <Unknown index="1793" dependencies=""/>
      <Unknown index="1794" dependencies=""/>
      <Unknown index="1795" dependencies=""/>
      <Unknown index="1796" dependencies=""/>
      <Unknown index="1797" dependencies=""/>
      <Unknown index="1798" dependencies=""/>
      <Unknown index="1799" dependencies=""/>
      <Unknown index="1800" dependencies=""/>
      <Unknown index="1801" dependencies=""/>
      <Unknown index="1802" dependencies=""/>
      <Unknown index="1803" dependencies=""/>
      <Unknown index="1804" dependencies=""/>
      <Unknown index="1805" dependencies=""/>
      <Unknown index="1806" dependencies=""/>
      <Unknown index="1807" dependencies=""/>
      <Unknown index="1808" dependencies=""/>
      <Unknown index="1809" dependencies=""/>
      <Unknown index="1810" dependencies=""/>
      <Unknown index="1811" dependencies=""/>
      <Unknown index="1812" dependencies=""/>
      <Unknown index="1813" dependencies=""/>
      <Unknown index="1814" dependencies=""/>
      <Unknown index="1815" dependencies=""/>
      <Unknown index="1816" dependencies=""/>
      <Unknown index="1817" dependencies=""/>
      <Unknown index="1818" dependencies=""/>
      <Unknown index="1819" dependencies=""/>
      <Unknown index="1820" dependencies=""/>
      <Unknown index="1821" dependencies=""/>
      <Unknown index="1822" dependencies=""/>
      <Unknown index="1823" dependencies=""/>
      <Unknown index="1824" dependencies=""/>
      <Unknown index="1825" dependencies=""/>
      <Unknown index="1826" dependencies=""/>
      <Unknown index="1827" dependencies=""/>
      <Unknown index="1828" dependencies=""/>
      <Unknown index="1829" dependencies=""/>
      <Unknown index="1830" dependencies=""/>
      <Unknown index="1831" dependencies=""/>
      <Unknown index="1832" dependencies=""/>
      <Unknown index="1833" dependencies=""/>
      <Unknown index="1834" dependencies=""/>
      <Unknown index="1835" dependencies=""/>
      <Unknown index="1836" dependencies=""/>
      <Unknown index="1837" dependencies=""/>
      <Unknown index="1838" dependencies=""/>
      <Unknown index="1839" dependencies=""/>
      <Unknown index="1840" dependencies=""/>
      <Unknown index="1841" dependencies=""/>
      <Unknown index="1842" dependencies=""/>
      <Unknown index="1843" dependencies=""/>
      <Unknown index="1844" dependencies=""/>
      <Unknown index="1845" dependencies=""/>
      <Unknown index="1846" dependencies=""/>
      <Unknown index="1847" dependencies=""/>
      <Unknown index="1848" dependencies=""/>
      <Unknown index="1849" dependencies=""/>
      <Unknown index="1850" dependencies=""/>
      <Unknown index="1851" dependencies=""/>
      <Unknown index="1852" dependencies=""/>
      <Unknown index="1853" dependencies=""/>
      <Unknown index="1854" dependencies=""/>
      <Unknown index="1855" dependencies=""/>
      <Unknown index="1856" dependencies=""/>
      <Unknown index="1857" dependencies=""/>
      <Unknown index="1858" dependencies=""/>
      <Unknown index="1859" dependencies=""/>
      <Unknown index="1860" dependencies=""/>
      <Unknown index="1861" dependencies=""/>
      <Unknown index="1862" dependencies=""/>
      <Unknown index="1863" dependencies=""/>
      <Unknown index="1864" dependencies=""/>
      <Unknown index="1865" dependencies=""/>
      <Unknown index="1866" dependencies=""/>
      <Unknown index="1867" dependencies=""/>
      <Unknown index="1868" dependencies=""/>
      <Unknown index="1869" dependencies=""/>
      <Unknown index="1870" dependencies=""/>
      <Unknown index="1871" dependencies=""/>
      <Unknown index="1872" dependencies=""/>
      <Unknown index="1873" dependencies=""/>
      <Unknown index="1874" dependencies=""/>
      <Unknown index="1875" dependencies=""/>
      <Unknown index="1876" dependencies=""/>
      <Unknown index="1877" dependencies=""/>
      <Unknown index="1878" dependencies=""/>
      <Unknown index="1879" dependencies=""/>
      <Unknown index="1880" dependencies=""/>
      <Unknown index="1881" dependencies=""/>
      <Unknown index="1882" dependencies=""/>
      <Unknown index="1883" dependencies=""/>
      <Unknown index="1884" dependencies=""/>
      <Unknown index="1885" dependencies=""/>
      <Unknown index="1886" dependencies=""/>
      <Unknown index="1887" dependencies=""/>
      <Unknown index="1888" dependencies=""/>
      <Unknown index="1889" dependencies=""/>
      <Unknown index="1890" dependencies=""/>
      <Unknown index="1891" dependencies=""/>
      <Unknown index="1892" dependencies=""/>
      <Unknown index="1893" dependencies=""/>
      <Unknown index="1894" dependencies=""/>
      <Unknown index="1895" dependencies=""/>
      <Unknown index="1896" dependencies=""/>
      <Unknown index="1897" dependencies=""/>
      <Unknown index="1898" dependencies=""/>
      <Unknown index="1899" dependencies=""/>
      <Unknown index="1900" dependencies=""/>
      <Unknown index="1901" dependencies=""/>
      <Unknown index="1902" dependencies=""/>
      <Unknown index="1903" dependencies=""/>
      <Unknown index="1904" dependencies=""/>
      <Unknown index="1905" dependencies=""/>
      <Unknown index="1906" dependencies=""/>
      <Unknown index="1907" dependencies=""/>
      <Unknown index="1908" dependencies=""/>
      <Unknown index="1909" dependencies=""/>
      <Unknown index="1910" dependencies=""/>
      <Unknown index="1911" dependencies=""/>
      <Unknown index="1912" dependencies=""/>
      <Unknown index="1913" dependencies=""/>
      <Unknown index="1914" dependencies=""/>
      <Unknown index="1915" dependencies=""/>
      <Unknown index="1916" dependencies=""/>
      <Unknown index="1917" dependencies=""/>
      <Unknown index="1918" dependencies=""/>
      <Unknown index="1919" dependencies=""/>
      <Unknown index="1920" dependencies=""/>
      <Unknown index="1921" dependencies=""/>
      <Unknown index="1922" dependencies=""/>
      <Unknown index="1923" dependencies=""/>
      <Unknown index="1924" dependencies=""/>
      <Unknown index="1925" dependencies=""/>
      <Unknown index="1926" dependencies=""/>
      <Unknown index="1927" dependencies=""/>
      <Unknown index="1928" dependencies=""/>
      <Unknown index="1929" dependencies=""/>
      <Unknown index="1930" dependencies=""/>
      <Unknown index="1931" dependencies=""/>
      <Unknown index="1932" dependencies=""/>
      <Unknown index="1933" dependencies=""/>
      <Unknown index="1934" dependencies=""/>
      <Unknown index="1935" dependencies=""/>
      <Unknown index="1936" dependencies=""/>
      <Unknown index="1937" dependencies=""/>
      <Unknown index="1938" dependencies=""/>
      <Unknown index="1939" dependencies=""/>
      <Unknown index="1940" dependencies=""/>
      <Unknown index="1941" dependencies=""/>
      <Unknown index="1942" dependencies=""/>
      <Unknown index="1943" dependencies=""/>
      <Unknown index="1944" dependencies=""/>
      <Unknown index="1945" dependencies=""/>
      <Unknown index="1946" dependencies=""/>
      <Unknown index="1947" dependencies=""/>
      <Unknown index="1948" dependencies=""/>
      <Unknown index="1949" dependencies=""/>
      <Unknown index="1950" dependencies=""/>
      <Unknown index="1951" dependencies=""/>
      <Unknown index="1952" dependencies=""/>
      <Unknown index="1953" dependencies=""/>
      <Unknown index="1954" dependencies=""/>
      <Unknown index="1955" dependencies=""/>
      <Unknown index="1956" dependencies=""/>
      <Unknown index="1957" dependencies=""/>
      <Unknown index="1958" dependencies=""/>
      <Unknown index="1959" dependencies=""/>
      <Unknown index="1960" dependencies=""/>
      <Unknown index="1961" dependencies=""/>
      <Unknown index="1962" dependencies=""/>
      <Unknown index="1963" dependencies=""/>
      <Unknown index="1964" dependencies=""/>
      <Unknown index="1965" dependencies=""/>
      <Unknown index="1966" dependencies=""/>
      <Unknown index="1967" dependencies=""/>
      <Unknown index="1968" dependencies=""/>
      <Unknown index="1969" dependencies=""/>
      <Unknown index="1970" dependencies=""/>
      <Unknown index="1971" dependencies=""/>
      <Unknown index="1972" dependencies=""/>
      <Unknown index="1973" dependencies=""/>
      <Unknown index="1974" dependencies=""/>
      <Unknown index="1975" dependencies=""/>
      <Unknown index="1976" dependencies=""/>
      <Unknown index="1977" dependencies=""/>
      <Unknown index="1978" dependencies=""/>
      <Unknown index="1979" dependencies=""/>
      <Unknown index="1980" dependencies=""/>
      <Unknown index="1981" dependencies=""/>
      <Unknown index="1982" dependencies=""/>
      <Unknown index="1983" dependencies=""/>
      <Unknown index="1984" dependencies=""/>
      <Unknown index="1985" dependencies=""/>
      <Unknown index="1986" dependencies=""/>
      <Unknown index="1987" dependencies=""/>
      <Unknown index="1988" dependencies=""/>
      <Unknown index="1989" dependencies=""/>
      <Unknown index="1990" dependencies=""/>
      <Unknown index="1991" dependencies=""/>
      <Unknown index="1992" dependencies=""/>
      <Unknown index="1993" dependencies=""/>
      <Unknown index="1994" dependencies=""/>
      <Unknown index="1995" dependencies=""/>
      <Unknown index="1996" dependencies=""/>
      <Unknown index="1997" dependencies=""/>
      <Unknown index="1998" dependencies=""/>
      <Unknown index="1999" dependencies=""/>
      <Unknown index="2000" dependencies=""/>
      <Unknown index="2001" dependencies=""/>
      <Unknown index="2002" dependencies=""/>
      <Unknown index="2003" dependencies=""/>
      <Unknown index="2004" dependencies=""/>
      <Unknown index="2005" dependencies=""/>
      <Unknown index="2006" dependencies=""/>
      <Unknown index="2007" dependencies=""/>
      <Unknown index="2008" dependencies=""/>
      <Unknown index="2009" dependencies=""/>
      <Unknown index="2010" dependencies=""/>
      <Unknown index="2011" dependencies=""/>
      <Unknown index="2012" dependencies=""/>
      <Unknown index="2013" dependencies=""/>
      <Unknown index="2014" dependencies=""/>
      <Unknown index="2015" dependencies=""/>
      <Unknown index="2016" dependencies=""/>
      <Unknown index="2017" dependencies=""/>
      <Unknown index="2018" dependencies=""/>
      <Unknown index="2019" dependencies=""/>
      <Unknown index="2020" dependencies=""/>
      <Unknown index="2021" dependencies=""/>
      <Unknown index="2022" dependencies=""/>
      <Unknown index="2023" dependencies=""/>
      <Unknown index="2024" dependencies=""/>
      <Unknown index="2025" dependencies=""/>
      <Unknown index="2026" dependencies=""/>
      <Unknown index="2027" dependencies=""/>
      <Unknown index="2028" dependencies=""/>
      <Unknown index="2029" dependencies=""/>
      <Unknown index="2030" dependencies=""/>
      <Unknown index="2031" dependencies=""/>
      <Unknown index="2032" dependencies=""/>
      <Unknown index="2033" dependencies=""/>
      <Unknown index="2034" dependencies=""/>
      <Unknown index="2035" dependencies=""/>
      <Unknown index="2036" dependencies=""/>
      <Unknown index="2037" dependencies=""/>
      <Unknown index="2038" dependencies=""/>
      <Unknown index="2039" dependencies=""/>
      <Unknown index="2040" dependencies=""/>
      <Unknown index="2041" dependencies=""/>
      <Unknown index="2042" dependencies=""/>
      <Unknown index="2043" dependencies=""/>
      <Unknown index="2044" dependencies=""/>
      <Unknown index="2045" dependencies=""/>
      <Unknown index="2046" dependencies=""/>
      <Unknown index="2047" dependencies=""/>
      <Unknown index="2048" dependencies=""/>
      <Unknown index="2049" dependencies=""/>
      <Unknown index="2050" dependencies=""/>
      <Unknown index="2051" dependencies=""/>
      <Unknown index="2052" dependencies=""/>
      <Unknown index="2053" dependencies=""/>
      <Unknown index="2054" dependencies=""/>
      <Unknown index="2055" dependencies=""/>
      <Unknown index="2056" dependencies=""/>
      <Unknown index="2057" dependencies=""/>
      <Unknown index="2058" dependencies=""/>
      <Unknown index="2059" dependencies=""/>
      <Unknown index="2060" dependencies=""/>
      <Unknown index="2061" dependencies=""/>
      <Unknown index="2062" dependencies=""/>
      <Unknown index="2063" dependencies=""/>
      <Unknown index="2064" dependencies=""/>
      <Unknown index="2065" dependencies=""/>
      <Unknown index="2066" dependencies=""/>
      <Unknown index="2067" dependencies=""/>
      <Unknown index="2068" dependencies=""/>
      <Unknown index="2069" dependencies=""/>
      <Unknown index="2070" dependencies=""/>
      <Unknown index="2071" dependencies=""/>
      <Unknown index="2072" dependencies=""/>
      <Unknown index="2073" dependencies=""/>
      <Unknown index="2074" dependencies=""/>
      <Unknown index="2075" dependencies=""/>
      <Unknown index="2076" dependencies=""/>
      <Unknown index="2077" dependencies=""/>
      <Unknown index="2078" dependencies=""/>
      <Unknown index="2079" dependencies=""/>
      <Unknown index="2080" dependencies=""/>
      <Unknown index="2081" dependencies=""/>
      <Unknown index="2082" dependencies=""/>
      <Unknown index="2083" dependencies=""/>
      <Unknown index="2084" dependencies=""/>
      <Unknown index="2085" dependencies=""/>
      <Unknown index="2086" dependencies=""/>
      <Unknown index="2087" dependencies=""/>
      <Unknown index="2088" dependencies=""/>
      <Unknown index="2089" dependencies=""/>
      <Unknown index="2090" dependencies=""/>
      <Unknown index="2091" dependencies=""/>
      <Unknown index="2092" dependencies=""/>
      <Unknown index="2093" dependencies=""/>
      <Unknown index="2094" dependencies=""/>
      <Unknown index="2095" dependencies=""/>
      <Unknown index="2096" dependencies=""/>
      <Unknown index="2097" dependencies=""/>
      <Unknown index="2098" dependencies=""/>
      <Unknown index="2099" dependencies=""/>
      <Unknown index="2100" dependencies=""/>
      <Unknown index="2101" dependencies=""/>
      <Unknown index="2102" dependencies=""/>
      <Unknown index="2103" dependencies=""/>
      <Unknown index="2104" dependencies=""/>
      <Unknown index="2105" dependencies=""/>
      <Unknown index="2106" dependencies=""/>
      <Unknown index="2107" dependencies=""/>
      <Unknown index="2108" dependencies=""/>
      <Unknown index="2109" dependencies=""/>
      <Unknown index="2110" dependencies=""/>
      <Unknown index="2111" dependencies=""/>
      <Unknown index="2112" dependencies=""/>
      <Unknown index="2113" dependencies=""/>
      <Unknown index="2114" dependencies=""/>
      <Unknown index="2115" dependencies=""/>
      <Unknown index="2116" dependencies=""/>
      <Unknown index="2117" dependencies=""/>
      <Unknown index="2118" dependencies=""/>
      <Unknown index="2119" dependencies=""/>
      <Unknown index="2120" dependencies=""/>
      <Unknown index="2121" dependencies=""/>
      <Unknown index="2122" dependencies=""/>
      <Unknown index="2123" dependencies=""/>
      <Unknown index="2124" dependencies=""/>
      <Unknown index="2125" dependencies=""/>
      <Unknown index="2126" dependencies=""/>
      <Unknown index="2127" dependencies=""/>
      <Unknown index="2128" dependencies=""/>
      <Unknown index="2129" dependencies=""/>
      <Unknown index="2130" dependencies=""/>
      <Unknown index="2131" dependencies=""/>
      <Unknown index="2132" dependencies=""/>
      <Unknown index="2133" dependencies=""/>
      <Unknown index="2134" dependencies=""/>
      <Unknown index="2135" dependencies=""/>
      <Unknown index="2136" dependencies=""/>
      <Unknown index="2137" dependencies=""/>
      <Unknown index="2138" dependencies=""/>
      <Unknown index="2139" dependencies=""/>
      <Unknown index="2140" dependencies=""/>
      <Unknown index="2141" dependencies=""/>
      <Unknown index="2142" dependencies=""/>
      <Unknown index="2143" dependencies=""/>
      <Unknown index="2144" dependencies=""/>
      <Unknown index="2145" dependencies=""/>
      <Unknown index="2146" dependencies=""/>
      <Unknown index="2147" dependencies=""/>
      <Unknown index="2148" dependencies=""/>
      <Unknown index="2149" dependencies=""/>
      <Unknown index="2150" dependencies=""/>
      <Unknown index="2151" dependencies=""/>
      <Unknown index="2152" dependencies=""/>
      <Unknown index="2153" dependencies=""/>
      <Unknown index="2154" dependencies=""/>
      <Unknown index="2155" dependencies=""/>
      <Unknown index="2156" dependencies=""/>
      <Unknown index="2157" dependencies=""/>
      <Unknown index="2158" dependencies=""/>
      <Unknown index="2159" dependencies=""/>
      <Unknown index="2160" dependencies=""/>
      <Unknown index="2161" dependencies=""/>
      <Unknown index="2162" dependencies=""/>
      <Unknown index="2163" dependencies=""/>
      <Unknown index="2164" dependencies=""/>
      <Unknown index="2165" dependencies=""/>
      <Unknown index="2166" dependencies=""/>
      <Unknown index="2167" dependencies=""/>
      <Unknown index="2168" dependencies=""/>
      <Unknown index="2169" dependencies=""/>
      <Unknown index="2170" dependencies=""/>
      <Unknown index="2171" dependencies=""/>
      <Unknown index="2172" dependencies=""/>
      <Unknown index="2173" dependencies=""/>
      <Unknown index="2174" dependencies=""/>
      <Unknown index="2175" dependencies=""/>
      <Unknown index="2176" dependencies=""/>
      <Unknown index="2177" dependencies=""/>
      <Unknown index="2178" dependencies=""/>
      <Unknown index="2179" dependencies=""/>
      <Unknown index="2180" dependencies=""/>
      <Unknown index="2181" dependencies=""/>
      <Unknown index="2182" dependencies=""/>
      <Unknown index="2183" dependencies=""/>
      <Unknown index="2184" dependencies=""/>
      <Unknown index="2185" dependencies=""/>
      <Unknown index="2186" dependencies=""/>
      <Unknown index="2187" dependencies=""/>
      <Unknown index="2188" dependencies=""/>
      <Unknown index="2189" dependencies=""/>
      <Unknown index="2190" dependencies=""/>
      <Unknown index="2191" dependencies=""/>
      <Unknown index="2192" dependencies=""/>
      <Unknown index="2193" dependencies=""/>
      <Unknown index="2194" dependencies=""/>
      <Unknown index="2195" dependencies=""/>
      <Unknown index="2196" dependencies=""/>
      <Unknown index="2197" dependencies=""/>
      <Unknown index="2198" dependencies=""/>
      <Unknown index="2199" dependencies=""/>
      <Unknown index="2200" dependencies=""/>
      <Unknown index="2201" dependencies=""/>
      <Unknown index="2202" dependencies=""/>
      <Unknown index="2203" dependencies=""/>
      <Unknown index="2204" dependencies=""/>
      <Unknown index="2205" dependencies=""/>
      <Unknown index="2206" dependencies=""/>
      <Unknown index="2207" dependencies=""/>
      <Unknown index="2208" dependencies=""/>
      <Unknown index="2209" dependencies=""/>
      <Unknown index="2210" dependencies=""/>
      <Unknown index="2211" dependencies=""/>
      <Unknown index="2212" dependencies=""/>
      <Unknown index="2213" dependencies=""/>
      <Unknown index="2214" dependencies=""/>
      <Unknown index="2215" dependencies=""/>
      <Unknown index="2216" dependencies=""/>
      <Unknown index="2217" dependencies=""/>
      <Unknown index="2218" dependencies=""/>
      <Unknown index="2219" dependencies=""/>
      <Unknown index="2220" dependencies=""/>
      <Unknown index="2221" dependencies=""/>
      <Unknown index="2222" dependencies=""/>
      <Unknown index="2223" dependencies=""/>
      <Unknown index="2224" dependencies=""/>
      <Unknown index="2225" dependencies=""/>
      <Unknown index="2226" dependencies=""/>
      <Unknown index="2227" dependencies=""/>
      <Unknown index="2228" dependencies=""/>
      <Unknown index="2229" dependencies=""/>
      <Unknown index="2230" dependencies=""/>
      <Unknown index="2231" dependencies=""/>
      <Unknown index="2232" dependencies=""/>
      <Unknown index="2233" dependencies=""/>
      <Unknown index="2234" dependencies=""/>
      <Unknown index="2235" dependencies=""/>
      <Unknown index="2236" dependencies=""/>
      <Unknown index="2237" dependencies=""/>
      <Unknown index="2238" dependencies=""/>
      <Unknown index="2239" dependencies=""/>
      <Unknown index="2240" dependencies=""/>
      <Unknown index="2241" dependencies=""/>
      <Unknown index="2242" dependencies=""/>
      <Unknown index="2243" dependencies=""/>
      <Unknown index="2244" dependencies=""/>
      <Unknown index="2245" dependencies=""/>
      <Unknown index="2246" dependencies=""/>
      <Unknown index="2247" dependencies=""/>
      <Unknown index="2248" dependencies=""/>
      <Unknown index="2249" dependencies=""/>
      <Unknown index="2250" dependencies=""/>
      <Unknown index="2251" dependencies=""/>
      <Unknown index="2252" dependencies=""/>
      <Unknown index="2253" dependencies=""/>
      <Unknown index="2254" dependencies=""/>
      <Unknown index="2255" dependencies=""/>
      <Unknown index="2256" dependencies=""/>
      <Unknown index="2257" dependencies=""/>
      <Unknown index="2258" dependencies=""/>
      <Unknown index="2259" dependencies=""/>
      <Unknown index="2260" dependencies=""/>
      <Unknown index="2261" dependencies=""/>
      <Unknown index="2262" dependencies=""/>
      <Unknown index="2263" dependencies=""/>
      <Unknown index="2264" dependencies=""/>
      <Unknown index="2265" dependencies=""/>
      <Unknown index="2266" dependencies=""/>
      <Unknown index="2267" dependencies=""/>
      <Unknown index="2268" dependencies=""/>
      <Unknown index="2269" dependencies=""/>
      <Unknown index="2270" dependencies=""/>
      <Unknown index="2271" dependencies=""/>
      <Unknown index="2272" dependencies=""/>
      <Unknown index="2273" dependencies=""/>
      <Unknown index="2274" dependencies=""/>
      <Unknown index="2275" dependencies=""/>
      <Unknown index="2276" dependencies=""/>
      <Unknown index="2277" dependencies=""/>
      <Unknown index="2278" dependencies=""/>
      <Unknown index="2279" dependencies=""/>
      <Unknown index="2280" dependencies=""/>
      <Unknown index="2281" dependencies=""/>
      <Unknown index="2282" dependencies=""/>
      <Unknown index="2283" dependencies=""/>
      <Unknown index="2284" dependencies=""/>
      <Unknown index="2285" dependencies=""/>
      <Unknown index="2286" dependencies=""/>
      <Unknown index="2287" dependencies=""/>
      <Unknown index="2288" dependencies=""/>
      <Unknown index="2289" dependencies=""/>
      <Unknown index="2290" dependencies=""/>
      <Unknown index="2291" dependencies=""/>
      <Unknown index="2292" dependencies=""/>
      <Unknown index="2293" dependencies=""/>
      <Unknown index="2294" dependencies=""/>
      <Unknown index="2295" dependencies=""/>
      <Unknown index="2296" dependencies=""/>
      <Unknown index="2297" dependencies=""/>
      <Unknown index="2298" dependencies=""/>
      <Unknown index="2299" dependencies=""/>
      <Unknown index="2300" dependencies=""/>
      <Unknown index="2301" dependencies=""/>
      <Unknown index="2302" dependencies=""/>
      <Unknown index="2303" dependencies=""/>
      <Unknown index="2304" dependencies=""/>
      <Unknown index="2305" dependencies=""/>
      <Unknown index="2306" dependencies=""/>
      <Unknown index="2307" dependencies=""/>
      <Unknown index="2308" dependencies=""/>
      <Unknown index="2309" dependencies=""/>
      <Unknown index="2310" dependencies=""/>
      <Unknown index="2311" dependencies=""/>
      <Unknown index="2312" dependencies=""/>
      <Unknown index="2313" dependencies=""/>
      <Unknown index="2314" dependencies=""/>
      <Unknown index="2315" dependencies=""/>
      <Unknown index="2316" dependencies=""/>
      <Unknown index="2317" dependencies=""/>
      <Unknown index="2318" dependencies=""/>
      <Unknown index="2319" dependencies=""/>
      <Unknown index="2320" dependencies=""/>
      <Unknown index="2321" dependencies=""/>
      <Unknown index="2322" dependencies=""/>
      <Unknown index="2323" dependencies=""/>
      <Unknown index="2324" dependencies=""/>
      <Unknown index="2325" dependencies=""/>
      <Unknown index="2326" dependencies=""/>
      <Unknown index="2327" dependencies=""/>
      <Unknown index="2328" dependencies=""/>
      <Unknown index="2329" dependencies=""/>
      <Unknown index="2330" dependencies=""/>
      <Unknown index="2331" dependencies=""/>
      <Unknown index="2332" dependencies=""/>
      <Unknown index="2333" dependencies=""/>
      <Unknown index="2334" dependencies=""/>
      <Unknown index="2335" dependencies=""/>
      <Unknown index="2336" dependencies=""/>
      <Unknown index="2337" dependencies=""/>
      <Unknown index="2338" dependencies=""/>
      <Unknown index="2339" dependencies=""/>
      <Unknown index="2340" dependencies=""/>
      <Unknown index="2341" dependencies=""/>
      <Unknown index="2342" dependencies=""/>
      <Unknown index="2343" dependencies=""/>
      <Unknown index="2344" dependencies=""/>
      <Unknown index="2345" dependencies=""/>
      <Unknown index="2346" dependencies=""/>
      <Unknown index="2347" dependencies=""/>
      <Unknown index="2348" dependencies=""/>
      <Unknown index="2349" dependencies=""/>
      <Unknown index="2350" dependencies=""/>
      <Unknown index="2351" dependencies=""/>
      <Unknown index="2352" dependencies=""/>
      <Unknown index="2353" dependencies=""/>
      <Unknown index="2354" dependencies=""/>
      <Unknown index="2355" dependencies=""/>
      <Unknown index="2356" dependencies=""/>
      <Unknown index="2357" dependencies=""/>
      <Unknown index="2358" dependencies=""/>
      <Unknown index="2359" dependencies=""/>
      <Unknown index="2360" dependencies=""/>
      <Unknown index="2361" dependencies=""/>
      <Unknown index="2362" dependencies=""/>
      <Unknown index="2363" dependencies=""/>
      <Unknown index="2364" dependencies=""/>
      <Unknown index="2365" dependencies=""/>
      <Unknown index="2366" dependencies=""/>
      <Unknown index="2367" dependencies=""/>
      <Unknown index="2368" dependencies=""/>
      <Unknown index="2369" dependencies=""/>
      <Unknown index="2370" dependencies=""/>
      <Unknown index="2371" dependencies=""/>
      <Unknown index="2372" dependencies=""/>
      <Unknown index="2373" dependencies=""/>
      <Unknown index="2374" dependencies=""/>
      <Unknown index="2375" dependencies=""/>
      <Unknown index="2376" dependencies=""/>
      <Unknown index="2377" dependencies=""/>
      <Unknown index="2378" dependencies=""/>
      <Unknown index="2379" dependencies=""/>
      <Unknown index="2380" dependencies=""/>
      <Unknown index="2381" dependencies=""/>
      <Unknown index="2382" dependencies=""/>
      <Unknown index="2383" dependencies=""/>
      <Unknown index="2384" dependencies=""/>
      <Unknown index="2385" dependencies=""/>
      <Unknown index="2386" dependencies=""/>
      <Unknown index="2387" dependencies=""/>
      <Unknown index="2388" dependencies=""/>
      <Unknown index="2389" dependencies=""/>
      <Unknown index="2390" dependencies=""/>
      <Unknown index="2391" dependencies=""/>
      <Unknown index="2392" dependencies=""/>
      <Unknown index="2393" dependencies=""/>
      <Unknown index="2394" dependencies=""/>
      <Unknown index="2395" dependencies=""/>
      <Unknown index="2396" dependencies=""/>
      <Unknown index="2397" dependencies=""/>
      <Unknown index="2398" dependencies=""/>
      <Unknown index="2399" dependencies=""/>
      <Unknown index="2400" dependencies=""/>
      <Unknown index="2401" dependencies=""/>
      <Unknown index="2402" dependencies=""/>
      <Unknown index="2403" dependencies=""/>
      <Unknown index="2404" dependencies=""/>
      <Unknown index="2405" dependencies=""/>
      <Unknown index="2406" dependencies=""/>
      <Unknown index="2407" dependencies=""/>
      <Unknown index="2408" dependencies=""/>
      <Unknown index="2409" dependencies=""/>
      <Unknown index="2410" dependencies=""/>
      <Unknown index="2411" dependencies=""/>
      <Unknown index="2412" dependencies=""/>
      <Unknown index="2413" dependencies=""/>
      <Unknown index="2414" dependencies=""/>
      <Unknown index="2415" dependencies=""/>
      <Unknown index="2416" dependencies=""/>
      <Unknown index="2417" dependencies=""/>
      <Unknown index="2418" dependencies=""/>
      <Unknown index="2419" dependencies=""/>
      <Unknown index="2420" dependencies=""/>
      <Unknown index="2421" dependencies=""/>
      <Unknown index="2422" dependencies=""/>
      <Unknown index="2423" dependencies=""/>
      <Unknown index="2424" dependencies=""/>
      <Unknown index="2425" dependencies=""/>
      <Unknown index="2426" dependencies=""/>
      <Unknown index="2427" dependencies=""/>
      <Unknown index="2428" dependencies=""/>
      <Unknown index="2429" dependencies=""/>
      <Unknown index="2430" dependencies=""/>
      <Unknown index="2431" dependencies=""/>
      <Unknown index="2432" dependencies=""/>
      <Unknown index="2433" dependencies=""/>
      <Unknown index="2434" dependencies=""/>
      <Unknown index="2435" dependencies=""/>
      <Unknown index="2436" dependencies=""/>
      <Unknown index="2437" dependencies=""/>
      <Unknown index="2438" dependencies=""/>
      <Unknown index="2439" dependencies=""/>
      <Unknown index="2440" dependencies=""/>
      <Unknown index="2441" dependencies=""/>
      <Unknown index="2442" dependencies=""/>
      <Unknown index="2443" dependencies=""/>
      <Unknown index="2444" dependencies=""/>
      <Unknown index="2445" dependencies=""/>
      <Unknown index="2446" dependencies=""/>
      <Unknown index="2447" dependencies=""/>
      <Unknown index="2448" dependencies=""/>
      <Unknown index="2449" dependencies=""/>
      <Unknown index="2450" dependencies=""/>
      <Unknown index="2451" dependencies=""/>
      <Unknown index="2452" dependencies=""/>
      <Unknown index="2453" dependencies=""/>
      <Unknown index="2454" dependencies=""/>
      <Unknown index="2455" dependencies=""/>
      <Unknown index="2456" dependencies=""/>
      <Unknown index="2457" dependencies=""/>
      <Unknown index="2458" dependencies=""/>
      <Unknown index="2459" dependencies=""/>
      <Unknown index="2460" dependencies=""/>
      <Unknown index="2461" dependencies=""/>
      <Unknown index="2462" dependencies=""/>
      <Unknown index="2463" dependencies=""/>
      <Unknown index="2464" dependencies=""/>
      <Unknown index="2465" dependencies=""/>
      <Unknown index="2466" dependencies=""/>
      <Unknown index="2467" dependencies=""/>
      <Unknown index="2468" dependencies=""/>
      <Unknown index="2469" dependencies=""/>
      <Unknown index="2470" dependencies=""/>
      <Unknown index="2471" dependencies=""/>
      <Unknown index="2472" dependencies=""/>
      <Unknown index="2473" dependencies=""/>
      <Unknown index="2474" dependencies=""/>
      <Unknown index="2475" dependencies=""/>
      <Unknown index="2476" dependencies=""/>
      <Unknown index="2477" dependencies=""/>
      <Unknown index="2478" dependencies=""/>
      <Unknown index="2479" dependencies=""/>
      <Unknown index="2480" dependencies=""/>
      <Unknown index="2481" dependencies=""/>
      <Unknown index="2482" dependencies=""/>
      <Unknown index="2483" dependencies=""/>
      <Unknown index="2484" dependencies=""/>
      <Unknown index="2485" dependencies=""/>
      <Unknown index="2486" dependencies=""/>
      <Unknown index="2487" dependencies=""/>
      <Unknown index="2488" dependencies=""/>
      <Unknown index="2489" dependencies=""/>
      <Unknown index="2490" dependencies=""/>
      <Unknown index="2491" dependencies=""/>
      <Unknown index="2492" dependencies=""/>
      <Unknown index="2493" dependencies=""/>
      <Unknown index="2494" dependencies=""/>
      <Unknown index="2495" dependencies=""/>
      <Unknown index="2496" dependencies=""/>
      <Unknown index="2497" dependencies=""/>
      <Unknown index="2498" dependencies=""/>
      <Unknown index="2499" dependencies=""/>
      <Unknown index="2500" dependencies=""/>
      <Unknown index="2501" dependencies=""/>
      <Unknown index="2502" dependencies=""/>
      <Unknown index="2503" dependencies=""/>
      <Unknown index="2504" dependencies=""/>
      <Unknown index="2505" dependencies=""/>
      <Unknown index="2506" dependencies=""/>
      <Unknown index="2507" dependencies=""/>
      <Unknown index="2508" dependencies=""/>
      <Unknown index="2509" dependencies=""/>
      <Unknown index="2510" dependencies=""/>
      <Unknown index="2511" dependencies=""/>
      <Unknown index="2512" dependencies=""/>
      <Unknown index="2513" dependencies=""/>
      <Unknown index="2514" dependencies=""/>
      <Unknown index="2515" dependencies=""/>
      <Unknown index="2516" dependencies=""/>
      <Unknown index="2517" dependencies=""/>
      <Unknown index="2518" dependencies=""/>
      <Unknown index="2519" dependencies=""/>
      <Unknown index="2520" dependencies=""/>
      <Unknown index="2521" dependencies=""/>
      <Unknown index="2522" dependencies=""/>
      <Unknown index="2523" dependencies=""/>
      <Unknown index="2524" dependencies=""/>
      <Unknown index="2525" dependencies=""/>
      <Unknown index="2526" dependencies=""/>
      <Unknown index="2527" dependencies=""/>
      <Unknown index="2528" dependencies=""/>
      <Unknown index="2529" dependencies=""/>
      <Unknown index="2530" dependencies=""/>
      <Unknown index="2531" dependencies=""/>
      <Unknown index="2532" dependencies=""/>
      <Unknown index="2533" dependencies=""/>
      <Unknown index="2534" dependencies=""/>
      <Unknown index="2535" dependencies=""/>
      <Unknown index="2536" dependencies=""/>
      <Unknown index="2537" dependencies=""/>
      <Unknown index="2538" dependencies=""/>
      <Unknown index="2539" dependencies=""/>
      <Unknown index="2540" dependencies=""/>
      <Unknown index="2541" dependencies=""/>
      <Unknown index="2542" dependencies=""/>
      <Unknown index="2543" dependencies=""/>
      <Unknown index="2544" dependencies=""/>
      <Unknown index="2545" dependencies=""/>
      <Unknown index="2546" dependencies=""/>
      <Unknown index="2547" dependencies=""/>
      <Unknown index="2548" dependencies=""/>
      <Unknown index="2549" dependencies=""/>
      <Unknown index="2550" dependencies=""/>
      <Unknown index="2551" dependencies=""/>
      <Unknown index="2552" dependencies=""/>
      <Unknown index="2553" dependencies=""/>
      <Unknown index="2554" dependencies=""/>
      <Unknown index="2555" dependencies=""/>
      <Unknown index="2556" dependencies=""/>
      <Unknown index="2557" dependencies=""/>
      <Unknown index="2558" dependencies=""/>
      <Unknown index="2559" dependencies=""/>
      <Unknown index="2560" dependencies=""/>
      <Unknown index="2561" dependencies=""/>
      <Unknown index="2562" dependencies=""/>
      <Unknown index="2563" dependencies=""/>
      <Unknown index="2564" dependencies=""/>
      <Unknown index="2565" dependencies=""/>
      <Unknown index="2566" dependencies=""/>
      <Unknown index="2567" dependencies=""/>
      <Unknown index="2568" dependencies=""/>
      <Unknown index="2569" dependencies=""/>
      <Unknown index="2570" dependencies=""/>
      <Unknown index="2571" dependencies=""/>
      <Unknown index="2572" dependencies=""/>
      <Unknown index="2573" dependencies=""/>
      <Unknown index="2574" dependencies=""/>
      <Unknown index="2575" dependencies=""/>
      <Unknown index="2576" dependencies=""/>
      <Unknown index="2577" dependencies=""/>
      <Unknown index="2578" dependencies=""/>
      <Unknown index="2579" dependencies=""/>
      <Unknown index="2580" dependencies=""/>
      <Unknown index="2581" dependencies=""/>
      <Unknown index="2582" dependencies=""/>
      <Unknown index="2583" dependencies=""/>
      <Unknown index="2584" dependencies=""/>
      <Unknown index="2585" dependencies=""/>
      <Unknown index="2586" dependencies=""/>
      <Unknown index="2587" dependencies=""/>
      <Unknown index="2588" dependencies=""/>
      <Unknown index="2589" dependencies=""/>
      <Unknown index="2590" dependencies=""/>
      <Unknown index="2591" dependencies=""/>
      <Unknown index="2592" dependencies=""/>
      <Unknown index="2593" dependencies=""/>
      <Unknown index="2594" dependencies=""/>
      <Unknown index="2595" dependencies=""/>
      <Unknown index="2596" dependencies=""/>
      <Unknown index="2597" dependencies=""/>
      <Unknown index="2598" dependencies=""/>
      <Unknown index="2599" dependencies=""/>
      <Unknown index="2600" dependencies=""/>
      <Unknown index="2601" dependencies=""/>
      <Unknown index="2602" dependencies=""/>
      <Unknown index="2603" dependencies=""/>
      <Unknown index="2604" dependencies=""/>
      <Unknown index="2605" dependencies=""/>
      <Unknown index="2606" dependencies=""/>
      <Unknown index="2607" dependencies=""/>
      <Unknown index="2608" dependencies=""/>
      <Unknown index="2609" dependencies=""/>
      <Unknown index="2610" dependencies=""/>
      <Unknown index="2611" dependencies=""/>
      <Unknown index="2612" dependencies=""/>
      <Unknown index="2613" dependencies=""/>
      <Unknown index="2614" dependencies=""/>
      <Unknown index="2615" dependencies=""/>
      <Unknown index="2616" dependencies=""/>
      <Unknown index="2617" dependencies=""/>
      <Unknown index="2618" dependencies=""/>
      <Unknown index="2619" dependencies=""/>
      <Unknown index="2620" dependencies=""/>
      <Unknown index="2621" dependencies=""/>
      <Unknown index="2622" dependencies=""/>
      <Unknown index="2623" dependencies=""/>
      <Unknown index="2624" dependencies=""/>
      <Unknown index="2625" dependencies=""/>
      <Unknown index="2626" dependencies=""/>
      <Unknown index="2627" dependencies=""/>
      <Unknown index="2628" dependencies=""/>
      <Unknown index="2629" dependencies=""/>
      <Unknown index="2630" dependencies=""/>
      <Unknown index="2631" dependencies=""/>
      <Unknown index="2632" dependencies=""/>
      <Unknown index="2633" dependencies=""/>
      <Unknown index="2634" dependencies=""/>
      <Unknown index="2635" dependencies=""/>
      <Unknown index="2636" dependencies=""/>
      <Unknown index="2637" dependencies=""/>
      <Unknown index="2638" dependencies=""/>
      <Unknown index="2639" dependencies=""/>
      <Unknown index="2640" dependencies=""/>
      <Unknown index="2641" dependencies=""/>
      <Unknown index="2642" dependencies=""/>
      <Unknown index="2643" dependencies=""/>
      <Unknown index="2644" dependencies=""/>
      <Unknown index="2645" dependencies=""/>
      <Unknown index="2646" dependencies=""/>
      <Unknown index="2647" dependencies=""/>
      <Unknown index="2648" dependencies=""/>
      <Unknown index="2649" dependencies=""/>
      <Unknown index="2650" dependencies=""/>
      <Unknown index="2651" dependencies=""/>
      <Unknown index="2652" dependencies=""/>
      <Unknown index="2653" dependencies=""/>
      <Unknown index="2654" dependencies=""/>
      <Unknown index="2655" dependencies=""/>
      <Unknown index="2656" dependencies=""/>
      <Unknown index="2657" dependencies=""/>
      <Unknown index="2658" dependencies=""/>
      <Unknown index="2659" dependencies=""/>
      <Unknown index="2660" dependencies=""/>
      <Unknown index="2661" dependencies=""/>
      <Unknown index="2662" dependencies=""/>
      <Unknown index="2663" dependencies=""/>
      <Unknown index="2664" dependencies=""/>
      <Unknown index="2665" dependencies=""/>
      <Unknown index="2666" dependencies=""/>
      <Unknown index="2667" dependencies=""/>
      <Unknown index="2668" dependencies=""/>
      <Unknown index="2669" dependencies=""/>
      <Unknown index="2670" dependencies=""/>
      <Unknown index="2671" dependencies=""/>
      <Unknown index="2672" dependencies=""/>
      <Unknown index="2673" dependencies=""/>
      <Unknown index="2674" dependencies=""/>
      <Unknown index="2675" dependencies=""/>
      <Unknown index="2676" dependencies=""/>
      <Unknown index="2677" dependencies=""/>
      <Unknown index="2678" dependencies=""/>
      <Unknown index="2679" dependencies=""/>
      <Unknown index="2680" dependencies=""/>
      <Unknown index="2681" dependencies=""/>
    </Outputs>
    <InitialUnknowns>
      <Unknown index="2672" dependencies="1004"/>
      <Unknown index="2673" dependencies="1004"/>
      <Unknown index="2678" dependencies="1004"/>
      <Unknown index="2679" dependencies="1004"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
