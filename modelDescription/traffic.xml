<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="traffic" guid="{59abc84e-2510-d749-a5d8-a1c95a462e45}" description="Drives cars and trucks on a map, runs scripted actors and replays recordings" version="0.1.0" license="MIT OR Apache-2.0" generationTool="sensorfmu 0.1.0" variableNamingConvention="structured" numberOfEventIndicators="0">
  <CoSimulation modelIdentifier="traffic" canHandleVariableCommunicationStepSize="true" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true"/>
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
    <ScalarVariable name="objectCount" valueReference="200" causality="output" variability="discrete" initial="calculated" description="The number of objects in the list objects.*">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="omittedCount" valueReference="201" causality="output" variability="discrete" initial="calculated" description="The number of objects for which the list has no slot. They are farther from the ego than all in it">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[1]" valueReference="100001" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[2]" valueReference="100002" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[3]" valueReference="100003" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[4]" valueReference="100004" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[5]" valueReference="100005" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[6]" valueReference="100006" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[7]" valueReference="100007" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[8]" valueReference="100008" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[9]" valueReference="100009" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[10]" valueReference="100010" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[11]" valueReference="100011" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[12]" valueReference="100012" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[13]" valueReference="100013" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[14]" valueReference="100014" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[15]" valueReference="100015" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[16]" valueReference="100016" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[17]" valueReference="100017" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[18]" valueReference="100018" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[19]" valueReference="100019" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[20]" valueReference="100020" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[21]" valueReference="100021" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[22]" valueReference="100022" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[23]" valueReference="100023" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[24]" valueReference="100024" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[25]" valueReference="100025" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[26]" valueReference="100026" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[27]" valueReference="100027" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[28]" valueReference="100028" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[29]" valueReference="100029" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[30]" valueReference="100030" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[31]" valueReference="100031" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[32]" valueReference="100032" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[33]" valueReference="100033" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[34]" valueReference="100034" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[35]" valueReference="100035" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[36]" valueReference="100036" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[37]" valueReference="100037" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[38]" valueReference="100038" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[39]" valueReference="100039" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[40]" valueReference="100040" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[41]" valueReference="100041" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[42]" valueReference="100042" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[43]" valueReference="100043" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[44]" valueReference="100044" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[45]" valueReference="100045" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[46]" valueReference="100046" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[47]" valueReference="100047" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[48]" valueReference="100048" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[49]" valueReference="100049" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[50]" valueReference="100050" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[51]" valueReference="100051" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[52]" valueReference="100052" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[53]" valueReference="100053" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[54]" valueReference="100054" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[55]" valueReference="100055" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[56]" valueReference="100056" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[57]" valueReference="100057" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[58]" valueReference="100058" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[59]" valueReference="100059" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[60]" valueReference="100060" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[61]" valueReference="100061" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[62]" valueReference="100062" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[63]" valueReference="100063" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[64]" valueReference="100064" causality="output" variability="discrete" initial="calculated" description="Whether this slot of the object list is used: 0 for an empty slot, anything else for an object">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[1]" valueReference="200001" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[2]" valueReference="200002" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[3]" valueReference="200003" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[4]" valueReference="200004" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[5]" valueReference="200005" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[6]" valueReference="200006" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[7]" valueReference="200007" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[8]" valueReference="200008" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[9]" valueReference="200009" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[10]" valueReference="200010" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[11]" valueReference="200011" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[12]" valueReference="200012" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[13]" valueReference="200013" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[14]" valueReference="200014" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[15]" valueReference="200015" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[16]" valueReference="200016" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[17]" valueReference="200017" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[18]" valueReference="200018" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[19]" valueReference="200019" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[20]" valueReference="200020" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[21]" valueReference="200021" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[22]" valueReference="200022" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[23]" valueReference="200023" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[24]" valueReference="200024" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[25]" valueReference="200025" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[26]" valueReference="200026" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[27]" valueReference="200027" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[28]" valueReference="200028" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[29]" valueReference="200029" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[30]" valueReference="200030" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[31]" valueReference="200031" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[32]" valueReference="200032" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[33]" valueReference="200033" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[34]" valueReference="200034" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[35]" valueReference="200035" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[36]" valueReference="200036" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[37]" valueReference="200037" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[38]" valueReference="200038" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[39]" valueReference="200039" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[40]" valueReference="200040" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[41]" valueReference="200041" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[42]" valueReference="200042" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[43]" valueReference="200043" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[44]" valueReference="200044" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[45]" valueReference="200045" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[46]" valueReference="200046" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[47]" valueReference="200047" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[48]" valueReference="200048" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[49]" valueReference="200049" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[50]" valueReference="200050" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[51]" valueReference="200051" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[52]" valueReference="200052" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[53]" valueReference="200053" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[54]" valueReference="200054" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[55]" valueReference="200055" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[56]" valueReference="200056" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[57]" valueReference="200057" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[58]" valueReference="200058" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[59]" valueReference="200059" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[60]" valueReference="200060" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[61]" valueReference="200061" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[62]" valueReference="200062" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[63]" valueReference="200063" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[64]" valueReference="200064" causality="output" variability="discrete" initial="calculated" description="The object&apos;s id: any number that no other object has">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[1]" valueReference="300001" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[2]" valueReference="300002" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[3]" valueReference="300003" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[4]" valueReference="300004" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[5]" valueReference="300005" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[6]" valueReference="300006" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[7]" valueReference="300007" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[8]" valueReference="300008" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[9]" valueReference="300009" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[10]" valueReference="300010" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[11]" valueReference="300011" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[12]" valueReference="300012" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[13]" valueReference="300013" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[14]" valueReference="300014" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[15]" valueReference="300015" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[16]" valueReference="300016" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[17]" valueReference="300017" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[18]" valueReference="300018" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[19]" valueReference="300019" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[20]" valueReference="300020" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[21]" valueReference="300021" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[22]" valueReference="300022" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[23]" valueReference="300023" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[24]" valueReference="300024" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[25]" valueReference="300025" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[26]" valueReference="300026" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[27]" valueReference="300027" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[28]" valueReference="300028" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[29]" valueReference="300029" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[30]" valueReference="300030" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[31]" valueReference="300031" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[32]" valueReference="300032" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[33]" valueReference="300033" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[34]" valueReference="300034" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[35]" valueReference="300035" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[36]" valueReference="300036" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[37]" valueReference="300037" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[38]" valueReference="300038" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[39]" valueReference="300039" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[40]" valueReference="300040" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[41]" valueReference="300041" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[42]" valueReference="300042" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[43]" valueReference="300043" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[44]" valueReference="300044" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[45]" valueReference="300045" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[46]" valueReference="300046" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[47]" valueReference="300047" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[48]" valueReference="300048" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[49]" valueReference="300049" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[50]" valueReference="300050" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[51]" valueReference="300051" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[52]" valueReference="300052" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[53]" valueReference="300053" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[54]" valueReference="300054" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[55]" valueReference="300055" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[56]" valueReference="300056" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[57]" valueReference="300057" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[58]" valueReference="300058" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[59]" valueReference="300059" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[60]" valueReference="300060" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[61]" valueReference="300061" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[62]" valueReference="300062" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[63]" valueReference="300063" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[64]" valueReference="300064" causality="output" variability="continuous" initial="calculated" description="The x of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[1]" valueReference="400001" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[2]" valueReference="400002" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[3]" valueReference="400003" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[4]" valueReference="400004" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[5]" valueReference="400005" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[6]" valueReference="400006" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[7]" valueReference="400007" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[8]" valueReference="400008" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[9]" valueReference="400009" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[10]" valueReference="400010" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[11]" valueReference="400011" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[12]" valueReference="400012" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[13]" valueReference="400013" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[14]" valueReference="400014" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[15]" valueReference="400015" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[16]" valueReference="400016" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[17]" valueReference="400017" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[18]" valueReference="400018" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[19]" valueReference="400019" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[20]" valueReference="400020" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[21]" valueReference="400021" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[22]" valueReference="400022" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[23]" valueReference="400023" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[24]" valueReference="400024" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[25]" valueReference="400025" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[26]" valueReference="400026" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[27]" valueReference="400027" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[28]" valueReference="400028" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[29]" valueReference="400029" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[30]" valueReference="400030" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[31]" valueReference="400031" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[32]" valueReference="400032" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[33]" valueReference="400033" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[34]" valueReference="400034" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[35]" valueReference="400035" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[36]" valueReference="400036" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[37]" valueReference="400037" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[38]" valueReference="400038" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[39]" valueReference="400039" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[40]" valueReference="400040" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[41]" valueReference="400041" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[42]" valueReference="400042" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[43]" valueReference="400043" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[44]" valueReference="400044" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[45]" valueReference="400045" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[46]" valueReference="400046" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[47]" valueReference="400047" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[48]" valueReference="400048" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[49]" valueReference="400049" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[50]" valueReference="400050" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[51]" valueReference="400051" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[52]" valueReference="400052" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[53]" valueReference="400053" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[54]" valueReference="400054" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[55]" valueReference="400055" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[56]" valueReference="400056" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[57]" valueReference="400057" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[58]" valueReference="400058" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[59]" valueReference="400059" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[60]" valueReference="400060" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[61]" valueReference="400061" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[62]" valueReference="400062" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[63]" valueReference="400063" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[64]" valueReference="400064" causality="output" variability="continuous" initial="calculated" description="The y of the centre of the object&apos;s box">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[1]" valueReference="500001" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[2]" valueReference="500002" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[3]" valueReference="500003" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[4]" valueReference="500004" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[5]" valueReference="500005" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[6]" valueReference="500006" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[7]" valueReference="500007" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[8]" valueReference="500008" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[9]" valueReference="500009" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[10]" valueReference="500010" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[11]" valueReference="500011" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[12]" valueReference="500012" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[13]" valueReference="500013" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[14]" valueReference="500014" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[15]" valueReference="500015" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[16]" valueReference="500016" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[17]" valueReference="500017" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[18]" valueReference="500018" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[19]" valueReference="500019" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[20]" valueReference="500020" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[21]" valueReference="500021" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[22]" valueReference="500022" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[23]" valueReference="500023" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[24]" valueReference="500024" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[25]" valueReference="500025" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[26]" valueReference="500026" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[27]" valueReference="500027" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[28]" valueReference="500028" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[29]" valueReference="500029" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[30]" valueReference="500030" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[31]" valueReference="500031" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[32]" valueReference="500032" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[33]" valueReference="500033" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[34]" valueReference="500034" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[35]" valueReference="500035" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[36]" valueReference="500036" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[37]" valueReference="500037" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[38]" valueReference="500038" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[39]" valueReference="500039" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[40]" valueReference="500040" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[41]" valueReference="500041" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[42]" valueReference="500042" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[43]" valueReference="500043" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[44]" valueReference="500044" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[45]" valueReference="500045" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[46]" valueReference="500046" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[47]" valueReference="500047" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[48]" valueReference="500048" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[49]" valueReference="500049" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[50]" valueReference="500050" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[51]" valueReference="500051" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[52]" valueReference="500052" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[53]" valueReference="500053" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[54]" valueReference="500054" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[55]" valueReference="500055" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[56]" valueReference="500056" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[57]" valueReference="500057" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[58]" valueReference="500058" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[59]" valueReference="500059" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[60]" valueReference="500060" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[61]" valueReference="500061" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[62]" valueReference="500062" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[63]" valueReference="500063" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[64]" valueReference="500064" causality="output" variability="continuous" initial="calculated" description="The heading of the object&apos;s box">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[1]" valueReference="600001" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[2]" valueReference="600002" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[3]" valueReference="600003" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[4]" valueReference="600004" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[5]" valueReference="600005" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[6]" valueReference="600006" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[7]" valueReference="600007" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[8]" valueReference="600008" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[9]" valueReference="600009" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[10]" valueReference="600010" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[11]" valueReference="600011" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[12]" valueReference="600012" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[13]" valueReference="600013" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[14]" valueReference="600014" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[15]" valueReference="600015" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[16]" valueReference="600016" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[17]" valueReference="600017" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[18]" valueReference="600018" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[19]" valueReference="600019" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[20]" valueReference="600020" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[21]" valueReference="600021" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[22]" valueReference="600022" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[23]" valueReference="600023" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[24]" valueReference="600024" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[25]" valueReference="600025" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[26]" valueReference="600026" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[27]" valueReference="600027" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[28]" valueReference="600028" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[29]" valueReference="600029" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[30]" valueReference="600030" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[31]" valueReference="600031" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[32]" valueReference="600032" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[33]" valueReference="600033" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[34]" valueReference="600034" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[35]" valueReference="600035" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[36]" valueReference="600036" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[37]" valueReference="600037" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[38]" valueReference="600038" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[39]" valueReference="600039" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[40]" valueReference="600040" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[41]" valueReference="600041" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[42]" valueReference="600042" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[43]" valueReference="600043" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[44]" valueReference="600044" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[45]" valueReference="600045" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[46]" valueReference="600046" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[47]" valueReference="600047" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[48]" valueReference="600048" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[49]" valueReference="600049" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[50]" valueReference="600050" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[51]" valueReference="600051" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[52]" valueReference="600052" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[53]" valueReference="600053" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[54]" valueReference="600054" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[55]" valueReference="600055" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[56]" valueReference="600056" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[57]" valueReference="600057" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[58]" valueReference="600058" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[59]" valueReference="600059" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[60]" valueReference="600060" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[61]" valueReference="600061" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[62]" valueReference="600062" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[63]" valueReference="600063" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[64]" valueReference="600064" causality="output" variability="continuous" initial="calculated" description="The length of the object&apos;s box. With 0, the object is a disc">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[1]" valueReference="700001" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[2]" valueReference="700002" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[3]" valueReference="700003" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[4]" valueReference="700004" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[5]" valueReference="700005" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[6]" valueReference="700006" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[7]" valueReference="700007" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[8]" valueReference="700008" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[9]" valueReference="700009" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[10]" valueReference="700010" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[11]" valueReference="700011" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[12]" valueReference="700012" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[13]" valueReference="700013" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[14]" valueReference="700014" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[15]" valueReference="700015" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[16]" valueReference="700016" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[17]" valueReference="700017" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[18]" valueReference="700018" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[19]" valueReference="700019" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[20]" valueReference="700020" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[21]" valueReference="700021" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[22]" valueReference="700022" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[23]" valueReference="700023" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[24]" valueReference="700024" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[25]" valueReference="700025" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[26]" valueReference="700026" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[27]" valueReference="700027" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[28]" valueReference="700028" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[29]" valueReference="700029" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[30]" valueReference="700030" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[31]" valueReference="700031" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[32]" valueReference="700032" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[33]" valueReference="700033" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[34]" valueReference="700034" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[35]" valueReference="700035" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[36]" valueReference="700036" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[37]" valueReference="700037" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[38]" valueReference="700038" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[39]" valueReference="700039" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[40]" valueReference="700040" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[41]" valueReference="700041" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[42]" valueReference="700042" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[43]" valueReference="700043" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[44]" valueReference="700044" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[45]" valueReference="700045" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[46]" valueReference="700046" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[47]" valueReference="700047" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[48]" valueReference="700048" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[49]" valueReference="700049" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[50]" valueReference="700050" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[51]" valueReference="700051" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[52]" valueReference="700052" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[53]" valueReference="700053" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[54]" valueReference="700054" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[55]" valueReference="700055" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[56]" valueReference="700056" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[57]" valueReference="700057" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[58]" valueReference="700058" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[59]" valueReference="700059" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[60]" valueReference="700060" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[61]" valueReference="700061" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[62]" valueReference="700062" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[63]" valueReference="700063" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[64]" valueReference="700064" causality="output" variability="continuous" initial="calculated" description="The width of the object&apos;s box. With no length and no width, the object is a point">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[1]" valueReference="800001" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[2]" valueReference="800002" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[3]" valueReference="800003" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[4]" valueReference="800004" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[5]" valueReference="800005" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[6]" valueReference="800006" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[7]" valueReference="800007" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[8]" valueReference="800008" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[9]" valueReference="800009" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[10]" valueReference="800010" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[11]" valueReference="800011" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[12]" valueReference="800012" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[13]" valueReference="800013" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[14]" valueReference="800014" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[15]" valueReference="800015" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[16]" valueReference="800016" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[17]" valueReference="800017" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[18]" valueReference="800018" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[19]" valueReference="800019" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[20]" valueReference="800020" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[21]" valueReference="800021" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[22]" valueReference="800022" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[23]" valueReference="800023" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[24]" valueReference="800024" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[25]" valueReference="800025" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[26]" valueReference="800026" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[27]" valueReference="800027" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[28]" valueReference="800028" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[29]" valueReference="800029" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[30]" valueReference="800030" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[31]" valueReference="800031" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[32]" valueReference="800032" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[33]" valueReference="800033" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[34]" valueReference="800034" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[35]" valueReference="800035" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[36]" valueReference="800036" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[37]" valueReference="800037" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[38]" valueReference="800038" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[39]" valueReference="800039" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[40]" valueReference="800040" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[41]" valueReference="800041" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[42]" valueReference="800042" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[43]" valueReference="800043" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[44]" valueReference="800044" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[45]" valueReference="800045" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[46]" valueReference="800046" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[47]" valueReference="800047" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[48]" valueReference="800048" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[49]" valueReference="800049" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[50]" valueReference="800050" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[51]" valueReference="800051" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[52]" valueReference="800052" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[53]" valueReference="800053" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[54]" valueReference="800054" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[55]" valueReference="800055" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[56]" valueReference="800056" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[57]" valueReference="800057" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[58]" valueReference="800058" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[59]" valueReference="800059" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[60]" valueReference="800060" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[61]" valueReference="800061" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[62]" valueReference="800062" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[63]" valueReference="800063" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[64]" valueReference="800064" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s x axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[1]" valueReference="900001" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[2]" valueReference="900002" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[3]" valueReference="900003" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[4]" valueReference="900004" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[5]" valueReference="900005" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[6]" valueReference="900006" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[7]" valueReference="900007" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[8]" valueReference="900008" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[9]" valueReference="900009" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[10]" valueReference="900010" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[11]" valueReference="900011" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[12]" valueReference="900012" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[13]" valueReference="900013" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[14]" valueReference="900014" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[15]" valueReference="900015" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[16]" valueReference="900016" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[17]" valueReference="900017" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[18]" valueReference="900018" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[19]" valueReference="900019" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[20]" valueReference="900020" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[21]" valueReference="900021" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[22]" valueReference="900022" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[23]" valueReference="900023" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[24]" valueReference="900024" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[25]" valueReference="900025" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[26]" valueReference="900026" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[27]" valueReference="900027" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[28]" valueReference="900028" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[29]" valueReference="900029" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[30]" valueReference="900030" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[31]" valueReference="900031" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[32]" valueReference="900032" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[33]" valueReference="900033" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[34]" valueReference="900034" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[35]" valueReference="900035" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[36]" valueReference="900036" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[37]" valueReference="900037" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[38]" valueReference="900038" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[39]" valueReference="900039" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[40]" valueReference="900040" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[41]" valueReference="900041" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[42]" valueReference="900042" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[43]" valueReference="900043" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[44]" valueReference="900044" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[45]" valueReference="900045" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[46]" valueReference="900046" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[47]" valueReference="900047" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[48]" valueReference="900048" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[49]" valueReference="900049" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[50]" valueReference="900050" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[51]" valueReference="900051" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[52]" valueReference="900052" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[53]" valueReference="900053" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[54]" valueReference="900054" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[55]" valueReference="900055" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[56]" valueReference="900056" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[57]" valueReference="900057" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[58]" valueReference="900058" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[59]" valueReference="900059" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[60]" valueReference="900060" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[61]" valueReference="900061" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[62]" valueReference="900062" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[63]" valueReference="900063" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[64]" valueReference="900064" causality="output" variability="continuous" initial="calculated" description="The object&apos;s velocity over ground, along the list&apos;s y axis">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[1]" valueReference="1000001" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[2]" valueReference="1000002" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[3]" valueReference="1000003" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[4]" valueReference="1000004" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[5]" valueReference="1000005" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[6]" valueReference="1000006" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[7]" valueReference="1000007" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[8]" valueReference="1000008" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[9]" valueReference="1000009" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[10]" valueReference="1000010" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[11]" valueReference="1000011" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[12]" valueReference="1000012" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[13]" valueReference="1000013" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[14]" valueReference="1000014" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[15]" valueReference="1000015" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[16]" valueReference="1000016" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[17]" valueReference="1000017" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[18]" valueReference="1000018" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[19]" valueReference="1000019" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[20]" valueReference="1000020" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[21]" valueReference="1000021" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[22]" valueReference="1000022" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[23]" valueReference="1000023" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[24]" valueReference="1000024" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[25]" valueReference="1000025" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[26]" valueReference="1000026" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[27]" valueReference="1000027" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[28]" valueReference="1000028" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[29]" valueReference="1000029" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[30]" valueReference="1000030" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[31]" valueReference="1000031" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[32]" valueReference="1000032" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[33]" valueReference="1000033" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[34]" valueReference="1000034" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[35]" valueReference="1000035" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[36]" valueReference="1000036" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[37]" valueReference="1000037" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[38]" valueReference="1000038" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[39]" valueReference="1000039" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[40]" valueReference="1000040" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[41]" valueReference="1000041" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[42]" valueReference="1000042" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[43]" valueReference="1000043" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[44]" valueReference="1000044" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[45]" valueReference="1000045" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[46]" valueReference="1000046" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[47]" valueReference="1000047" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[48]" valueReference="1000048" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[49]" valueReference="1000049" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[50]" valueReference="1000050" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[51]" valueReference="1000051" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[52]" valueReference="1000052" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[53]" valueReference="1000053" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[54]" valueReference="1000054" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[55]" valueReference="1000055" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[56]" valueReference="1000056" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[57]" valueReference="1000057" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[58]" valueReference="1000058" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[59]" valueReference="1000059" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[60]" valueReference="1000060" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[61]" valueReference="1000061" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[62]" valueReference="1000062" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[63]" valueReference="1000063" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[64]" valueReference="1000064" causality="output" variability="discrete" initial="calculated" description="The object&apos;s class: 0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[1]" valueReference="1100001" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[2]" valueReference="1100002" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[3]" valueReference="1100003" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[4]" valueReference="1100004" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[5]" valueReference="1100005" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[6]" valueReference="1100006" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[7]" valueReference="1100007" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[8]" valueReference="1100008" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[9]" valueReference="1100009" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[10]" valueReference="1100010" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[11]" valueReference="1100011" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[12]" valueReference="1100012" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[13]" valueReference="1100013" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[14]" valueReference="1100014" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[15]" valueReference="1100015" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[16]" valueReference="1100016" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[17]" valueReference="1100017" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[18]" valueReference="1100018" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[19]" valueReference="1100019" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[20]" valueReference="1100020" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[21]" valueReference="1100021" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[22]" valueReference="1100022" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[23]" valueReference="1100023" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[24]" valueReference="1100024" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[25]" valueReference="1100025" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[26]" valueReference="1100026" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[27]" valueReference="1100027" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[28]" valueReference="1100028" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[29]" valueReference="1100029" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[30]" valueReference="1100030" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[31]" valueReference="1100031" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[32]" valueReference="1100032" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[33]" valueReference="1100033" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[34]" valueReference="1100034" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[35]" valueReference="1100035" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[36]" valueReference="1100036" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[37]" valueReference="1100037" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[38]" valueReference="1100038" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[39]" valueReference="1100039" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[40]" valueReference="1100040" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[41]" valueReference="1100041" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[42]" valueReference="1100042" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[43]" valueReference="1100043" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[44]" valueReference="1100044" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[45]" valueReference="1100045" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[46]" valueReference="1100046" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[47]" valueReference="1100047" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[48]" valueReference="1100048" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[49]" valueReference="1100049" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[50]" valueReference="1100050" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[51]" valueReference="1100051" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[52]" valueReference="1100052" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[53]" valueReference="1100053" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[54]" valueReference="1100054" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[55]" valueReference="1100055" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[56]" valueReference="1100056" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[57]" valueReference="1100057" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[58]" valueReference="1100058" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[59]" valueReference="1100059" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[60]" valueReference="1100060" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[61]" valueReference="1100061" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[62]" valueReference="1100062" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[63]" valueReference="1100063" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[64]" valueReference="1100064" causality="output" variability="discrete" initial="calculated" description="The object&apos;s brake lights: 0 unknown, 1 off, 2 on">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[1]" valueReference="1200001" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[2]" valueReference="1200002" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[3]" valueReference="1200003" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[4]" valueReference="1200004" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[5]" valueReference="1200005" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[6]" valueReference="1200006" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[7]" valueReference="1200007" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[8]" valueReference="1200008" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[9]" valueReference="1200009" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[10]" valueReference="1200010" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[11]" valueReference="1200011" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[12]" valueReference="1200012" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[13]" valueReference="1200013" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[14]" valueReference="1200014" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[15]" valueReference="1200015" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[16]" valueReference="1200016" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[17]" valueReference="1200017" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[18]" valueReference="1200018" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[19]" valueReference="1200019" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[20]" valueReference="1200020" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[21]" valueReference="1200021" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[22]" valueReference="1200022" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[23]" valueReference="1200023" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[24]" valueReference="1200024" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[25]" valueReference="1200025" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[26]" valueReference="1200026" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[27]" valueReference="1200027" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[28]" valueReference="1200028" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[29]" valueReference="1200029" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[30]" valueReference="1200030" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[31]" valueReference="1200031" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[32]" valueReference="1200032" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[33]" valueReference="1200033" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[34]" valueReference="1200034" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[35]" valueReference="1200035" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[36]" valueReference="1200036" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[37]" valueReference="1200037" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[38]" valueReference="1200038" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[39]" valueReference="1200039" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[40]" valueReference="1200040" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[41]" valueReference="1200041" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[42]" valueReference="1200042" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[43]" valueReference="1200043" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[44]" valueReference="1200044" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[45]" valueReference="1200045" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[46]" valueReference="1200046" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[47]" valueReference="1200047" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[48]" valueReference="1200048" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[49]" valueReference="1200049" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[50]" valueReference="1200050" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[51]" valueReference="1200051" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[52]" valueReference="1200052" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[53]" valueReference="1200053" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[54]" valueReference="1200054" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[55]" valueReference="1200055" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[56]" valueReference="1200056" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[57]" valueReference="1200057" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[58]" valueReference="1200058" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[59]" valueReference="1200059" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[60]" valueReference="1200060" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[61]" valueReference="1200061" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[62]" valueReference="1200062" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[63]" valueReference="1200063" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.z[64]" valueReference="1200064" causality="output" variability="continuous" initial="calculated" description="The height of the box&apos;s centre, in the list&apos;s axes. It counts only where objects.height is given">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[1]" valueReference="1300001" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[2]" valueReference="1300002" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[3]" valueReference="1300003" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[4]" valueReference="1300004" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[5]" valueReference="1300005" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[6]" valueReference="1300006" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[7]" valueReference="1300007" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[8]" valueReference="1300008" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[9]" valueReference="1300009" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[10]" valueReference="1300010" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[11]" valueReference="1300011" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[12]" valueReference="1300012" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[13]" valueReference="1300013" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[14]" valueReference="1300014" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[15]" valueReference="1300015" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[16]" valueReference="1300016" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[17]" valueReference="1300017" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[18]" valueReference="1300018" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[19]" valueReference="1300019" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[20]" valueReference="1300020" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[21]" valueReference="1300021" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[22]" valueReference="1300022" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[23]" valueReference="1300023" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[24]" valueReference="1300024" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[25]" valueReference="1300025" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[26]" valueReference="1300026" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[27]" valueReference="1300027" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[28]" valueReference="1300028" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[29]" valueReference="1300029" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[30]" valueReference="1300030" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[31]" valueReference="1300031" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[32]" valueReference="1300032" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[33]" valueReference="1300033" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[34]" valueReference="1300034" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[35]" valueReference="1300035" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[36]" valueReference="1300036" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[37]" valueReference="1300037" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[38]" valueReference="1300038" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[39]" valueReference="1300039" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[40]" valueReference="1300040" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[41]" valueReference="1300041" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[42]" valueReference="1300042" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[43]" valueReference="1300043" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[44]" valueReference="1300044" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[45]" valueReference="1300045" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[46]" valueReference="1300046" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[47]" valueReference="1300047" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[48]" valueReference="1300048" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[49]" valueReference="1300049" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[50]" valueReference="1300050" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[51]" valueReference="1300051" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[52]" valueReference="1300052" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[53]" valueReference="1300053" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[54]" valueReference="1300054" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[55]" valueReference="1300055" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[56]" valueReference="1300056" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[57]" valueReference="1300057" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[58]" valueReference="1300058" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[59]" valueReference="1300059" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[60]" valueReference="1300060" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[61]" valueReference="1300061" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[62]" valueReference="1300062" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[63]" valueReference="1300063" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="objects.height[64]" valueReference="1300064" causality="output" variability="continuous" initial="calculated" description="The height of the box. With 0, it is as tall as is usual for its class, and stands on the vehicle&apos;s ground">
      <Real unit="m"/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="16" dependencies=""/>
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
      <Unknown index="41" dependencies=""/>
      <Unknown index="42" dependencies=""/>
      <Unknown index="43" dependencies=""/>
      <Unknown index="44" dependencies=""/>
      <Unknown index="45" dependencies=""/>
      <Unknown index="46" dependencies=""/>
      <Unknown index="47" dependencies=""/>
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
      <Unknown index="61" dependencies=""/>
      <Unknown index="62" dependencies=""/>
      <Unknown index="63" dependencies=""/>
      <Unknown index="64" dependencies=""/>
      <Unknown index="65" dependencies=""/>
      <Unknown index="66" dependencies=""/>
      <Unknown index="67" dependencies=""/>
      <Unknown index="68" dependencies=""/>
      <Unknown index="69" dependencies=""/>
      <Unknown index="70" dependencies=""/>
      <Unknown index="71" dependencies=""/>
      <Unknown index="72" dependencies=""/>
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
      <Unknown index="86" dependencies=""/>
      <Unknown index="87" dependencies=""/>
      <Unknown index="88" dependencies=""/>
      <Unknown index="89" dependencies=""/>
      <Unknown index="90" dependencies=""/>
      <Unknown index="91" dependencies=""/>
      <Unknown index="92" dependencies=""/>
      <Unknown index="93" dependencies=""/>
      <Unknown index="94" dependencies=""/>
      <Unknown index="95" dependencies=""/>
      <Unknown index="96" dependencies=""/>
      <Unknown index="97" dependencies=""/>
      <Unknown index="98" dependencies=""/>
      <Unknown index="99" dependencies=""/>
      <Unknown index="100" dependencies=""/>
      <Unknown index="101" dependencies=""/>
      <Unknown index="102" dependencies=""/>
      <Unknown index="103" dependencies=""/>
      <Unknown index="104" dependencies=""/>
      <Unknown index="105" dependencies=""/>
      <Unknown index="106" dependencies=""/>
      <Unknown index="107" dependencies=""/>
      <Unknown index="108" dependencies=""/>
      <Unknown index="109" dependencies=""/>
      <Unknown index="110" dependencies=""/>
      <Unknown index="111" dependencies=""/>
      <Unknown index="112" dependencies=""/>
      <Unknown index="113" dependencies=""/>
      <Unknown index="114" dependencies=""/>
      <Unknown index="115" dependencies=""/>
      <Unknown index="116" dependencies=""/>
      <Unknown index="117" dependencies=""/>
      <Unknown index="118" dependencies=""/>
      <Unknown index="119" dependencies=""/>
      <Unknown index="120" dependencies=""/>
      <Unknown index="121" dependencies=""/>
      <Unknown index="122" dependencies=""/>
      <Unknown index="123" dependencies=""/>
      <Unknown index="124" dependencies=""/>
      <Unknown index="125" dependencies=""/>
      <Unknown index="126" dependencies=""/>
      <Unknown index="127" dependencies=""/>
      <Unknown index="128" dependencies=""/>
      <Unknown index="129" dependencies=""/>
      <Unknown index="130" dependencies=""/>
      <Unknown index="131" dependencies=""/>
      <Unknown index="132" dependencies=""/>
      <Unknown index="133" dependencies=""/>
      <Unknown index="134" dependencies=""/>
      <Unknown index="135" dependencies=""/>
      <Unknown index="136" dependencies=""/>
      <Unknown index="137" dependencies=""/>
      <Unknown index="138" dependencies=""/>
      <Unknown index="139" dependencies=""/>
      <Unknown index="140" dependencies=""/>
      <Unknown index="141" dependencies=""/>
      <Unknown index="142" dependencies=""/>
      <Unknown index="143" dependencies=""/>
      <Unknown index="144" dependencies=""/>
      <Unknown index="145" dependencies=""/>
      <Unknown index="146" dependencies=""/>
      <Unknown index="147" dependencies=""/>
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
      <Unknown index="161" dependencies=""/>
      <Unknown index="162" dependencies=""/>
      <Unknown index="163" dependencies=""/>
      <Unknown index="164" dependencies=""/>
      <Unknown index="165" dependencies=""/>
      <Unknown index="166" dependencies=""/>
      <Unknown index="167" dependencies=""/>
      <Unknown index="168" dependencies=""/>
      <Unknown index="169" dependencies=""/>
      <Unknown index="170" dependencies=""/>
      <Unknown index="171" dependencies=""/>
      <Unknown index="172" dependencies=""/>
      <Unknown index="173" dependencies=""/>
      <Unknown index="174" dependencies=""/>
      <Unknown index="175" dependencies=""/>
      <Unknown index="176" dependencies=""/>
      <Unknown index="177" dependencies=""/>
      <Unknown index="178" dependencies=""/>
      <Unknown index="179" dependencies=""/>
      <Unknown index="180" dependencies=""/>
      <Unknown index="181" dependencies=""/>
      <Unknown index="182" dependencies=""/>
      <Unknown index="183" dependencies=""/>
      <Unknown index="184" dependencies=""/>
      <Unknown index="185" dependencies=""/>
      <Unknown index="186" dependencies=""/>
      <Unknown index="187" dependencies=""/>
      <Unknown index="188" dependencies=""/>
      <Unknown index="189" dependencies=""/>
      <Unknown index="190" dependencies=""/>
      <Unknown index="191" dependencies=""/>
      <Unknown index="192" dependencies=""/>
      <Unknown index="193" dependencies=""/>
      <Unknown index="194" dependencies=""/>
      <Unknown index="195" dependencies=""/>
      <Unknown index="196" dependencies=""/>
      <Unknown index="197" dependencies=""/>
      <Unknown index="198" dependencies=""/>
      <Unknown index="199" dependencies=""/>
      <Unknown index="200" dependencies=""/>
      <Unknown index="201" dependencies=""/>
      <Unknown index="202" dependencies=""/>
      <Unknown index="203" dependencies=""/>
      <Unknown index="204" dependencies=""/>
      <Unknown index="205" dependencies=""/>
      <Unknown index="206" dependencies=""/>
      <Unknown index="207" dependencies=""/>
      <Unknown index="208" dependencies=""/>
      <Unknown index="209" dependencies=""/>
      <Unknown index="210" dependencies=""/>
      <Unknown index="211" dependencies=""/>
      <Unknown index="212" dependencies=""/>
      <Unknown index="213" dependencies=""/>
      <Unknown index="214" dependencies=""/>
      <Unknown index="215" dependencies=""/>
      <Unknown index="216" dependencies=""/>
      <Unknown index="217" dependencies=""/>
      <Unknown index="218" dependencies=""/>
      <Unknown index="219" dependencies=""/>
      <Unknown index="220" dependencies=""/>
      <Unknown index="221" dependencies=""/>
      <Unknown index="222" dependencies=""/>
      <Unknown index="223" dependencies=""/>
      <Unknown index="224" dependencies=""/>
      <Unknown index="225" dependencies=""/>
      <Unknown index="226" dependencies=""/>
      <Unknown index="227" dependencies=""/>
      <Unknown index="228" dependencies=""/>
      <Unknown index="229" dependencies=""/>
      <Unknown index="230" dependencies=""/>
      <Unknown index="231" dependencies=""/>
      <Unknown index="232" dependencies=""/>
      <Unknown index="233" dependencies=""/>
      <Unknown index="234" dependencies=""/>
      <Unknown index="235" dependencies=""/>
      <Unknown index="236" dependencies=""/>
      <Unknown index="237" dependencies=""/>
      <Unknown index="238" dependencies=""/>
      <Unknown index="239" dependencies=""/>
      <Unknown index="240" dependencies=""/>
      <Unknown index="241" dependencies=""/>
      <Unknown index="242" dependencies=""/>
      <Unknown index="243" dependencies=""/>
      <Unknown index="244" dependencies=""/>
      <Unknown index="245" dependencies=""/>
      <Unknown index="246" dependencies=""/>
      <Unknown index="247" dependencies=""/>
      <Unknown index="248" dependencies=""/>
      <Unknown index="249" dependencies=""/>
      <Unknown index="250" dependencies=""/>
      <Unknown index="251" dependencies=""/>
      <Unknown index="252" dependencies=""/>
      <Unknown index="253" dependencies=""/>
      <Unknown index="254" dependencies=""/>
      <Unknown index="255" dependencies=""/>
      <Unknown index="256" dependencies=""/>
      <Unknown index="257" dependencies=""/>
      <Unknown index="258" dependencies=""/>
      <Unknown index="259" dependencies=""/>
      <Unknown index="260" dependencies=""/>
      <Unknown index="261" dependencies=""/>
      <Unknown index="262" dependencies=""/>
      <Unknown index="263" dependencies=""/>
      <Unknown index="264" dependencies=""/>
      <Unknown index="265" dependencies=""/>
      <Unknown index="266" dependencies=""/>
      <Unknown index="267" dependencies=""/>
      <Unknown index="268" dependencies=""/>
      <Unknown index="269" dependencies=""/>
      <Unknown index="270" dependencies=""/>
      <Unknown index="271" dependencies=""/>
      <Unknown index="272" dependencies=""/>
      <Unknown index="273" dependencies=""/>
      <Unknown index="274" dependencies=""/>
      <Unknown index="275" dependencies=""/>
      <Unknown index="276" dependencies=""/>
      <Unknown index="277" dependencies=""/>
      <Unknown index="278" dependencies=""/>
      <Unknown index="279" dependencies=""/>
      <Unknown index="280" dependencies=""/>
      <Unknown index="281" dependencies=""/>
      <Unknown index="282" dependencies=""/>
      <Unknown index="283" dependencies=""/>
      <Unknown index="284" dependencies=""/>
      <Unknown index="285" dependencies=""/>
      <Unknown index="286" dependencies=""/>
      <Unknown index="287" dependencies=""/>
      <Unknown index="288" dependencies=""/>
      <Unknown index="289" dependencies=""/>
      <Unknown index="290" dependencies=""/>
      <Unknown index="291" dependencies=""/>
      <Unknown index="292" dependencies=""/>
      <Unknown index="293" dependencies=""/>
      <Unknown index="294" dependencies=""/>
      <Unknown index="295" dependencies=""/>
      <Unknown index="296" dependencies=""/>
      <Unknown index="297" dependencies=""/>
      <Unknown index="298" dependencies=""/>
      <Unknown index="299" dependencies=""/>
      <Unknown index="300" dependencies=""/>
      <Unknown index="301" dependencies=""/>
      <Unknown index="302" dependencies=""/>
      <Unknown index="303" dependencies=""/>
      <Unknown index="304" dependencies=""/>
      <Unknown index="305" dependencies=""/>
      <Unknown index="306" dependencies=""/>
      <Unknown index="307" dependencies=""/>
      <Unknown index="308" dependencies=""/>
      <Unknown index="309" dependencies=""/>
      <Unknown index="310" dependencies=""/>
      <Unknown index="311" dependencies=""/>
      <Unknown index="312" dependencies=""/>
      <Unknown index="313" dependencies=""/>
      <Unknown index="314" dependencies=""/>
      <Unknown index="315" dependencies=""/>
      <Unknown index="316" dependencies=""/>
      <Unknown index="317" dependencies=""/>
      <Unknown index="318" dependencies=""/>
      <Unknown index="319" dependencies=""/>
      <Unknown index="320" dependencies=""/>
      <Unknown index="321" dependencies=""/>
      <Unknown index="322" dependencies=""/>
      <Unknown index="323" dependencies=""/>
      <Unknown index="324" dependencies=""/>
      <Unknown index="325" dependencies=""/>
      <Unknown index="326" dependencies=""/>
      <Unknown index="327" dependencies=""/>
      <Unknown index="328" dependencies=""/>
      <Unknown index="329" dependencies=""/>
      <Unknown index="330" dependencies=""/>
      <Unknown index="331" dependencies=""/>
      <Unknown index="332" dependencies=""/>
      <Unknown index="333" dependencies=""/>
      <Unknown index="334" dependencies=""/>
      <Unknown index="335" dependencies=""/>
      <Unknown index="336" dependencies=""/>
      <Unknown index="337" dependencies=""/>
      <Unknown index="338" dependencies=""/>
      <Unknown index="339" dependencies=""/>
      <Unknown index="340" dependencies=""/>
      <Unknown index="341" dependencies=""/>
      <Unknown index="342" dependencies=""/>
      <Unknown index="343" dependencies=""/>
      <Unknown index="344" dependencies=""/>
      <Unknown index="345" dependencies=""/>
      <Unknown index="346" dependencies=""/>
      <Unknown index="347" dependencies=""/>
      <Unknown index="348" dependencies=""/>
      <Unknown index="349" dependencies=""/>
      <Unknown index="350" dependencies=""/>
      <Unknown index="351" dependencies=""/>
      <Unknown index="352" dependencies=""/>
      <Unknown index="353" dependencies=""/>
      <Unknown index="354" dependencies=""/>
      <Unknown index="355" dependencies=""/>
      <Unknown index="356" dependencies=""/>
      <Unknown index="357" dependencies=""/>
      <Unknown index="358" dependencies=""/>
      <Unknown index="359" dependencies=""/>
      <Unknown index="360" dependencies=""/>
      <Unknown index="361" dependencies=""/>
      <Unknown index="362" dependencies=""/>
      <Unknown index="363" dependencies=""/>
      <Unknown index="364" dependencies=""/>
      <Unknown index="365" dependencies=""/>
      <Unknown index="366" dependencies=""/>
      <Unknown index="367" dependencies=""/>
      <Unknown index="368" dependencies=""/>
      <Unknown index="369" dependencies=""/>
      <Unknown index="370" dependencies=""/>
      <Unknown index="371" dependencies=""/>
      <Unknown index="372" dependencies=""/>
      <Unknown index="373" dependencies=""/>
      <Unknown index="374" dependencies=""/>
      <Unknown index="375" dependencies=""/>
      <Unknown index="376" dependencies=""/>
      <Unknown index="377" dependencies=""/>
      <Unknown index="378" dependencies=""/>
      <Unknown index="379" dependencies=""/>
      <Unknown index="380" dependencies=""/>
      <Unknown index="381" dependencies=""/>
      <Unknown index="382" dependencies=""/>
      <Unknown index="383" dependencies=""/>
      <Unknown index="384" dependencies=""/>
      <Unknown index="385" dependencies=""/>
      <Unknown index="386" dependencies=""/>
      <Unknown index="387" dependencies=""/>
      <Unknown index="388" dependencies=""/>
      <Unknown index="389" dependencies=""/>
      <Unknown index="390" dependencies=""/>
      <Unknown index="391" dependencies=""/>
      <Unknown index="392" dependencies=""/>
      <Unknown index="393" dependencies=""/>
      <Unknown index="394" dependencies=""/>
      <Unknown index="395" dependencies=""/>
      <Unknown index="396" dependencies=""/>
      <Unknown index="397" dependencies=""/>
      <Unknown index="398" dependencies=""/>
      <Unknown index="399" dependencies=""/>
      <Unknown index="400" dependencies=""/>
      <Unknown index="401" dependencies=""/>
      <Unknown index="402" dependencies=""/>
      <Unknown index="403" dependencies=""/>
      <Unknown index="404" dependencies=""/>
      <Unknown index="405" dependencies=""/>
      <Unknown index="406" dependencies=""/>
      <Unknown index="407" dependencies=""/>
      <Unknown index="408" dependencies=""/>
      <Unknown index="409" dependencies=""/>
      <Unknown index="410" dependencies=""/>
      <Unknown index="411" dependencies=""/>
      <Unknown index="412" dependencies=""/>
      <Unknown index="413" dependencies=""/>
      <Unknown index="414" dependencies=""/>
      <Unknown index="415" dependencies=""/>
      <Unknown index="416" dependencies=""/>
      <Unknown index="417" dependencies=""/>
      <Unknown index="418" dependencies=""/>
      <Unknown index="419" dependencies=""/>
      <Unknown index="420" dependencies=""/>
      <Unknown index="421" dependencies=""/>
      <Unknown index="422" dependencies=""/>
      <Unknown index="423" dependencies=""/>
      <Unknown index="424" dependencies=""/>
      <Unknown index="425" dependencies=""/>
      <Unknown index="426" dependencies=""/>
      <Unknown index="427" dependencies=""/>
      <Unknown index="428" dependencies=""/>
      <Unknown index="429" dependencies=""/>
      <Unknown index="430" dependencies=""/>
      <Unknown index="431" dependencies=""/>
      <Unknown index="432" dependencies=""/>
      <Unknown index="433" dependencies=""/>
      <Unknown index="434" dependencies=""/>
      <Unknown index="435" dependencies=""/>
      <Unknown index="436" dependencies=""/>
      <Unknown index="437" dependencies=""/>
      <Unknown index="438" dependencies=""/>
      <Unknown index="439" dependencies=""/>
      <Unknown index="440" dependencies=""/>
      <Unknown index="441" dependencies=""/>
      <Unknown index="442" dependencies=""/>
      <Unknown index="443" dependencies=""/>
      <Unknown index="444" dependencies=""/>
      <Unknown index="445" dependencies=""/>
      <Unknown index="446" dependencies=""/>
      <Unknown index="447" dependencies=""/>
      <Unknown index="448" dependencies=""/>
      <Unknown index="449" dependencies=""/>
      <Unknown index="450" dependencies=""/>
      <Unknown index="451" dependencies=""/>
      <Unknown index="452" dependencies=""/>
      <Unknown index="453" dependencies=""/>
      <Unknown index="454" dependencies=""/>
      <Unknown index="455" dependencies=""/>
      <Unknown index="456" dependencies=""/>
      <Unknown index="457" dependencies=""/>
      <Unknown index="458" dependencies=""/>
      <Unknown index="459" dependencies=""/>
      <Unknown index="460" dependencies=""/>
      <Unknown index="461" dependencies=""/>
      <Unknown index="462" dependencies=""/>
      <Unknown index="463" dependencies=""/>
      <Unknown index="464" dependencies=""/>
      <Unknown index="465" dependencies=""/>
      <Unknown index="466" dependencies=""/>
      <Unknown index="467" dependencies=""/>
      <Unknown index="468" dependencies=""/>
      <Unknown index="469" dependencies=""/>
      <Unknown index="470" dependencies=""/>
      <Unknown index="471" dependencies=""/>
      <Unknown index="472" dependencies=""/>
      <Unknown index="473" dependencies=""/>
      <Unknown index="474" dependencies=""/>
      <Unknown index="475" dependencies=""/>
      <Unknown index="476" dependencies=""/>
      <Unknown index="477" dependencies=""/>
      <Unknown index="478" dependencies=""/>
      <Unknown index="479" dependencies=""/>
      <Unknown index="480" dependencies=""/>
      <Unknown index="481" dependencies=""/>
      <Unknown index="482" dependencies=""/>
      <Unknown index="483" dependencies=""/>
      <Unknown index="484" dependencies=""/>
      <Unknown index="485" dependencies=""/>
      <Unknown index="486" dependencies=""/>
      <Unknown index="487" dependencies=""/>
      <Unknown index="488" dependencies=""/>
      <Unknown index="489" dependencies=""/>
      <Unknown index="490" dependencies=""/>
      <Unknown index="491" dependencies=""/>
      <Unknown index="492" dependencies=""/>
      <Unknown index="493" dependencies=""/>
      <Unknown index="494" dependencies=""/>
      <Unknown index="495" dependencies=""/>
      <Unknown index="496" dependencies=""/>
      <Unknown index="497" dependencies=""/>
      <Unknown index="498" dependencies=""/>
      <Unknown index="499" dependencies=""/>
      <Unknown index="500" dependencies=""/>
      <Unknown index="501" dependencies=""/>
      <Unknown index="502" dependencies=""/>
      <Unknown index="503" dependencies=""/>
      <Unknown index="504" dependencies=""/>
      <Unknown index="505" dependencies=""/>
      <Unknown index="506" dependencies=""/>
      <Unknown index="507" dependencies=""/>
      <Unknown index="508" dependencies=""/>
      <Unknown index="509" dependencies=""/>
      <Unknown index="510" dependencies=""/>
      <Unknown index="511" dependencies=""/>
      <Unknown index="512" dependencies=""/>
      <Unknown index="513" dependencies=""/>
      <Unknown index="514" dependencies=""/>
      <Unknown index="515" dependencies=""/>
      <Unknown index="516" dependencies=""/>
      <Unknown index="517" dependencies=""/>
      <Unknown index="518" dependencies=""/>
      <Unknown index="519" dependencies=""/>
      <Unknown index="520" dependencies=""/>
      <Unknown index="521" dependencies=""/>
      <Unknown index="522" dependencies=""/>
      <Unknown index="523" dependencies=""/>
      <Unknown index="524" dependencies=""/>
      <Unknown index="525" dependencies=""/>
      <Unknown index="526" dependencies=""/>
      <Unknown index="527" dependencies=""/>
      <Unknown index="528" dependencies=""/>
      <Unknown index="529" dependencies=""/>
      <Unknown index="530" dependencies=""/>
      <Unknown index="531" dependencies=""/>
      <Unknown index="532" dependencies=""/>
      <Unknown index="533" dependencies=""/>
      <Unknown index="534" dependencies=""/>
      <Unknown index="535" dependencies=""/>
      <Unknown index="536" dependencies=""/>
      <Unknown index="537" dependencies=""/>
      <Unknown index="538" dependencies=""/>
      <Unknown index="539" dependencies=""/>
      <Unknown index="540" dependencies=""/>
      <Unknown index="541" dependencies=""/>
      <Unknown index="542" dependencies=""/>
      <Unknown index="543" dependencies=""/>
      <Unknown index="544" dependencies=""/>
      <Unknown index="545" dependencies=""/>
      <Unknown index="546" dependencies=""/>
      <Unknown index="547" dependencies=""/>
      <Unknown index="548" dependencies=""/>
      <Unknown index="549" dependencies=""/>
      <Unknown index="550" dependencies=""/>
      <Unknown index="551" dependencies=""/>
      <Unknown index="552" dependencies=""/>
      <Unknown index="553" dependencies=""/>
      <Unknown index="554" dependencies=""/>
      <Unknown index="555" dependencies=""/>
      <Unknown index="556" dependencies=""/>
      <Unknown index="557" dependencies=""/>
      <Unknown index="558" dependencies=""/>
      <Unknown index="559" dependencies=""/>
      <Unknown index="560" dependencies=""/>
      <Unknown index="561" dependencies=""/>
      <Unknown index="562" dependencies=""/>
      <Unknown index="563" dependencies=""/>
      <Unknown index="564" dependencies=""/>
      <Unknown index="565" dependencies=""/>
      <Unknown index="566" dependencies=""/>
      <Unknown index="567" dependencies=""/>
      <Unknown index="568" dependencies=""/>
      <Unknown index="569" dependencies=""/>
      <Unknown index="570" dependencies=""/>
      <Unknown index="571" dependencies=""/>
      <Unknown index="572" dependencies=""/>
      <Unknown index="573" dependencies=""/>
      <Unknown index="574" dependencies=""/>
      <Unknown index="575" dependencies=""/>
      <Unknown index="576" dependencies=""/>
      <Unknown index="577" dependencies=""/>
      <Unknown index="578" dependencies=""/>
      <Unknown index="579" dependencies=""/>
      <Unknown index="580" dependencies=""/>
      <Unknown index="581" dependencies=""/>
      <Unknown index="582" dependencies=""/>
      <Unknown index="583" dependencies=""/>
      <Unknown index="584" dependencies=""/>
      <Unknown index="585" dependencies=""/>
      <Unknown index="586" dependencies=""/>
      <Unknown index="587" dependencies=""/>
      <Unknown index="588" dependencies=""/>
      <Unknown index="589" dependencies=""/>
      <Unknown index="590" dependencies=""/>
      <Unknown index="591" dependencies=""/>
      <Unknown index="592" dependencies=""/>
      <Unknown index="593" dependencies=""/>
      <Unknown index="594" dependencies=""/>
      <Unknown index="595" dependencies=""/>
      <Unknown index="596" dependencies=""/>
      <Unknown index="597" dependencies=""/>
      <Unknown index="598" dependencies=""/>
      <Unknown index="599" dependencies=""/>
      <Unknown index="600" dependencies=""/>
      <Unknown index="601" dependencies=""/>
      <Unknown index="602" dependencies=""/>
      <Unknown index="603" dependencies=""/>
      <Unknown index="604" dependencies=""/>
      <Unknown index="605" dependencies=""/>
      <Unknown index="606" dependencies=""/>
      <Unknown index="607" dependencies=""/>
      <Unknown index="608" dependencies=""/>
      <Unknown index="609" dependencies=""/>
      <Unknown index="610" dependencies=""/>
      <Unknown index="611" dependencies=""/>
      <Unknown index="612" dependencies=""/>
      <Unknown index="613" dependencies=""/>
      <Unknown index="614" dependencies=""/>
      <Unknown index="615" dependencies=""/>
      <Unknown index="616" dependencies=""/>
      <Unknown index="617" dependencies=""/>
      <Unknown index="618" dependencies=""/>
      <Unknown index="619" dependencies=""/>
      <Unknown index="620" dependencies=""/>
      <Unknown index="621" dependencies=""/>
      <Unknown index="622" dependencies=""/>
      <Unknown index="623" dependencies=""/>
      <Unknown index="624" dependencies=""/>
      <Unknown index="625" dependencies=""/>
      <Unknown index="626" dependencies=""/>
      <Unknown index="627" dependencies=""/>
      <Unknown index="628" dependencies=""/>
      <Unknown index="629" dependencies=""/>
      <Unknown index="630" dependencies=""/>
      <Unknown index="631" dependencies=""/>
      <Unknown index="632" dependencies=""/>
      <Unknown index="633" dependencies=""/>
      <Unknown index="634" dependencies=""/>
      <Unknown index="635" dependencies=""/>
      <Unknown index="636" dependencies=""/>
      <Unknown index="637" dependencies=""/>
      <Unknown index="638" dependencies=""/>
      <Unknown index="639" dependencies=""/>
      <Unknown index="640" dependencies=""/>
      <Unknown index="641" dependencies=""/>
      <Unknown index="642" dependencies=""/>
      <Unknown index="643" dependencies=""/>
      <Unknown index="644" dependencies=""/>
      <Unknown index="645" dependencies=""/>
      <Unknown index="646" dependencies=""/>
      <Unknown index="647" dependencies=""/>
      <Unknown index="648" dependencies=""/>
      <Unknown index="649" dependencies=""/>
      <Unknown index="650" dependencies=""/>
      <Unknown index="651" dependencies=""/>
      <Unknown index="652" dependencies=""/>
      <Unknown index="653" dependencies=""/>
      <Unknown index="654" dependencies=""/>
      <Unknown index="655" dependencies=""/>
      <Unknown index="656" dependencies=""/>
      <Unknown index="657" dependencies=""/>
      <Unknown index="658" dependencies=""/>
      <Unknown index="659" dependencies=""/>
      <Unknown index="660" dependencies=""/>
      <Unknown index="661" dependencies=""/>
      <Unknown index="662" dependencies=""/>
      <Unknown index="663" dependencies=""/>
      <Unknown index="664" dependencies=""/>
      <Unknown index="665" dependencies=""/>
      <Unknown index="666" dependencies=""/>
      <Unknown index="667" dependencies=""/>
      <Unknown index="668" dependencies=""/>
      <Unknown index="669" dependencies=""/>
      <Unknown index="670" dependencies=""/>
      <Unknown index="671" dependencies=""/>
      <Unknown index="672" dependencies=""/>
      <Unknown index="673" dependencies=""/>
      <Unknown index="674" dependencies=""/>
      <Unknown index="675" dependencies=""/>
      <Unknown index="676" dependencies=""/>
      <Unknown index="677" dependencies=""/>
      <Unknown index="678" dependencies=""/>
      <Unknown index="679" dependencies=""/>
      <Unknown index="680" dependencies=""/>
      <Unknown index="681" dependencies=""/>
      <Unknown index="682" dependencies=""/>
      <Unknown index="683" dependencies=""/>
      <Unknown index="684" dependencies=""/>
      <Unknown index="685" dependencies=""/>
      <Unknown index="686" dependencies=""/>
      <Unknown index="687" dependencies=""/>
      <Unknown index="688" dependencies=""/>
      <Unknown index="689" dependencies=""/>
      <Unknown index="690" dependencies=""/>
      <Unknown index="691" dependencies=""/>
      <Unknown index="692" dependencies=""/>
      <Unknown index="693" dependencies=""/>
      <Unknown index="694" dependencies=""/>
      <Unknown index="695" dependencies=""/>
      <Unknown index="696" dependencies=""/>
      <Unknown index="697" dependencies=""/>
      <Unknown index="698" dependencies=""/>
      <Unknown index="699" dependencies=""/>
      <Unknown index="700" dependencies=""/>
      <Unknown index="701" dependencies=""/>
      <Unknown index="702" dependencies=""/>
      <Unknown index="703" dependencies=""/>
      <Unknown index="704" dependencies=""/>
      <Unknown index="705" dependencies=""/>
      <Unknown index="706" dependencies=""/>
      <Unknown index="707" dependencies=""/>
      <Unknown index="708" dependencies=""/>
      <Unknown index="709" dependencies=""/>
      <Unknown index="710" dependencies=""/>
      <Unknown index="711" dependencies=""/>
      <Unknown index="712" dependencies=""/>
      <Unknown index="713" dependencies=""/>
      <Unknown index="714" dependencies=""/>
      <Unknown index="715" dependencies=""/>
      <Unknown index="716" dependencies=""/>
      <Unknown index="717" dependencies=""/>
      <Unknown index="718" dependencies=""/>
      <Unknown index="719" dependencies=""/>
      <Unknown index="720" dependencies=""/>
      <Unknown index="721" dependencies=""/>
      <Unknown index="722" dependencies=""/>
      <Unknown index="723" dependencies=""/>
      <Unknown index="724" dependencies=""/>
      <Unknown index="725" dependencies=""/>
      <Unknown index="726" dependencies=""/>
      <Unknown index="727" dependencies=""/>
      <Unknown index="728" dependencies=""/>
      <Unknown index="729" dependencies=""/>
      <Unknown index="730" dependencies=""/>
      <Unknown index="731" dependencies=""/>
      <Unknown index="732" dependencies=""/>
      <Unknown index="733" dependencies=""/>
      <Unknown index="734" dependencies=""/>
      <Unknown index="735" dependencies=""/>
      <Unknown index="736" dependencies=""/>
      <Unknown index="737" dependencies=""/>
      <Unknown index="738" dependencies=""/>
      <Unknown index="739" dependencies=""/>
      <Unknown index="740" dependencies=""/>
      <Unknown index="741" dependencies=""/>
      <Unknown index="742" dependencies=""/>
      <Unknown index="743" dependencies=""/>
      <Unknown index="744" dependencies=""/>
      <Unknown index="745" dependencies=""/>
      <Unknown index="746" dependencies=""/>
      <Unknown index="747" dependencies=""/>
      <Unknown index="748" dependencies=""/>
      <Unknown index="749" dependencies=""/>
      <Unknown index="750" dependencies=""/>
      <Unknown index="751" dependencies=""/>
      <Unknown index="752" dependencies=""/>
      <Unknown index="753" dependencies=""/>
      <Unknown index="754" dependencies=""/>
      <Unknown index="755" dependencies=""/>
      <Unknown index="756" dependencies=""/>
      <Unknown index="757" dependencies=""/>
      <Unknown index="758" dependencies=""/>
      <Unknown index="759" dependencies=""/>
      <Unknown index="760" dependencies=""/>
      <Unknown index="761" dependencies=""/>
      <Unknown index="762" dependencies=""/>
      <Unknown index="763" dependencies=""/>
      <Unknown index="764" dependencies=""/>
      <Unknown index="765" dependencies=""/>
      <Unknown index="766" dependencies=""/>
      <Unknown index="767" dependencies=""/>
      <Unknown index="768" dependencies=""/>
      <Unknown index="769" dependencies=""/>
      <Unknown index="770" dependencies=""/>
      <Unknown index="771" dependencies=""/>
      <Unknown index="772" dependencies=""/>
      <Unknown index="773" dependencies=""/>
      <Unknown index="774" dependencies=""/>
      <Unknown index="775" dependencies=""/>
      <Unknown index="776" dependencies=""/>
      <Unknown index="777" dependencies=""/>
      <Unknown index="778" dependencies=""/>
      <Unknown index="779" dependencies=""/>
      <Unknown index="780" dependencies=""/>
      <Unknown index="781" dependencies=""/>
      <Unknown index="782" dependencies=""/>
      <Unknown index="783" dependencies=""/>
      <Unknown index="784" dependencies=""/>
      <Unknown index="785" dependencies=""/>
      <Unknown index="786" dependencies=""/>
      <Unknown index="787" dependencies=""/>
      <Unknown index="788" dependencies=""/>
      <Unknown index="789" dependencies=""/>
      <Unknown index="790" dependencies=""/>
      <Unknown index="791" dependencies=""/>
      <Unknown index="792" dependencies=""/>
      <Unknown index="793" dependencies=""/>
      <Unknown index="794" dependencies=""/>
      <Unknown index="795" dependencies=""/>
      <Unknown index="796" dependencies=""/>
      <Unknown index="797" dependencies=""/>
      <Unknown index="798" dependencies=""/>
      <Unknown index="799" dependencies=""/>
      <Unknown index="800" dependencies=""/>
      <Unknown index="801" dependencies=""/>
      <Unknown index="802" dependencies=""/>
      <Unknown index="803" dependencies=""/>
      <Unknown index="804" dependencies=""/>
      <Unknown index="805" dependencies=""/>
      <Unknown index="806" dependencies=""/>
      <Unknown index="807" dependencies=""/>
      <Unknown index="808" dependencies=""/>
      <Unknown index="809" dependencies=""/>
      <Unknown index="810" dependencies=""/>
      <Unknown index="811" dependencies=""/>
      <Unknown index="812" dependencies=""/>
      <Unknown index="813" dependencies=""/>
      <Unknown index="814" dependencies=""/>
      <Unknown index="815" dependencies=""/>
      <Unknown index="816" dependencies=""/>
      <Unknown index="817" dependencies=""/>
      <Unknown index="818" dependencies=""/>
      <Unknown index="819" dependencies=""/>
      <Unknown index="820" dependencies=""/>
      <Unknown index="821" dependencies=""/>
      <Unknown index="822" dependencies=""/>
      <Unknown index="823" dependencies=""/>
      <Unknown index="824" dependencies=""/>
      <Unknown index="825" dependencies=""/>
      <Unknown index="826" dependencies=""/>
      <Unknown index="827" dependencies=""/>
      <Unknown index="828" dependencies=""/>
      <Unknown index="829" dependencies=""/>
      <Unknown index="830" dependencies=""/>
      <Unknown index="831" dependencies=""/>
      <Unknown index="832" dependencies=""/>
      <Unknown index="833" dependencies=""/>
      <Unknown index="834" dependencies=""/>
      <Unknown index="835" dependencies=""/>
      <Unknown index="836" dependencies=""/>
      <Unknown index="837" dependencies=""/>
      <Unknown index="838" dependencies=""/>
      <Unknown index="839" dependencies=""/>
      <Unknown index="840" dependencies=""/>
      <Unknown index="841" dependencies=""/>
      <Unknown index="842" dependencies=""/>
      <Unknown index="843" dependencies=""/>
      <Unknown index="844" dependencies=""/>
      <Unknown index="845" dependencies=""/>
      <Unknown index="846" dependencies=""/>
      <Unknown index="847" dependencies=""/>
      <Unknown index="848" dependencies=""/>
      <Unknown index="849" dependencies=""/>
      <Unknown index="850" dependencies=""/>
      <Unknown index="851" dependencies=""/>
      <Unknown index="852" dependencies=""/>
      <Unknown index="853" dependencies=""/>
      <Unknown index="854" dependencies=""/>
      <Unknown index="855" dependencies=""/>
      <Unknown index="856" dependencies=""/>
      <Unknown index="857" dependencies=""/>
      <Unknown index="858" dependencies=""/>
      <Unknown index="859" dependencies=""/>
      <Unknown index="860" dependencies=""/>
    </Outputs>
    <InitialUnknowns>
      <Unknown index="16" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="27" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="28" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="29" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="30" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="31" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="32" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="33" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="34" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="35" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="36" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="37" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="38" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="39" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="40" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="41" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="42" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="43" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="44" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="45" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="46" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="47" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="48" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="49" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="50" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="51" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="52" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="53" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="54" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="55" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="56" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="57" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="58" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="59" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="60" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="61" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="62" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="63" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="64" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="65" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="66" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="67" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="68" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="69" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="70" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="71" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="72" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="73" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="74" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="75" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="76" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="77" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="78" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="79" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="80" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="81" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="82" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="83" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="84" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="85" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="86" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="87" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="88" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="89" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="90" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="91" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="92" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="93" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="94" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="95" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="96" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="97" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="98" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="99" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="100" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="101" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="102" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="103" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="104" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="105" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="106" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="107" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="108" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="109" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="110" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="111" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="112" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="113" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="114" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="115" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="116" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="117" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="118" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="119" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="120" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="121" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="122" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="123" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="124" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="125" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="126" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="127" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="128" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="129" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="130" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="131" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="132" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="133" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="134" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="135" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="136" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="137" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="138" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="139" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="140" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="141" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="142" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="143" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="144" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="145" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="146" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="147" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="148" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="149" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="150" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="151" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="152" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="153" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="154" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="155" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="156" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="157" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="158" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="159" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="160" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="161" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="162" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="163" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="164" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="165" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="166" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="167" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="168" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="169" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="170" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="171" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="172" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="173" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="174" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="175" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="176" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="177" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="178" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="179" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="180" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="181" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="182" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="183" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="184" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="185" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="186" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="187" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="188" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="189" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="190" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="191" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="192" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="193" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="194" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="195" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="196" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="197" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="198" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="199" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="200" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="201" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="202" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="203" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="204" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="205" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="206" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="207" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="208" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="209" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="210" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="211" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="212" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="213" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="214" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="215" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="216" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="217" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="218" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="219" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="220" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="221" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="222" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="223" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="224" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="225" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="226" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="227" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="228" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="229" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="230" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="231" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="232" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="233" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="234" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="235" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="236" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="237" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="238" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="239" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="240" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="241" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="242" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="243" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="244" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="245" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="246" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="247" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="248" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="249" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="250" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="251" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="252" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="253" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="254" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="255" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="256" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="257" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="258" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="259" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="260" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="261" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="262" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="263" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="264" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="265" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="266" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="267" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="268" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="269" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="270" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="271" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="272" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="273" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="274" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="275" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="276" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="277" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="278" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="279" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="280" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="281" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="282" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="283" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="284" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="285" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="286" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="287" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="288" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="289" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="290" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="291" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="292" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="293" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="294" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="295" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="296" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="297" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="298" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="299" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="300" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="301" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="302" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="303" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="304" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="305" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="306" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="307" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="308" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="309" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="310" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="311" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="312" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="313" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="314" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="315" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="316" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="317" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="318" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="319" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="320" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="321" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="322" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="323" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="324" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="325" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="326" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="327" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="328" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="329" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="330" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="331" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="332" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="333" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="334" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="335" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="336" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="337" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="338" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="339" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="340" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="341" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="342" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="343" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="344" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="345" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="346" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="347" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="348" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="349" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="350" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="351" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="352" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="353" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="354" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="355" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="356" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="357" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="358" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="359" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="360" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="361" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="362" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="363" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="364" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="365" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="366" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="367" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="368" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="369" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="370" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="371" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="372" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="373" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="374" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="375" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="376" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="377" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="378" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="379" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="380" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="381" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="382" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="383" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="384" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="385" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="386" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="387" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="388" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="389" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="390" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="391" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="392" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="393" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="394" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="395" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="396" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="397" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="398" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="399" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="400" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="401" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="402" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="403" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="404" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="405" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="406" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="407" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="408" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="409" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="410" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="411" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="412" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="413" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="414" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="415" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="416" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="417" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="418" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="419" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="420" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="421" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="422" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="423" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="424" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="425" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="426" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="427" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="428" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="429" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="430" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="431" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="432" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="433" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="434" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="435" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="436" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="437" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="438" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="439" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="440" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="441" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="442" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="443" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="444" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="445" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="446" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="447" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="448" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="449" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="450" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="451" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="452" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="453" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="454" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="455" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="456" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="457" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="458" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="459" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="460" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="461" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="462" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="463" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="464" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="465" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="466" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="467" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="468" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="469" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="470" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="471" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="472" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="473" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="474" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="475" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="476" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="477" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="478" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="479" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="480" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="481" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="482" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="483" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="484" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="485" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="486" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="487" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="488" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="489" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="490" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="491" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="492" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="493" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="494" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="495" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="496" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="497" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="498" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="499" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="500" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="501" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="502" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="503" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="504" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="505" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="506" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="507" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="508" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="509" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="510" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="511" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="512" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="513" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="514" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="515" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="516" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="517" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="518" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="519" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="520" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="521" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="522" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="523" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="524" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="525" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="526" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="527" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="528" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="529" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="530" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="531" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="532" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="533" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="534" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="535" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="536" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="537" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="538" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="539" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="540" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="541" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="542" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="543" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="544" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="545" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="546" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="547" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="548" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="549" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="550" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="551" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="552" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="553" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="554" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="555" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="556" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="557" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="558" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="559" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="560" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="561" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="562" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="563" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="564" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="565" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="566" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="567" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="568" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="569" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="570" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="571" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="572" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="573" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="574" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="575" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="576" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="577" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="578" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="579" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="580" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="581" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="582" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="583" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="584" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="585" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="586" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="587" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="588" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="589" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="590" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="591" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="592" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="593" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="594" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="595" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="596" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="597" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="598" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="599" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="600" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="601" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="602" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="603" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="604" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="605" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="606" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="607" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="608" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="609" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="610" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="611" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="612" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="613" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="614" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="615" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="616" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="617" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="618" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="619" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="620" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="621" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="622" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="623" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="624" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="625" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="626" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="627" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="628" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="629" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="630" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="631" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="632" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="633" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="634" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="635" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="636" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="637" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="638" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="639" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="640" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="641" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="642" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="643" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="644" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="645" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="646" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="647" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="648" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="649" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="650" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="651" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="652" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="653" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="654" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="655" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="656" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="657" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="658" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="659" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="660" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="661" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="662" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="663" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="664" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="665" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="666" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="667" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="668" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="669" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="670" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="671" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="672" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="673" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="674" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="675" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="676" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="677" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="678" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="679" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="680" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="681" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="682" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="683" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="684" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="685" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="686" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="687" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="688" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="689" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="690" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="691" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="692" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="693" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="694" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="695" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="696" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="697" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="698" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="699" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="700" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="701" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="702" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="703" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="704" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="705" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="706" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="707" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="708" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="709" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="710" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="711" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="712" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="713" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="714" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="715" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="716" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="717" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="718" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="719" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="720" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="721" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="722" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="723" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="724" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="725" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="726" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="727" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="728" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="729" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="730" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="731" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="732" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="733" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="734" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="735" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="736" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="737" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="738" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="739" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="740" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="741" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="742" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="743" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="744" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="745" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="746" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="747" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="748" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="749" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="750" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="751" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="752" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="753" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="754" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="755" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="756" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="757" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="758" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="759" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="760" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="761" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="762" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="763" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="764" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="765" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="766" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="767" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="768" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="769" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="770" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="771" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="772" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="773" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="774" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="775" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="776" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="777" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="778" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="779" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="780" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="781" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="782" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="783" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="784" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="785" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="786" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="787" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="788" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="789" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="790" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="791" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="792" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="793" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="794" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="795" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="796" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="797" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="798" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="799" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="800" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="801" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="802" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="803" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="804" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="805" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="806" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="807" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="808" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="809" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="810" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="811" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="812" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="813" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="814" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="815" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="816" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="817" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="818" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="819" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="820" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="821" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="822" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="823" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="824" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="825" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="826" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="827" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="828" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="829" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="830" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="831" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="832" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="833" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="834" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="835" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="836" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="837" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="838" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="839" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="840" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="841" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="842" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="843" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="844" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="845" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="846" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="847" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="848" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="849" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="850" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="851" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="852" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="853" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="854" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="855" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="856" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="857" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="858" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="859" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
      <Unknown index="860" dependencies="1 2 3 4 5 6 8 9 10 11 15"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
