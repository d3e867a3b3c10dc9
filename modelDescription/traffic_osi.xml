<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="traffic_osi" guid="{59d41468-5890-edb1-828a-7e36f8fcbc67}" description="traffic with an OSI SensorView out, which holds the lanes too" version="0.1.0" license="MIT OR Apache-2.0" generationTool="sensorfmu 0.1.0" variableNamingConvention="structured" numberOfEventIndicators="0">
  <CoSimulation modelIdentifier="traffic_osi" canHandleVariableCommunicationStepSize="true" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true"/>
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
    <Unit name="rad/s">
      <BaseUnit s="-1" rad="1"/>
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
    <ScalarVariable name="map" valueReference="180" causality="parameter" variability="fixed" description="The road map: straight, circle, racetrack or town, an OpenDRIVE, OSM or highway JSON file, or highway JSON itself">
      <String start="racetrack"/>
    </ScalarVariable>
    <ScalarVariable name="mapOrigin" valueReference="1600" causality="parameter" variability="fixed" description="The latitude and longitude, as LAT,LON in degrees, that are x = 0, y = 0 on an OSM map. If empty, its node tagged origin, or else the mean of its nodes">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="vehicleCount" valueReference="400" causality="parameter" variability="fixed" description="How many vehicles drive themselves. -1 is a dozen, or none if there are actors or a replay">
      <Integer min="-1" max="100000" start="-1"/>
    </ScalarVariable>
    <ScalarVariable name="seed" valueReference="401" causality="parameter" variability="fixed" description="The seed of all random draws in the traffic">
      <Integer start="1"/>
    </ScalarVariable>
    <ScalarVariable name="truckShare" valueReference="402" causality="parameter" variability="fixed" description="The chance that a simulated vehicle is a truck">
      <Real unit="1" min="0" max="1" start="0.15"/>
    </ScalarVariable>
    <ScalarVariable name="speedFactor" valueReference="403" causality="parameter" variability="fixed" description="The factor on the speed at which every simulated driver likes to go">
      <Real unit="1" min="0.01" max="1.5" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="laneChanges" valueReference="404" causality="parameter" variability="fixed" description="Whether the simulated drivers change lanes">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="actors" valueReference="405" causality="parameter" variability="fixed" description="Scripted road users: a JSON list, or a file name">
      <String start="[]"/>
    </ScalarVariable>
    <ScalarVariable name="replay" valueReference="406" causality="parameter" variability="fixed" description="The file name of a track table or an OSI trace to play back, if any">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="replayStart" valueReference="407" causality="parameter" variability="fixed" description="The time in the replayed recording at which the simulation starts">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="replayOptions" valueReference="1601" causality="parameter" variability="fixed" description="How the replay is read: the flags that the sense command takes for that, such as --axes left-handed --column &apos;yaw=Course [deg]&apos;">
      <String start=""/>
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
    <ScalarVariable name="basePrecipitation" valueReference="411" causality="parameter" variability="fixed" description="The precipitation wherever the map gives none">
      <Real unit="%" min="0" max="100" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="precipitation" valueReference="412" causality="output" variability="continuous" initial="calculated" description="Rain or snow at the ego&apos;s position, from 0 to 100">
      <Real unit="%"/>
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
    <ScalarVariable name="hostId" valueReference="200" causality="parameter" variability="fixed" description="The id of the object that carries the sensors; left at its start, the ego carries them">
      <Integer start="-2147483648"/>
    </ScalarVariable>
    <ScalarVariable name="sensorId" valueReference="201" causality="parameter" variability="fixed" description="The sensor_id that the SensorView carries">
      <Integer min="0" start="0"/>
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
    <ScalarVariable name="mount.z" valueReference="181" causality="parameter" variability="fixed" description="The sensor&apos;s position, above the middle of the rear axle">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="mount.pitch" valueReference="182" causality="parameter" variability="fixed" description="The sensor&apos;s tilt, positive downward">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="mount.roll" valueReference="183" causality="parameter" variability="fixed" description="The sensor&apos;s turn about its axis, positive with its left side up">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="OSMPSensorViewOut.base.lo" valueReference="915" causality="output" variability="discrete" initial="exact" description="The SensorView of the whole world: the low 32 bits of its address">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorViewOut" role="base.lo" mime-type="application/x-open-simulation-interface; type=SensorView; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPSensorViewOut.base.hi" valueReference="916" causality="output" variability="discrete" initial="exact" description="The SensorView of the whole world: the high 32 bits of its address">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorViewOut" role="base.hi" mime-type="application/x-open-simulation-interface; type=SensorView; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="OSMPSensorViewOut.size" valueReference="917" causality="output" variability="discrete" initial="exact" description="The SensorView of the whole world: its length in bytes, or 0 for no message">
      <Integer start="0"/>
      <Annotations>
        <Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">
          <osmp:osmp-binary-variable name="OSMPSensorViewOut" role="size" mime-type="application/x-open-simulation-interface; type=SensorView; version=3.8.0"/>
        </Tool>
      </Annotations>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="16" dependencies=""/>
      <Unknown index="35" dependencies=""/>
      <Unknown index="36" dependencies=""/>
      <Unknown index="37" dependencies=""/>
    </Outputs>
    <InitialUnknowns>
      <Unknown index="16" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
