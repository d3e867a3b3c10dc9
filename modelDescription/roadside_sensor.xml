<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="roadside_sensor" guid="{e412e3c9-aa10-41db-1d8f-18c4ffe235a8}" description="Measures objects from a post beside a road, by range and along the road" version="0.1.0" license="MIT OR Apache-2.0" generationTool="sensorfmu 0.1.0" variableNamingConvention="structured" numberOfEventIndicators="0">
  <CoSimulation modelIdentifier="roadside_sensor" canHandleVariableCommunicationStepSize="true" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true"/>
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
    <SimpleType name="Ids">
      <Enumeration>
        <Item name="input" value="1" description="The objects&apos; own ids, each in the slot of its input"/>
        <Item name="local" value="2" description="The sensor&apos;s track numbers, packed into the first slots"/>
      </Enumeration>
    </SimpleType>
    <SimpleType name="OutputFrame">
      <Enumeration>
        <Item name="vehicle" value="1" description="The vehicle frame"/>
        <Item name="sensor" value="2" description="The frame of the mount"/>
        <Item name="world" value="3" description="The frame in which ego.* is given"/>
      </Enumeration>
    </SimpleType>
    <SimpleType name="RangeModel">
      <Enumeration>
        <Item name="centre" value="1" description="Its centre"/>
        <Item name="vertices" value="2" description="The nearest of its vertices in the field"/>
        <Item name="rays" value="3" description="Its nearest hit by a ray. Rays stop at the first object"/>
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
    <ScalarVariable name="map" valueReference="180" causality="parameter" variability="fixed" description="straight, circle, racetrack or town, an OSM or highway JSON file, or highway JSON itself">
      <String start="racetrack"/>
    </ScalarVariable>
    <ScalarVariable name="road.from" valueReference="240" causality="parameter" variability="fixed" description="Where stations count from: lanelet:ID, node:ID or tag:NAME. If empty, the map&apos;s first lanelet">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="road.station" valueReference="241" causality="parameter" variability="fixed" description="The sensor&apos;s distance along the road&apos;s left edge">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="road.offset" valueReference="242" causality="parameter" variability="fixed" description="The sensor&apos;s distance to the left of that edge; the lanes are at negative offsets">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="road.yaw" valueReference="243" causality="parameter" variability="fixed" description="The sensor&apos;s axis, left of the road&apos;s direction">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="pose.x" valueReference="250" causality="output" variability="continuous" initial="calculated" description="The sensor in the world">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="pose.y" valueReference="251" causality="output" variability="continuous" initial="calculated" description="The sensor in the world">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="pose.yaw" valueReference="252" causality="output" variability="continuous" initial="calculated" description="The direction of its axis in the world">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[1]" valueReference="25300001" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[2]" valueReference="25300002" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[3]" valueReference="25300003" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[4]" valueReference="25300004" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[5]" valueReference="25300005" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[6]" valueReference="25300006" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[7]" valueReference="25300007" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[8]" valueReference="25300008" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[9]" valueReference="25300009" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[10]" valueReference="25300010" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[11]" valueReference="25300011" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[12]" valueReference="25300012" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[13]" valueReference="25300013" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[14]" valueReference="25300014" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[15]" valueReference="25300015" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[16]" valueReference="25300016" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[17]" valueReference="25300017" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[18]" valueReference="25300018" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[19]" valueReference="25300019" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[20]" valueReference="25300020" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[21]" valueReference="25300021" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[22]" valueReference="25300022" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[23]" valueReference="25300023" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[24]" valueReference="25300024" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[25]" valueReference="25300025" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[26]" valueReference="25300026" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[27]" valueReference="25300027" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[28]" valueReference="25300028" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[29]" valueReference="25300029" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[30]" valueReference="25300030" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[31]" valueReference="25300031" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[32]" valueReference="25300032" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[33]" valueReference="25300033" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[34]" valueReference="25300034" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[35]" valueReference="25300035" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[36]" valueReference="25300036" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[37]" valueReference="25300037" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[38]" valueReference="25300038" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[39]" valueReference="25300039" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[40]" valueReference="25300040" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[41]" valueReference="25300041" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[42]" valueReference="25300042" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[43]" valueReference="25300043" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[44]" valueReference="25300044" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[45]" valueReference="25300045" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[46]" valueReference="25300046" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[47]" valueReference="25300047" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[48]" valueReference="25300048" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[49]" valueReference="25300049" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[50]" valueReference="25300050" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[51]" valueReference="25300051" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[52]" valueReference="25300052" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[53]" valueReference="25300053" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[54]" valueReference="25300054" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[55]" valueReference="25300055" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[56]" valueReference="25300056" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[57]" valueReference="25300057" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[58]" valueReference="25300058" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[59]" valueReference="25300059" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[60]" valueReference="25300060" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[61]" valueReference="25300061" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[62]" valueReference="25300062" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[63]" valueReference="25300063" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.roadDistance[64]" valueReference="25300064" causality="output" variability="continuous" initial="exact" description="Along the road&apos;s left edge to the measured point, positive in the direction of travel">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="closest.roadDistance" valueReference="254" causality="output" variability="continuous" initial="exact" description="The same for the closest detection, or 0">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="model" valueReference="200" causality="parameter" variability="fixed" description="What is measured of an object">
      <Enumeration declaredType="RangeModel" min="1" max="3" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="maxRange" valueReference="201" causality="parameter" variability="fixed" description="The radius of the field">
      <Real unit="m" min="0" start="100"/>
    </ScalarVariable>
    <ScalarVariable name="fieldOfView" valueReference="202" causality="parameter" variability="fixed" description="The full angle of the field; 2 pi sees all round">
      <Real unit="rad" min="0" max="6.2832" start="6.283185307179586"/>
    </ScalarVariable>
    <ScalarVariable name="rayCount" valueReference="203" causality="parameter" variability="fixed" description="The number of rays, spread evenly from edge to edge of the field">
      <Integer min="1" start="361"/>
    </ScalarVariable>
    <ScalarVariable name="vertices" valueReference="204" causality="parameter" variability="fixed" description="Shares of an object&apos;s length and width from its centre: `[[x,y],...]` or a file name">
      <String start="[[0.5,0.5],[0,0.5],[-0.5,0.5],[-0.5,-0.5],[0,-0.5],[0.5,-0.5]]"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[1]" valueReference="22000001" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[2]" valueReference="22000002" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[3]" valueReference="22000003" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[4]" valueReference="22000004" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[5]" valueReference="22000005" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[6]" valueReference="22000006" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[7]" valueReference="22000007" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[8]" valueReference="22000008" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[9]" valueReference="22000009" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[10]" valueReference="22000010" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[11]" valueReference="22000011" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[12]" valueReference="22000012" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[13]" valueReference="22000013" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[14]" valueReference="22000014" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[15]" valueReference="22000015" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[16]" valueReference="22000016" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[17]" valueReference="22000017" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[18]" valueReference="22000018" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[19]" valueReference="22000019" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[20]" valueReference="22000020" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[21]" valueReference="22000021" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[22]" valueReference="22000022" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[23]" valueReference="22000023" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[24]" valueReference="22000024" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[25]" valueReference="22000025" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[26]" valueReference="22000026" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[27]" valueReference="22000027" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[28]" valueReference="22000028" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[29]" valueReference="22000029" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[30]" valueReference="22000030" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[31]" valueReference="22000031" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[32]" valueReference="22000032" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[33]" valueReference="22000033" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[34]" valueReference="22000034" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[35]" valueReference="22000035" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[36]" valueReference="22000036" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[37]" valueReference="22000037" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[38]" valueReference="22000038" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[39]" valueReference="22000039" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[40]" valueReference="22000040" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[41]" valueReference="22000041" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[42]" valueReference="22000042" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[43]" valueReference="22000043" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[44]" valueReference="22000044" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[45]" valueReference="22000045" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[46]" valueReference="22000046" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[47]" valueReference="22000047" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[48]" valueReference="22000048" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[49]" valueReference="22000049" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[50]" valueReference="22000050" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[51]" valueReference="22000051" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[52]" valueReference="22000052" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[53]" valueReference="22000053" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[54]" valueReference="22000054" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[55]" valueReference="22000055" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[56]" valueReference="22000056" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[57]" valueReference="22000057" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[58]" valueReference="22000058" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[59]" valueReference="22000059" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[60]" valueReference="22000060" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[61]" valueReference="22000061" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[62]" valueReference="22000062" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[63]" valueReference="22000063" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[64]" valueReference="22000064" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[65]" valueReference="22000065" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[66]" valueReference="22000066" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[67]" valueReference="22000067" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[68]" valueReference="22000068" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[69]" valueReference="22000069" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[70]" valueReference="22000070" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[71]" valueReference="22000071" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[72]" valueReference="22000072" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[73]" valueReference="22000073" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[74]" valueReference="22000074" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[75]" valueReference="22000075" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[76]" valueReference="22000076" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[77]" valueReference="22000077" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[78]" valueReference="22000078" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[79]" valueReference="22000079" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[80]" valueReference="22000080" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[81]" valueReference="22000081" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[82]" valueReference="22000082" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[83]" valueReference="22000083" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[84]" valueReference="22000084" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[85]" valueReference="22000085" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[86]" valueReference="22000086" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[87]" valueReference="22000087" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[88]" valueReference="22000088" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[89]" valueReference="22000089" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[90]" valueReference="22000090" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[91]" valueReference="22000091" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[92]" valueReference="22000092" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[93]" valueReference="22000093" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[94]" valueReference="22000094" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[95]" valueReference="22000095" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[96]" valueReference="22000096" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[97]" valueReference="22000097" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[98]" valueReference="22000098" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[99]" valueReference="22000099" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[100]" valueReference="22000100" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[101]" valueReference="22000101" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[102]" valueReference="22000102" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[103]" valueReference="22000103" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[104]" valueReference="22000104" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[105]" valueReference="22000105" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[106]" valueReference="22000106" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[107]" valueReference="22000107" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[108]" valueReference="22000108" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[109]" valueReference="22000109" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[110]" valueReference="22000110" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[111]" valueReference="22000111" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[112]" valueReference="22000112" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[113]" valueReference="22000113" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[114]" valueReference="22000114" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[115]" valueReference="22000115" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[116]" valueReference="22000116" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[117]" valueReference="22000117" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[118]" valueReference="22000118" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[119]" valueReference="22000119" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[120]" valueReference="22000120" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[121]" valueReference="22000121" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[122]" valueReference="22000122" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[123]" valueReference="22000123" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[124]" valueReference="22000124" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[125]" valueReference="22000125" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[126]" valueReference="22000126" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[127]" valueReference="22000127" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[128]" valueReference="22000128" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[129]" valueReference="22000129" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[130]" valueReference="22000130" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[131]" valueReference="22000131" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[132]" valueReference="22000132" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[133]" valueReference="22000133" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[134]" valueReference="22000134" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[135]" valueReference="22000135" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[136]" valueReference="22000136" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[137]" valueReference="22000137" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[138]" valueReference="22000138" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[139]" valueReference="22000139" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[140]" valueReference="22000140" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[141]" valueReference="22000141" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[142]" valueReference="22000142" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[143]" valueReference="22000143" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[144]" valueReference="22000144" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[145]" valueReference="22000145" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[146]" valueReference="22000146" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[147]" valueReference="22000147" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[148]" valueReference="22000148" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[149]" valueReference="22000149" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[150]" valueReference="22000150" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[151]" valueReference="22000151" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[152]" valueReference="22000152" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[153]" valueReference="22000153" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[154]" valueReference="22000154" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[155]" valueReference="22000155" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[156]" valueReference="22000156" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[157]" valueReference="22000157" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[158]" valueReference="22000158" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[159]" valueReference="22000159" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[160]" valueReference="22000160" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[161]" valueReference="22000161" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[162]" valueReference="22000162" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[163]" valueReference="22000163" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[164]" valueReference="22000164" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[165]" valueReference="22000165" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[166]" valueReference="22000166" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[167]" valueReference="22000167" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[168]" valueReference="22000168" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[169]" valueReference="22000169" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[170]" valueReference="22000170" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[171]" valueReference="22000171" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[172]" valueReference="22000172" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[173]" valueReference="22000173" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[174]" valueReference="22000174" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[175]" valueReference="22000175" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[176]" valueReference="22000176" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[177]" valueReference="22000177" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[178]" valueReference="22000178" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[179]" valueReference="22000179" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[180]" valueReference="22000180" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[181]" valueReference="22000181" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[182]" valueReference="22000182" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[183]" valueReference="22000183" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[184]" valueReference="22000184" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[185]" valueReference="22000185" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[186]" valueReference="22000186" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[187]" valueReference="22000187" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[188]" valueReference="22000188" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[189]" valueReference="22000189" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[190]" valueReference="22000190" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[191]" valueReference="22000191" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[192]" valueReference="22000192" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[193]" valueReference="22000193" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[194]" valueReference="22000194" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[195]" valueReference="22000195" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[196]" valueReference="22000196" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[197]" valueReference="22000197" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[198]" valueReference="22000198" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[199]" valueReference="22000199" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[200]" valueReference="22000200" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[201]" valueReference="22000201" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[202]" valueReference="22000202" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[203]" valueReference="22000203" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[204]" valueReference="22000204" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[205]" valueReference="22000205" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[206]" valueReference="22000206" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[207]" valueReference="22000207" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[208]" valueReference="22000208" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[209]" valueReference="22000209" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[210]" valueReference="22000210" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[211]" valueReference="22000211" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[212]" valueReference="22000212" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[213]" valueReference="22000213" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[214]" valueReference="22000214" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[215]" valueReference="22000215" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[216]" valueReference="22000216" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[217]" valueReference="22000217" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[218]" valueReference="22000218" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[219]" valueReference="22000219" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[220]" valueReference="22000220" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[221]" valueReference="22000221" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[222]" valueReference="22000222" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[223]" valueReference="22000223" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[224]" valueReference="22000224" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[225]" valueReference="22000225" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[226]" valueReference="22000226" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[227]" valueReference="22000227" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[228]" valueReference="22000228" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[229]" valueReference="22000229" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[230]" valueReference="22000230" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[231]" valueReference="22000231" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[232]" valueReference="22000232" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[233]" valueReference="22000233" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[234]" valueReference="22000234" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[235]" valueReference="22000235" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[236]" valueReference="22000236" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[237]" valueReference="22000237" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[238]" valueReference="22000238" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[239]" valueReference="22000239" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[240]" valueReference="22000240" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[241]" valueReference="22000241" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[242]" valueReference="22000242" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[243]" valueReference="22000243" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[244]" valueReference="22000244" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[245]" valueReference="22000245" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[246]" valueReference="22000246" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[247]" valueReference="22000247" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[248]" valueReference="22000248" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[249]" valueReference="22000249" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[250]" valueReference="22000250" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[251]" valueReference="22000251" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[252]" valueReference="22000252" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[253]" valueReference="22000253" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[254]" valueReference="22000254" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[255]" valueReference="22000255" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[256]" valueReference="22000256" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[257]" valueReference="22000257" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[258]" valueReference="22000258" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[259]" valueReference="22000259" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[260]" valueReference="22000260" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[261]" valueReference="22000261" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[262]" valueReference="22000262" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[263]" valueReference="22000263" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[264]" valueReference="22000264" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[265]" valueReference="22000265" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[266]" valueReference="22000266" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[267]" valueReference="22000267" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[268]" valueReference="22000268" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[269]" valueReference="22000269" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[270]" valueReference="22000270" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[271]" valueReference="22000271" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[272]" valueReference="22000272" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[273]" valueReference="22000273" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[274]" valueReference="22000274" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[275]" valueReference="22000275" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[276]" valueReference="22000276" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[277]" valueReference="22000277" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[278]" valueReference="22000278" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[279]" valueReference="22000279" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[280]" valueReference="22000280" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[281]" valueReference="22000281" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[282]" valueReference="22000282" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[283]" valueReference="22000283" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[284]" valueReference="22000284" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[285]" valueReference="22000285" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[286]" valueReference="22000286" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[287]" valueReference="22000287" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[288]" valueReference="22000288" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[289]" valueReference="22000289" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[290]" valueReference="22000290" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[291]" valueReference="22000291" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[292]" valueReference="22000292" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[293]" valueReference="22000293" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[294]" valueReference="22000294" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[295]" valueReference="22000295" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[296]" valueReference="22000296" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[297]" valueReference="22000297" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[298]" valueReference="22000298" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[299]" valueReference="22000299" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[300]" valueReference="22000300" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[301]" valueReference="22000301" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[302]" valueReference="22000302" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[303]" valueReference="22000303" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[304]" valueReference="22000304" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[305]" valueReference="22000305" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[306]" valueReference="22000306" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[307]" valueReference="22000307" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[308]" valueReference="22000308" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[309]" valueReference="22000309" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[310]" valueReference="22000310" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[311]" valueReference="22000311" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[312]" valueReference="22000312" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[313]" valueReference="22000313" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[314]" valueReference="22000314" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[315]" valueReference="22000315" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[316]" valueReference="22000316" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[317]" valueReference="22000317" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[318]" valueReference="22000318" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[319]" valueReference="22000319" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[320]" valueReference="22000320" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[321]" valueReference="22000321" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[322]" valueReference="22000322" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[323]" valueReference="22000323" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[324]" valueReference="22000324" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[325]" valueReference="22000325" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[326]" valueReference="22000326" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[327]" valueReference="22000327" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[328]" valueReference="22000328" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[329]" valueReference="22000329" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[330]" valueReference="22000330" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[331]" valueReference="22000331" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[332]" valueReference="22000332" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[333]" valueReference="22000333" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[334]" valueReference="22000334" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[335]" valueReference="22000335" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[336]" valueReference="22000336" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[337]" valueReference="22000337" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[338]" valueReference="22000338" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[339]" valueReference="22000339" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[340]" valueReference="22000340" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[341]" valueReference="22000341" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[342]" valueReference="22000342" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[343]" valueReference="22000343" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[344]" valueReference="22000344" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[345]" valueReference="22000345" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[346]" valueReference="22000346" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[347]" valueReference="22000347" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[348]" valueReference="22000348" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[349]" valueReference="22000349" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[350]" valueReference="22000350" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[351]" valueReference="22000351" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[352]" valueReference="22000352" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[353]" valueReference="22000353" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[354]" valueReference="22000354" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[355]" valueReference="22000355" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[356]" valueReference="22000356" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[357]" valueReference="22000357" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[358]" valueReference="22000358" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[359]" valueReference="22000359" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[360]" valueReference="22000360" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.range[361]" valueReference="22000361" causality="output" variability="continuous" initial="calculated" description="The range of each ray from right to left, or noTargetRange">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[1]" valueReference="22100001" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[2]" valueReference="22100002" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[3]" valueReference="22100003" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[4]" valueReference="22100004" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[5]" valueReference="22100005" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[6]" valueReference="22100006" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[7]" valueReference="22100007" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[8]" valueReference="22100008" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[9]" valueReference="22100009" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[10]" valueReference="22100010" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[11]" valueReference="22100011" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[12]" valueReference="22100012" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[13]" valueReference="22100013" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[14]" valueReference="22100014" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[15]" valueReference="22100015" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[16]" valueReference="22100016" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[17]" valueReference="22100017" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[18]" valueReference="22100018" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[19]" valueReference="22100019" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[20]" valueReference="22100020" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[21]" valueReference="22100021" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[22]" valueReference="22100022" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[23]" valueReference="22100023" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[24]" valueReference="22100024" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[25]" valueReference="22100025" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[26]" valueReference="22100026" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[27]" valueReference="22100027" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[28]" valueReference="22100028" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[29]" valueReference="22100029" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[30]" valueReference="22100030" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[31]" valueReference="22100031" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[32]" valueReference="22100032" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[33]" valueReference="22100033" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[34]" valueReference="22100034" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[35]" valueReference="22100035" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[36]" valueReference="22100036" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[37]" valueReference="22100037" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[38]" valueReference="22100038" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[39]" valueReference="22100039" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[40]" valueReference="22100040" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[41]" valueReference="22100041" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[42]" valueReference="22100042" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[43]" valueReference="22100043" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[44]" valueReference="22100044" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[45]" valueReference="22100045" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[46]" valueReference="22100046" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[47]" valueReference="22100047" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[48]" valueReference="22100048" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[49]" valueReference="22100049" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[50]" valueReference="22100050" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[51]" valueReference="22100051" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[52]" valueReference="22100052" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[53]" valueReference="22100053" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[54]" valueReference="22100054" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[55]" valueReference="22100055" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[56]" valueReference="22100056" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[57]" valueReference="22100057" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[58]" valueReference="22100058" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[59]" valueReference="22100059" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[60]" valueReference="22100060" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[61]" valueReference="22100061" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[62]" valueReference="22100062" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[63]" valueReference="22100063" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[64]" valueReference="22100064" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[65]" valueReference="22100065" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[66]" valueReference="22100066" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[67]" valueReference="22100067" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[68]" valueReference="22100068" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[69]" valueReference="22100069" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[70]" valueReference="22100070" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[71]" valueReference="22100071" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[72]" valueReference="22100072" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[73]" valueReference="22100073" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[74]" valueReference="22100074" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[75]" valueReference="22100075" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[76]" valueReference="22100076" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[77]" valueReference="22100077" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[78]" valueReference="22100078" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[79]" valueReference="22100079" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[80]" valueReference="22100080" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[81]" valueReference="22100081" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[82]" valueReference="22100082" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[83]" valueReference="22100083" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[84]" valueReference="22100084" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[85]" valueReference="22100085" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[86]" valueReference="22100086" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[87]" valueReference="22100087" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[88]" valueReference="22100088" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[89]" valueReference="22100089" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[90]" valueReference="22100090" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[91]" valueReference="22100091" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[92]" valueReference="22100092" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[93]" valueReference="22100093" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[94]" valueReference="22100094" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[95]" valueReference="22100095" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[96]" valueReference="22100096" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[97]" valueReference="22100097" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[98]" valueReference="22100098" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[99]" valueReference="22100099" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[100]" valueReference="22100100" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[101]" valueReference="22100101" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[102]" valueReference="22100102" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[103]" valueReference="22100103" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[104]" valueReference="22100104" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[105]" valueReference="22100105" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[106]" valueReference="22100106" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[107]" valueReference="22100107" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[108]" valueReference="22100108" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[109]" valueReference="22100109" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[110]" valueReference="22100110" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[111]" valueReference="22100111" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[112]" valueReference="22100112" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[113]" valueReference="22100113" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[114]" valueReference="22100114" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[115]" valueReference="22100115" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[116]" valueReference="22100116" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[117]" valueReference="22100117" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[118]" valueReference="22100118" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[119]" valueReference="22100119" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[120]" valueReference="22100120" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[121]" valueReference="22100121" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[122]" valueReference="22100122" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[123]" valueReference="22100123" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[124]" valueReference="22100124" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[125]" valueReference="22100125" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[126]" valueReference="22100126" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[127]" valueReference="22100127" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[128]" valueReference="22100128" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[129]" valueReference="22100129" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[130]" valueReference="22100130" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[131]" valueReference="22100131" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[132]" valueReference="22100132" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[133]" valueReference="22100133" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[134]" valueReference="22100134" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[135]" valueReference="22100135" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[136]" valueReference="22100136" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[137]" valueReference="22100137" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[138]" valueReference="22100138" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[139]" valueReference="22100139" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[140]" valueReference="22100140" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[141]" valueReference="22100141" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[142]" valueReference="22100142" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[143]" valueReference="22100143" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[144]" valueReference="22100144" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[145]" valueReference="22100145" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[146]" valueReference="22100146" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[147]" valueReference="22100147" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[148]" valueReference="22100148" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[149]" valueReference="22100149" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[150]" valueReference="22100150" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[151]" valueReference="22100151" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[152]" valueReference="22100152" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[153]" valueReference="22100153" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[154]" valueReference="22100154" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[155]" valueReference="22100155" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[156]" valueReference="22100156" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[157]" valueReference="22100157" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[158]" valueReference="22100158" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[159]" valueReference="22100159" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[160]" valueReference="22100160" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[161]" valueReference="22100161" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[162]" valueReference="22100162" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[163]" valueReference="22100163" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[164]" valueReference="22100164" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[165]" valueReference="22100165" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[166]" valueReference="22100166" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[167]" valueReference="22100167" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[168]" valueReference="22100168" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[169]" valueReference="22100169" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[170]" valueReference="22100170" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[171]" valueReference="22100171" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[172]" valueReference="22100172" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[173]" valueReference="22100173" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[174]" valueReference="22100174" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[175]" valueReference="22100175" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[176]" valueReference="22100176" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[177]" valueReference="22100177" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[178]" valueReference="22100178" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[179]" valueReference="22100179" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[180]" valueReference="22100180" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[181]" valueReference="22100181" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[182]" valueReference="22100182" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[183]" valueReference="22100183" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[184]" valueReference="22100184" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[185]" valueReference="22100185" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[186]" valueReference="22100186" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[187]" valueReference="22100187" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[188]" valueReference="22100188" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[189]" valueReference="22100189" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[190]" valueReference="22100190" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[191]" valueReference="22100191" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[192]" valueReference="22100192" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[193]" valueReference="22100193" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[194]" valueReference="22100194" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[195]" valueReference="22100195" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[196]" valueReference="22100196" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[197]" valueReference="22100197" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[198]" valueReference="22100198" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[199]" valueReference="22100199" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[200]" valueReference="22100200" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[201]" valueReference="22100201" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[202]" valueReference="22100202" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[203]" valueReference="22100203" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[204]" valueReference="22100204" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[205]" valueReference="22100205" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[206]" valueReference="22100206" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[207]" valueReference="22100207" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[208]" valueReference="22100208" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[209]" valueReference="22100209" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[210]" valueReference="22100210" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[211]" valueReference="22100211" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[212]" valueReference="22100212" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[213]" valueReference="22100213" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[214]" valueReference="22100214" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[215]" valueReference="22100215" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[216]" valueReference="22100216" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[217]" valueReference="22100217" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[218]" valueReference="22100218" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[219]" valueReference="22100219" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[220]" valueReference="22100220" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[221]" valueReference="22100221" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[222]" valueReference="22100222" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[223]" valueReference="22100223" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[224]" valueReference="22100224" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[225]" valueReference="22100225" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[226]" valueReference="22100226" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[227]" valueReference="22100227" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[228]" valueReference="22100228" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[229]" valueReference="22100229" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[230]" valueReference="22100230" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[231]" valueReference="22100231" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[232]" valueReference="22100232" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[233]" valueReference="22100233" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[234]" valueReference="22100234" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[235]" valueReference="22100235" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[236]" valueReference="22100236" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[237]" valueReference="22100237" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[238]" valueReference="22100238" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[239]" valueReference="22100239" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[240]" valueReference="22100240" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[241]" valueReference="22100241" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[242]" valueReference="22100242" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[243]" valueReference="22100243" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[244]" valueReference="22100244" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[245]" valueReference="22100245" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[246]" valueReference="22100246" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[247]" valueReference="22100247" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[248]" valueReference="22100248" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[249]" valueReference="22100249" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[250]" valueReference="22100250" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[251]" valueReference="22100251" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[252]" valueReference="22100252" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[253]" valueReference="22100253" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[254]" valueReference="22100254" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[255]" valueReference="22100255" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[256]" valueReference="22100256" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[257]" valueReference="22100257" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[258]" valueReference="22100258" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[259]" valueReference="22100259" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[260]" valueReference="22100260" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[261]" valueReference="22100261" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[262]" valueReference="22100262" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[263]" valueReference="22100263" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[264]" valueReference="22100264" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[265]" valueReference="22100265" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[266]" valueReference="22100266" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[267]" valueReference="22100267" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[268]" valueReference="22100268" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[269]" valueReference="22100269" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[270]" valueReference="22100270" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[271]" valueReference="22100271" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[272]" valueReference="22100272" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[273]" valueReference="22100273" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[274]" valueReference="22100274" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[275]" valueReference="22100275" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[276]" valueReference="22100276" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[277]" valueReference="22100277" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[278]" valueReference="22100278" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[279]" valueReference="22100279" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[280]" valueReference="22100280" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[281]" valueReference="22100281" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[282]" valueReference="22100282" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[283]" valueReference="22100283" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[284]" valueReference="22100284" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[285]" valueReference="22100285" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[286]" valueReference="22100286" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[287]" valueReference="22100287" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[288]" valueReference="22100288" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[289]" valueReference="22100289" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[290]" valueReference="22100290" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[291]" valueReference="22100291" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[292]" valueReference="22100292" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[293]" valueReference="22100293" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[294]" valueReference="22100294" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[295]" valueReference="22100295" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[296]" valueReference="22100296" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[297]" valueReference="22100297" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[298]" valueReference="22100298" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[299]" valueReference="22100299" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[300]" valueReference="22100300" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[301]" valueReference="22100301" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[302]" valueReference="22100302" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[303]" valueReference="22100303" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[304]" valueReference="22100304" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[305]" valueReference="22100305" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[306]" valueReference="22100306" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[307]" valueReference="22100307" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[308]" valueReference="22100308" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[309]" valueReference="22100309" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[310]" valueReference="22100310" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[311]" valueReference="22100311" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[312]" valueReference="22100312" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[313]" valueReference="22100313" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[314]" valueReference="22100314" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[315]" valueReference="22100315" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[316]" valueReference="22100316" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[317]" valueReference="22100317" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[318]" valueReference="22100318" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[319]" valueReference="22100319" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[320]" valueReference="22100320" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[321]" valueReference="22100321" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[322]" valueReference="22100322" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[323]" valueReference="22100323" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[324]" valueReference="22100324" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[325]" valueReference="22100325" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[326]" valueReference="22100326" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[327]" valueReference="22100327" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[328]" valueReference="22100328" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[329]" valueReference="22100329" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[330]" valueReference="22100330" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[331]" valueReference="22100331" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[332]" valueReference="22100332" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[333]" valueReference="22100333" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[334]" valueReference="22100334" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[335]" valueReference="22100335" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[336]" valueReference="22100336" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[337]" valueReference="22100337" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[338]" valueReference="22100338" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[339]" valueReference="22100339" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[340]" valueReference="22100340" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[341]" valueReference="22100341" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[342]" valueReference="22100342" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[343]" valueReference="22100343" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[344]" valueReference="22100344" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[345]" valueReference="22100345" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[346]" valueReference="22100346" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[347]" valueReference="22100347" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[348]" valueReference="22100348" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[349]" valueReference="22100349" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[350]" valueReference="22100350" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[351]" valueReference="22100351" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[352]" valueReference="22100352" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[353]" valueReference="22100353" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[354]" valueReference="22100354" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[355]" valueReference="22100355" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[356]" valueReference="22100356" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[357]" valueReference="22100357" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[358]" valueReference="22100358" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[359]" valueReference="22100359" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[360]" valueReference="22100360" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rays.id[361]" valueReference="22100361" causality="output" variability="discrete" initial="exact" description="The id of the object that each ray meets, or 0">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="outputFrame" valueReference="104" causality="parameter" variability="fixed" description="The frame of the detections&apos; positions, headings and velocities">
      <Enumeration declaredType="OutputFrame" min="1" max="3" start="1"/>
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
    <ScalarVariable name="objects.status[1]" valueReference="100001" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[2]" valueReference="100002" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[3]" valueReference="100003" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[4]" valueReference="100004" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[5]" valueReference="100005" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[6]" valueReference="100006" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[7]" valueReference="100007" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[8]" valueReference="100008" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[9]" valueReference="100009" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[10]" valueReference="100010" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[11]" valueReference="100011" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[12]" valueReference="100012" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[13]" valueReference="100013" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[14]" valueReference="100014" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[15]" valueReference="100015" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[16]" valueReference="100016" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[17]" valueReference="100017" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[18]" valueReference="100018" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[19]" valueReference="100019" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[20]" valueReference="100020" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[21]" valueReference="100021" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[22]" valueReference="100022" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[23]" valueReference="100023" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[24]" valueReference="100024" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[25]" valueReference="100025" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[26]" valueReference="100026" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[27]" valueReference="100027" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[28]" valueReference="100028" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[29]" valueReference="100029" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[30]" valueReference="100030" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[31]" valueReference="100031" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[32]" valueReference="100032" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[33]" valueReference="100033" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[34]" valueReference="100034" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[35]" valueReference="100035" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[36]" valueReference="100036" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[37]" valueReference="100037" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[38]" valueReference="100038" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[39]" valueReference="100039" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[40]" valueReference="100040" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[41]" valueReference="100041" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[42]" valueReference="100042" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[43]" valueReference="100043" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[44]" valueReference="100044" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[45]" valueReference="100045" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[46]" valueReference="100046" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[47]" valueReference="100047" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[48]" valueReference="100048" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[49]" valueReference="100049" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[50]" valueReference="100050" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[51]" valueReference="100051" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[52]" valueReference="100052" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[53]" valueReference="100053" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[54]" valueReference="100054" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[55]" valueReference="100055" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[56]" valueReference="100056" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[57]" valueReference="100057" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[58]" valueReference="100058" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[59]" valueReference="100059" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[60]" valueReference="100060" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[61]" valueReference="100061" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[62]" valueReference="100062" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[63]" valueReference="100063" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.status[64]" valueReference="100064" causality="input" variability="discrete" description="0 for an empty slot, anything else for an object">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[1]" valueReference="200001" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="1"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[2]" valueReference="200002" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="2"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[3]" valueReference="200003" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="3"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[4]" valueReference="200004" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="4"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[5]" valueReference="200005" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="5"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[6]" valueReference="200006" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="6"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[7]" valueReference="200007" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="7"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[8]" valueReference="200008" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="8"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[9]" valueReference="200009" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="9"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[10]" valueReference="200010" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="10"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[11]" valueReference="200011" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="11"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[12]" valueReference="200012" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="12"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[13]" valueReference="200013" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="13"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[14]" valueReference="200014" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="14"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[15]" valueReference="200015" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="15"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[16]" valueReference="200016" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="16"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[17]" valueReference="200017" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="17"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[18]" valueReference="200018" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="18"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[19]" valueReference="200019" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="19"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[20]" valueReference="200020" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="20"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[21]" valueReference="200021" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="21"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[22]" valueReference="200022" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="22"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[23]" valueReference="200023" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="23"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[24]" valueReference="200024" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="24"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[25]" valueReference="200025" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="25"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[26]" valueReference="200026" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="26"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[27]" valueReference="200027" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="27"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[28]" valueReference="200028" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="28"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[29]" valueReference="200029" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="29"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[30]" valueReference="200030" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="30"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[31]" valueReference="200031" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="31"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[32]" valueReference="200032" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="32"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[33]" valueReference="200033" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="33"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[34]" valueReference="200034" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="34"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[35]" valueReference="200035" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="35"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[36]" valueReference="200036" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="36"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[37]" valueReference="200037" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="37"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[38]" valueReference="200038" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="38"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[39]" valueReference="200039" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="39"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[40]" valueReference="200040" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="40"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[41]" valueReference="200041" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="41"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[42]" valueReference="200042" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="42"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[43]" valueReference="200043" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="43"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[44]" valueReference="200044" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="44"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[45]" valueReference="200045" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="45"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[46]" valueReference="200046" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="46"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[47]" valueReference="200047" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="47"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[48]" valueReference="200048" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="48"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[49]" valueReference="200049" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="49"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[50]" valueReference="200050" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="50"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[51]" valueReference="200051" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="51"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[52]" valueReference="200052" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="52"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[53]" valueReference="200053" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="53"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[54]" valueReference="200054" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="54"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[55]" valueReference="200055" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="55"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[56]" valueReference="200056" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="56"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[57]" valueReference="200057" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="57"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[58]" valueReference="200058" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="58"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[59]" valueReference="200059" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="59"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[60]" valueReference="200060" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="60"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[61]" valueReference="200061" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="61"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[62]" valueReference="200062" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="62"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[63]" valueReference="200063" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="63"/>
    </ScalarVariable>
    <ScalarVariable name="objects.id[64]" valueReference="200064" causality="input" variability="discrete" description="Any number that no other object has">
      <Integer start="64"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[1]" valueReference="300001" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[2]" valueReference="300002" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[3]" valueReference="300003" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[4]" valueReference="300004" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[5]" valueReference="300005" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[6]" valueReference="300006" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[7]" valueReference="300007" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[8]" valueReference="300008" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[9]" valueReference="300009" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[10]" valueReference="300010" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[11]" valueReference="300011" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[12]" valueReference="300012" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[13]" valueReference="300013" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[14]" valueReference="300014" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[15]" valueReference="300015" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[16]" valueReference="300016" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[17]" valueReference="300017" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[18]" valueReference="300018" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[19]" valueReference="300019" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[20]" valueReference="300020" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[21]" valueReference="300021" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[22]" valueReference="300022" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[23]" valueReference="300023" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[24]" valueReference="300024" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[25]" valueReference="300025" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[26]" valueReference="300026" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[27]" valueReference="300027" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[28]" valueReference="300028" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[29]" valueReference="300029" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[30]" valueReference="300030" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[31]" valueReference="300031" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[32]" valueReference="300032" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[33]" valueReference="300033" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[34]" valueReference="300034" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[35]" valueReference="300035" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[36]" valueReference="300036" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[37]" valueReference="300037" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[38]" valueReference="300038" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[39]" valueReference="300039" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[40]" valueReference="300040" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[41]" valueReference="300041" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[42]" valueReference="300042" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[43]" valueReference="300043" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[44]" valueReference="300044" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[45]" valueReference="300045" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[46]" valueReference="300046" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[47]" valueReference="300047" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[48]" valueReference="300048" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[49]" valueReference="300049" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[50]" valueReference="300050" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[51]" valueReference="300051" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[52]" valueReference="300052" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[53]" valueReference="300053" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[54]" valueReference="300054" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[55]" valueReference="300055" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[56]" valueReference="300056" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[57]" valueReference="300057" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[58]" valueReference="300058" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[59]" valueReference="300059" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[60]" valueReference="300060" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[61]" valueReference="300061" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[62]" valueReference="300062" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[63]" valueReference="300063" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.x[64]" valueReference="300064" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[1]" valueReference="400001" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[2]" valueReference="400002" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[3]" valueReference="400003" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[4]" valueReference="400004" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[5]" valueReference="400005" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[6]" valueReference="400006" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[7]" valueReference="400007" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[8]" valueReference="400008" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[9]" valueReference="400009" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[10]" valueReference="400010" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[11]" valueReference="400011" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[12]" valueReference="400012" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[13]" valueReference="400013" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[14]" valueReference="400014" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[15]" valueReference="400015" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[16]" valueReference="400016" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[17]" valueReference="400017" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[18]" valueReference="400018" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[19]" valueReference="400019" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[20]" valueReference="400020" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[21]" valueReference="400021" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[22]" valueReference="400022" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[23]" valueReference="400023" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[24]" valueReference="400024" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[25]" valueReference="400025" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[26]" valueReference="400026" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[27]" valueReference="400027" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[28]" valueReference="400028" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[29]" valueReference="400029" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[30]" valueReference="400030" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[31]" valueReference="400031" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[32]" valueReference="400032" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[33]" valueReference="400033" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[34]" valueReference="400034" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[35]" valueReference="400035" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[36]" valueReference="400036" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[37]" valueReference="400037" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[38]" valueReference="400038" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[39]" valueReference="400039" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[40]" valueReference="400040" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[41]" valueReference="400041" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[42]" valueReference="400042" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[43]" valueReference="400043" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[44]" valueReference="400044" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[45]" valueReference="400045" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[46]" valueReference="400046" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[47]" valueReference="400047" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[48]" valueReference="400048" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[49]" valueReference="400049" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[50]" valueReference="400050" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[51]" valueReference="400051" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[52]" valueReference="400052" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[53]" valueReference="400053" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[54]" valueReference="400054" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[55]" valueReference="400055" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[56]" valueReference="400056" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[57]" valueReference="400057" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[58]" valueReference="400058" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[59]" valueReference="400059" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[60]" valueReference="400060" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[61]" valueReference="400061" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[62]" valueReference="400062" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[63]" valueReference="400063" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.y[64]" valueReference="400064" causality="input" variability="continuous" description="The centre of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[1]" valueReference="500001" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[2]" valueReference="500002" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[3]" valueReference="500003" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[4]" valueReference="500004" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[5]" valueReference="500005" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[6]" valueReference="500006" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[7]" valueReference="500007" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[8]" valueReference="500008" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[9]" valueReference="500009" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[10]" valueReference="500010" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[11]" valueReference="500011" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[12]" valueReference="500012" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[13]" valueReference="500013" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[14]" valueReference="500014" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[15]" valueReference="500015" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[16]" valueReference="500016" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[17]" valueReference="500017" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[18]" valueReference="500018" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[19]" valueReference="500019" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[20]" valueReference="500020" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[21]" valueReference="500021" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[22]" valueReference="500022" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[23]" valueReference="500023" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[24]" valueReference="500024" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[25]" valueReference="500025" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[26]" valueReference="500026" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[27]" valueReference="500027" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[28]" valueReference="500028" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[29]" valueReference="500029" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[30]" valueReference="500030" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[31]" valueReference="500031" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[32]" valueReference="500032" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[33]" valueReference="500033" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[34]" valueReference="500034" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[35]" valueReference="500035" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[36]" valueReference="500036" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[37]" valueReference="500037" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[38]" valueReference="500038" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[39]" valueReference="500039" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[40]" valueReference="500040" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[41]" valueReference="500041" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[42]" valueReference="500042" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[43]" valueReference="500043" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[44]" valueReference="500044" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[45]" valueReference="500045" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[46]" valueReference="500046" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[47]" valueReference="500047" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[48]" valueReference="500048" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[49]" valueReference="500049" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[50]" valueReference="500050" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[51]" valueReference="500051" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[52]" valueReference="500052" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[53]" valueReference="500053" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[54]" valueReference="500054" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[55]" valueReference="500055" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[56]" valueReference="500056" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[57]" valueReference="500057" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[58]" valueReference="500058" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[59]" valueReference="500059" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[60]" valueReference="500060" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[61]" valueReference="500061" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[62]" valueReference="500062" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[63]" valueReference="500063" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.yaw[64]" valueReference="500064" causality="input" variability="continuous" description="The heading of the box">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[1]" valueReference="600001" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[2]" valueReference="600002" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[3]" valueReference="600003" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[4]" valueReference="600004" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[5]" valueReference="600005" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[6]" valueReference="600006" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[7]" valueReference="600007" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[8]" valueReference="600008" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[9]" valueReference="600009" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[10]" valueReference="600010" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[11]" valueReference="600011" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[12]" valueReference="600012" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[13]" valueReference="600013" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[14]" valueReference="600014" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[15]" valueReference="600015" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[16]" valueReference="600016" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[17]" valueReference="600017" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[18]" valueReference="600018" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[19]" valueReference="600019" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[20]" valueReference="600020" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[21]" valueReference="600021" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[22]" valueReference="600022" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[23]" valueReference="600023" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[24]" valueReference="600024" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[25]" valueReference="600025" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[26]" valueReference="600026" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[27]" valueReference="600027" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[28]" valueReference="600028" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[29]" valueReference="600029" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[30]" valueReference="600030" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[31]" valueReference="600031" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[32]" valueReference="600032" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[33]" valueReference="600033" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[34]" valueReference="600034" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[35]" valueReference="600035" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[36]" valueReference="600036" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[37]" valueReference="600037" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[38]" valueReference="600038" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[39]" valueReference="600039" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[40]" valueReference="600040" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[41]" valueReference="600041" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[42]" valueReference="600042" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[43]" valueReference="600043" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[44]" valueReference="600044" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[45]" valueReference="600045" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[46]" valueReference="600046" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[47]" valueReference="600047" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[48]" valueReference="600048" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[49]" valueReference="600049" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[50]" valueReference="600050" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[51]" valueReference="600051" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[52]" valueReference="600052" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[53]" valueReference="600053" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[54]" valueReference="600054" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[55]" valueReference="600055" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[56]" valueReference="600056" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[57]" valueReference="600057" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[58]" valueReference="600058" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[59]" valueReference="600059" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[60]" valueReference="600060" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[61]" valueReference="600061" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[62]" valueReference="600062" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[63]" valueReference="600063" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.length[64]" valueReference="600064" causality="input" variability="continuous" description="With 0, the object is a disc">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[1]" valueReference="700001" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[2]" valueReference="700002" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[3]" valueReference="700003" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[4]" valueReference="700004" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[5]" valueReference="700005" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[6]" valueReference="700006" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[7]" valueReference="700007" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[8]" valueReference="700008" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[9]" valueReference="700009" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[10]" valueReference="700010" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[11]" valueReference="700011" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[12]" valueReference="700012" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[13]" valueReference="700013" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[14]" valueReference="700014" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[15]" valueReference="700015" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[16]" valueReference="700016" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[17]" valueReference="700017" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[18]" valueReference="700018" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[19]" valueReference="700019" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[20]" valueReference="700020" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[21]" valueReference="700021" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[22]" valueReference="700022" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[23]" valueReference="700023" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[24]" valueReference="700024" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[25]" valueReference="700025" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[26]" valueReference="700026" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[27]" valueReference="700027" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[28]" valueReference="700028" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[29]" valueReference="700029" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[30]" valueReference="700030" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[31]" valueReference="700031" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[32]" valueReference="700032" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[33]" valueReference="700033" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[34]" valueReference="700034" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[35]" valueReference="700035" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[36]" valueReference="700036" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[37]" valueReference="700037" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[38]" valueReference="700038" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[39]" valueReference="700039" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[40]" valueReference="700040" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[41]" valueReference="700041" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[42]" valueReference="700042" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[43]" valueReference="700043" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[44]" valueReference="700044" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[45]" valueReference="700045" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[46]" valueReference="700046" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[47]" valueReference="700047" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[48]" valueReference="700048" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[49]" valueReference="700049" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[50]" valueReference="700050" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[51]" valueReference="700051" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[52]" valueReference="700052" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[53]" valueReference="700053" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[54]" valueReference="700054" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[55]" valueReference="700055" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[56]" valueReference="700056" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[57]" valueReference="700057" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[58]" valueReference="700058" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[59]" valueReference="700059" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[60]" valueReference="700060" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[61]" valueReference="700061" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[62]" valueReference="700062" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[63]" valueReference="700063" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.width[64]" valueReference="700064" causality="input" variability="continuous" description="With no length and no width, the object is a point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[1]" valueReference="800001" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[2]" valueReference="800002" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[3]" valueReference="800003" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[4]" valueReference="800004" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[5]" valueReference="800005" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[6]" valueReference="800006" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[7]" valueReference="800007" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[8]" valueReference="800008" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[9]" valueReference="800009" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[10]" valueReference="800010" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[11]" valueReference="800011" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[12]" valueReference="800012" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[13]" valueReference="800013" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[14]" valueReference="800014" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[15]" valueReference="800015" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[16]" valueReference="800016" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[17]" valueReference="800017" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[18]" valueReference="800018" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[19]" valueReference="800019" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[20]" valueReference="800020" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[21]" valueReference="800021" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[22]" valueReference="800022" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[23]" valueReference="800023" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[24]" valueReference="800024" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[25]" valueReference="800025" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[26]" valueReference="800026" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[27]" valueReference="800027" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[28]" valueReference="800028" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[29]" valueReference="800029" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[30]" valueReference="800030" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[31]" valueReference="800031" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[32]" valueReference="800032" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[33]" valueReference="800033" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[34]" valueReference="800034" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[35]" valueReference="800035" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[36]" valueReference="800036" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[37]" valueReference="800037" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[38]" valueReference="800038" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[39]" valueReference="800039" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[40]" valueReference="800040" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[41]" valueReference="800041" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[42]" valueReference="800042" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[43]" valueReference="800043" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[44]" valueReference="800044" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[45]" valueReference="800045" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[46]" valueReference="800046" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[47]" valueReference="800047" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[48]" valueReference="800048" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[49]" valueReference="800049" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[50]" valueReference="800050" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[51]" valueReference="800051" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[52]" valueReference="800052" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[53]" valueReference="800053" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[54]" valueReference="800054" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[55]" valueReference="800055" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[56]" valueReference="800056" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[57]" valueReference="800057" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[58]" valueReference="800058" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[59]" valueReference="800059" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[60]" valueReference="800060" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[61]" valueReference="800061" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[62]" valueReference="800062" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[63]" valueReference="800063" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vx[64]" valueReference="800064" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[1]" valueReference="900001" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[2]" valueReference="900002" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[3]" valueReference="900003" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[4]" valueReference="900004" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[5]" valueReference="900005" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[6]" valueReference="900006" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[7]" valueReference="900007" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[8]" valueReference="900008" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[9]" valueReference="900009" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[10]" valueReference="900010" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[11]" valueReference="900011" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[12]" valueReference="900012" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[13]" valueReference="900013" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[14]" valueReference="900014" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[15]" valueReference="900015" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[16]" valueReference="900016" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[17]" valueReference="900017" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[18]" valueReference="900018" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[19]" valueReference="900019" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[20]" valueReference="900020" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[21]" valueReference="900021" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[22]" valueReference="900022" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[23]" valueReference="900023" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[24]" valueReference="900024" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[25]" valueReference="900025" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[26]" valueReference="900026" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[27]" valueReference="900027" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[28]" valueReference="900028" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[29]" valueReference="900029" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[30]" valueReference="900030" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[31]" valueReference="900031" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[32]" valueReference="900032" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[33]" valueReference="900033" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[34]" valueReference="900034" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[35]" valueReference="900035" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[36]" valueReference="900036" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[37]" valueReference="900037" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[38]" valueReference="900038" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[39]" valueReference="900039" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[40]" valueReference="900040" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[41]" valueReference="900041" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[42]" valueReference="900042" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[43]" valueReference="900043" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[44]" valueReference="900044" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[45]" valueReference="900045" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[46]" valueReference="900046" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[47]" valueReference="900047" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[48]" valueReference="900048" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[49]" valueReference="900049" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[50]" valueReference="900050" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[51]" valueReference="900051" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[52]" valueReference="900052" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[53]" valueReference="900053" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[54]" valueReference="900054" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[55]" valueReference="900055" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[56]" valueReference="900056" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[57]" valueReference="900057" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[58]" valueReference="900058" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[59]" valueReference="900059" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[60]" valueReference="900060" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[61]" valueReference="900061" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[62]" valueReference="900062" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[63]" valueReference="900063" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.vy[64]" valueReference="900064" causality="input" variability="continuous" description="The velocity over ground, in the list&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[1]" valueReference="1000001" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[2]" valueReference="1000002" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[3]" valueReference="1000003" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[4]" valueReference="1000004" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[5]" valueReference="1000005" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[6]" valueReference="1000006" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[7]" valueReference="1000007" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[8]" valueReference="1000008" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[9]" valueReference="1000009" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[10]" valueReference="1000010" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[11]" valueReference="1000011" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[12]" valueReference="1000012" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[13]" valueReference="1000013" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[14]" valueReference="1000014" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[15]" valueReference="1000015" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[16]" valueReference="1000016" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[17]" valueReference="1000017" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[18]" valueReference="1000018" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[19]" valueReference="1000019" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[20]" valueReference="1000020" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[21]" valueReference="1000021" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[22]" valueReference="1000022" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[23]" valueReference="1000023" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[24]" valueReference="1000024" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[25]" valueReference="1000025" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[26]" valueReference="1000026" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[27]" valueReference="1000027" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[28]" valueReference="1000028" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[29]" valueReference="1000029" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[30]" valueReference="1000030" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[31]" valueReference="1000031" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[32]" valueReference="1000032" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[33]" valueReference="1000033" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[34]" valueReference="1000034" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[35]" valueReference="1000035" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[36]" valueReference="1000036" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[37]" valueReference="1000037" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[38]" valueReference="1000038" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[39]" valueReference="1000039" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[40]" valueReference="1000040" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[41]" valueReference="1000041" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[42]" valueReference="1000042" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[43]" valueReference="1000043" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[44]" valueReference="1000044" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[45]" valueReference="1000045" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[46]" valueReference="1000046" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[47]" valueReference="1000047" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[48]" valueReference="1000048" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[49]" valueReference="1000049" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[50]" valueReference="1000050" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[51]" valueReference="1000051" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[52]" valueReference="1000052" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[53]" valueReference="1000053" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[54]" valueReference="1000054" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[55]" valueReference="1000055" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[56]" valueReference="1000056" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[57]" valueReference="1000057" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[58]" valueReference="1000058" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[59]" valueReference="1000059" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[60]" valueReference="1000060" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[61]" valueReference="1000061" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[62]" valueReference="1000062" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[63]" valueReference="1000063" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.class[64]" valueReference="1000064" causality="input" variability="discrete" description="0 unknown, 1 car, 2 truck, 3 bus, 4 motorcycle, 5 bicycle, 6 pedestrian, 7 static">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[1]" valueReference="1100001" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[2]" valueReference="1100002" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[3]" valueReference="1100003" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[4]" valueReference="1100004" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[5]" valueReference="1100005" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[6]" valueReference="1100006" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[7]" valueReference="1100007" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[8]" valueReference="1100008" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[9]" valueReference="1100009" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[10]" valueReference="1100010" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[11]" valueReference="1100011" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[12]" valueReference="1100012" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[13]" valueReference="1100013" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[14]" valueReference="1100014" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[15]" valueReference="1100015" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[16]" valueReference="1100016" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[17]" valueReference="1100017" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[18]" valueReference="1100018" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[19]" valueReference="1100019" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[20]" valueReference="1100020" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[21]" valueReference="1100021" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[22]" valueReference="1100022" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[23]" valueReference="1100023" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[24]" valueReference="1100024" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[25]" valueReference="1100025" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[26]" valueReference="1100026" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[27]" valueReference="1100027" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[28]" valueReference="1100028" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[29]" valueReference="1100029" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[30]" valueReference="1100030" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[31]" valueReference="1100031" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[32]" valueReference="1100032" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[33]" valueReference="1100033" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[34]" valueReference="1100034" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[35]" valueReference="1100035" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[36]" valueReference="1100036" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[37]" valueReference="1100037" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[38]" valueReference="1100038" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[39]" valueReference="1100039" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[40]" valueReference="1100040" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[41]" valueReference="1100041" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[42]" valueReference="1100042" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[43]" valueReference="1100043" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[44]" valueReference="1100044" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[45]" valueReference="1100045" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[46]" valueReference="1100046" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[47]" valueReference="1100047" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[48]" valueReference="1100048" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[49]" valueReference="1100049" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[50]" valueReference="1100050" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[51]" valueReference="1100051" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[52]" valueReference="1100052" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[53]" valueReference="1100053" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[54]" valueReference="1100054" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[55]" valueReference="1100055" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[56]" valueReference="1100056" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[57]" valueReference="1100057" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[58]" valueReference="1100058" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[59]" valueReference="1100059" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[60]" valueReference="1100060" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[61]" valueReference="1100061" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[62]" valueReference="1100062" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[63]" valueReference="1100063" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="objects.brakeLights[64]" valueReference="1100064" causality="input" variability="discrete" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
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
    <ScalarVariable name="detections.status[1]" valueReference="12100001" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[2]" valueReference="12100002" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[3]" valueReference="12100003" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[4]" valueReference="12100004" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[5]" valueReference="12100005" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[6]" valueReference="12100006" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[7]" valueReference="12100007" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[8]" valueReference="12100008" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[9]" valueReference="12100009" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[10]" valueReference="12100010" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[11]" valueReference="12100011" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[12]" valueReference="12100012" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[13]" valueReference="12100013" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[14]" valueReference="12100014" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[15]" valueReference="12100015" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[16]" valueReference="12100016" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[17]" valueReference="12100017" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[18]" valueReference="12100018" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[19]" valueReference="12100019" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[20]" valueReference="12100020" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[21]" valueReference="12100021" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[22]" valueReference="12100022" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[23]" valueReference="12100023" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[24]" valueReference="12100024" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[25]" valueReference="12100025" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[26]" valueReference="12100026" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[27]" valueReference="12100027" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[28]" valueReference="12100028" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[29]" valueReference="12100029" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[30]" valueReference="12100030" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[31]" valueReference="12100031" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[32]" valueReference="12100032" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[33]" valueReference="12100033" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[34]" valueReference="12100034" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[35]" valueReference="12100035" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[36]" valueReference="12100036" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[37]" valueReference="12100037" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[38]" valueReference="12100038" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[39]" valueReference="12100039" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[40]" valueReference="12100040" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[41]" valueReference="12100041" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[42]" valueReference="12100042" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[43]" valueReference="12100043" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[44]" valueReference="12100044" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[45]" valueReference="12100045" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[46]" valueReference="12100046" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[47]" valueReference="12100047" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[48]" valueReference="12100048" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[49]" valueReference="12100049" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[50]" valueReference="12100050" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[51]" valueReference="12100051" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[52]" valueReference="12100052" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[53]" valueReference="12100053" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[54]" valueReference="12100054" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[55]" valueReference="12100055" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[56]" valueReference="12100056" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[57]" valueReference="12100057" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[58]" valueReference="12100058" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[59]" valueReference="12100059" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[60]" valueReference="12100060" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[61]" valueReference="12100061" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[62]" valueReference="12100062" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[63]" valueReference="12100063" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.status[64]" valueReference="12100064" causality="output" variability="discrete" initial="exact" description="0 not detected, 1 detected, 2 newly detected">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[1]" valueReference="12200001" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[2]" valueReference="12200002" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[3]" valueReference="12200003" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[4]" valueReference="12200004" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[5]" valueReference="12200005" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[6]" valueReference="12200006" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[7]" valueReference="12200007" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[8]" valueReference="12200008" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[9]" valueReference="12200009" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[10]" valueReference="12200010" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[11]" valueReference="12200011" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[12]" valueReference="12200012" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[13]" valueReference="12200013" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[14]" valueReference="12200014" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[15]" valueReference="12200015" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[16]" valueReference="12200016" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[17]" valueReference="12200017" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[18]" valueReference="12200018" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[19]" valueReference="12200019" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[20]" valueReference="12200020" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[21]" valueReference="12200021" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[22]" valueReference="12200022" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[23]" valueReference="12200023" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[24]" valueReference="12200024" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[25]" valueReference="12200025" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[26]" valueReference="12200026" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[27]" valueReference="12200027" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[28]" valueReference="12200028" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[29]" valueReference="12200029" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[30]" valueReference="12200030" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[31]" valueReference="12200031" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[32]" valueReference="12200032" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[33]" valueReference="12200033" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[34]" valueReference="12200034" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[35]" valueReference="12200035" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[36]" valueReference="12200036" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[37]" valueReference="12200037" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[38]" valueReference="12200038" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[39]" valueReference="12200039" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[40]" valueReference="12200040" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[41]" valueReference="12200041" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[42]" valueReference="12200042" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[43]" valueReference="12200043" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[44]" valueReference="12200044" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[45]" valueReference="12200045" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[46]" valueReference="12200046" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[47]" valueReference="12200047" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[48]" valueReference="12200048" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[49]" valueReference="12200049" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[50]" valueReference="12200050" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[51]" valueReference="12200051" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[52]" valueReference="12200052" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[53]" valueReference="12200053" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[54]" valueReference="12200054" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[55]" valueReference="12200055" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[56]" valueReference="12200056" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[57]" valueReference="12200057" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[58]" valueReference="12200058" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[59]" valueReference="12200059" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[60]" valueReference="12200060" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[61]" valueReference="12200061" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[62]" valueReference="12200062" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[63]" valueReference="12200063" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.id[64]" valueReference="12200064" causality="output" variability="discrete" initial="exact" description="The object&apos;s id, or the track number">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[1]" valueReference="12300001" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[2]" valueReference="12300002" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[3]" valueReference="12300003" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[4]" valueReference="12300004" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[5]" valueReference="12300005" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[6]" valueReference="12300006" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[7]" valueReference="12300007" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[8]" valueReference="12300008" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[9]" valueReference="12300009" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[10]" valueReference="12300010" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[11]" valueReference="12300011" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[12]" valueReference="12300012" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[13]" valueReference="12300013" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[14]" valueReference="12300014" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[15]" valueReference="12300015" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[16]" valueReference="12300016" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[17]" valueReference="12300017" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[18]" valueReference="12300018" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[19]" valueReference="12300019" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[20]" valueReference="12300020" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[21]" valueReference="12300021" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[22]" valueReference="12300022" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[23]" valueReference="12300023" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[24]" valueReference="12300024" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[25]" valueReference="12300025" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[26]" valueReference="12300026" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[27]" valueReference="12300027" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[28]" valueReference="12300028" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[29]" valueReference="12300029" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[30]" valueReference="12300030" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[31]" valueReference="12300031" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[32]" valueReference="12300032" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[33]" valueReference="12300033" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[34]" valueReference="12300034" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[35]" valueReference="12300035" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[36]" valueReference="12300036" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[37]" valueReference="12300037" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[38]" valueReference="12300038" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[39]" valueReference="12300039" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[40]" valueReference="12300040" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[41]" valueReference="12300041" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[42]" valueReference="12300042" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[43]" valueReference="12300043" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[44]" valueReference="12300044" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[45]" valueReference="12300045" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[46]" valueReference="12300046" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[47]" valueReference="12300047" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[48]" valueReference="12300048" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[49]" valueReference="12300049" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[50]" valueReference="12300050" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[51]" valueReference="12300051" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[52]" valueReference="12300052" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[53]" valueReference="12300053" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[54]" valueReference="12300054" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[55]" valueReference="12300055" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[56]" valueReference="12300056" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[57]" valueReference="12300057" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[58]" valueReference="12300058" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[59]" valueReference="12300059" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[60]" valueReference="12300060" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[61]" valueReference="12300061" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[62]" valueReference="12300062" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[63]" valueReference="12300063" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.x[64]" valueReference="12300064" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[1]" valueReference="12400001" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[2]" valueReference="12400002" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[3]" valueReference="12400003" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[4]" valueReference="12400004" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[5]" valueReference="12400005" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[6]" valueReference="12400006" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[7]" valueReference="12400007" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[8]" valueReference="12400008" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[9]" valueReference="12400009" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[10]" valueReference="12400010" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[11]" valueReference="12400011" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[12]" valueReference="12400012" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[13]" valueReference="12400013" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[14]" valueReference="12400014" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[15]" valueReference="12400015" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[16]" valueReference="12400016" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[17]" valueReference="12400017" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[18]" valueReference="12400018" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[19]" valueReference="12400019" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[20]" valueReference="12400020" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[21]" valueReference="12400021" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[22]" valueReference="12400022" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[23]" valueReference="12400023" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[24]" valueReference="12400024" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[25]" valueReference="12400025" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[26]" valueReference="12400026" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[27]" valueReference="12400027" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[28]" valueReference="12400028" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[29]" valueReference="12400029" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[30]" valueReference="12400030" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[31]" valueReference="12400031" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[32]" valueReference="12400032" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[33]" valueReference="12400033" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[34]" valueReference="12400034" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[35]" valueReference="12400035" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[36]" valueReference="12400036" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[37]" valueReference="12400037" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[38]" valueReference="12400038" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[39]" valueReference="12400039" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[40]" valueReference="12400040" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[41]" valueReference="12400041" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[42]" valueReference="12400042" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[43]" valueReference="12400043" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[44]" valueReference="12400044" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[45]" valueReference="12400045" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[46]" valueReference="12400046" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[47]" valueReference="12400047" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[48]" valueReference="12400048" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[49]" valueReference="12400049" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[50]" valueReference="12400050" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[51]" valueReference="12400051" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[52]" valueReference="12400052" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[53]" valueReference="12400053" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[54]" valueReference="12400054" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[55]" valueReference="12400055" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[56]" valueReference="12400056" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[57]" valueReference="12400057" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[58]" valueReference="12400058" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[59]" valueReference="12400059" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[60]" valueReference="12400060" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[61]" valueReference="12400061" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[62]" valueReference="12400062" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[63]" valueReference="12400063" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.y[64]" valueReference="12400064" causality="output" variability="continuous" initial="exact" description="The centre of the box, in the output frame">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[1]" valueReference="12500001" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[2]" valueReference="12500002" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[3]" valueReference="12500003" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[4]" valueReference="12500004" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[5]" valueReference="12500005" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[6]" valueReference="12500006" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[7]" valueReference="12500007" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[8]" valueReference="12500008" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[9]" valueReference="12500009" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[10]" valueReference="12500010" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[11]" valueReference="12500011" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[12]" valueReference="12500012" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[13]" valueReference="12500013" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[14]" valueReference="12500014" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[15]" valueReference="12500015" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[16]" valueReference="12500016" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[17]" valueReference="12500017" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[18]" valueReference="12500018" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[19]" valueReference="12500019" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[20]" valueReference="12500020" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[21]" valueReference="12500021" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[22]" valueReference="12500022" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[23]" valueReference="12500023" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[24]" valueReference="12500024" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[25]" valueReference="12500025" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[26]" valueReference="12500026" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[27]" valueReference="12500027" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[28]" valueReference="12500028" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[29]" valueReference="12500029" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[30]" valueReference="12500030" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[31]" valueReference="12500031" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[32]" valueReference="12500032" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[33]" valueReference="12500033" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[34]" valueReference="12500034" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[35]" valueReference="12500035" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[36]" valueReference="12500036" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[37]" valueReference="12500037" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[38]" valueReference="12500038" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[39]" valueReference="12500039" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[40]" valueReference="12500040" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[41]" valueReference="12500041" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[42]" valueReference="12500042" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[43]" valueReference="12500043" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[44]" valueReference="12500044" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[45]" valueReference="12500045" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[46]" valueReference="12500046" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[47]" valueReference="12500047" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[48]" valueReference="12500048" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[49]" valueReference="12500049" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[50]" valueReference="12500050" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[51]" valueReference="12500051" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[52]" valueReference="12500052" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[53]" valueReference="12500053" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[54]" valueReference="12500054" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[55]" valueReference="12500055" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[56]" valueReference="12500056" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[57]" valueReference="12500057" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[58]" valueReference="12500058" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[59]" valueReference="12500059" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[60]" valueReference="12500060" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[61]" valueReference="12500061" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[62]" valueReference="12500062" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[63]" valueReference="12500063" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.yaw[64]" valueReference="12500064" causality="output" variability="continuous" initial="exact" description="The heading of the box, in the output frame">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[1]" valueReference="12600001" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[2]" valueReference="12600002" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[3]" valueReference="12600003" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[4]" valueReference="12600004" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[5]" valueReference="12600005" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[6]" valueReference="12600006" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[7]" valueReference="12600007" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[8]" valueReference="12600008" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[9]" valueReference="12600009" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[10]" valueReference="12600010" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[11]" valueReference="12600011" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[12]" valueReference="12600012" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[13]" valueReference="12600013" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[14]" valueReference="12600014" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[15]" valueReference="12600015" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[16]" valueReference="12600016" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[17]" valueReference="12600017" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[18]" valueReference="12600018" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[19]" valueReference="12600019" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[20]" valueReference="12600020" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[21]" valueReference="12600021" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[22]" valueReference="12600022" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[23]" valueReference="12600023" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[24]" valueReference="12600024" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[25]" valueReference="12600025" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[26]" valueReference="12600026" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[27]" valueReference="12600027" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[28]" valueReference="12600028" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[29]" valueReference="12600029" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[30]" valueReference="12600030" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[31]" valueReference="12600031" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[32]" valueReference="12600032" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[33]" valueReference="12600033" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[34]" valueReference="12600034" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[35]" valueReference="12600035" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[36]" valueReference="12600036" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[37]" valueReference="12600037" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[38]" valueReference="12600038" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[39]" valueReference="12600039" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[40]" valueReference="12600040" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[41]" valueReference="12600041" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[42]" valueReference="12600042" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[43]" valueReference="12600043" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[44]" valueReference="12600044" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[45]" valueReference="12600045" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[46]" valueReference="12600046" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[47]" valueReference="12600047" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[48]" valueReference="12600048" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[49]" valueReference="12600049" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[50]" valueReference="12600050" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[51]" valueReference="12600051" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[52]" valueReference="12600052" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[53]" valueReference="12600053" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[54]" valueReference="12600054" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[55]" valueReference="12600055" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[56]" valueReference="12600056" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[57]" valueReference="12600057" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[58]" valueReference="12600058" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[59]" valueReference="12600059" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[60]" valueReference="12600060" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[61]" valueReference="12600061" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[62]" valueReference="12600062" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[63]" valueReference="12600063" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.length[64]" valueReference="12600064" causality="output" variability="continuous" initial="exact" description="The length of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[1]" valueReference="12700001" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[2]" valueReference="12700002" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[3]" valueReference="12700003" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[4]" valueReference="12700004" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[5]" valueReference="12700005" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[6]" valueReference="12700006" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[7]" valueReference="12700007" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[8]" valueReference="12700008" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[9]" valueReference="12700009" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[10]" valueReference="12700010" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[11]" valueReference="12700011" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[12]" valueReference="12700012" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[13]" valueReference="12700013" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[14]" valueReference="12700014" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[15]" valueReference="12700015" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[16]" valueReference="12700016" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[17]" valueReference="12700017" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[18]" valueReference="12700018" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[19]" valueReference="12700019" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[20]" valueReference="12700020" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[21]" valueReference="12700021" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[22]" valueReference="12700022" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[23]" valueReference="12700023" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[24]" valueReference="12700024" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[25]" valueReference="12700025" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[26]" valueReference="12700026" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[27]" valueReference="12700027" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[28]" valueReference="12700028" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[29]" valueReference="12700029" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[30]" valueReference="12700030" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[31]" valueReference="12700031" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[32]" valueReference="12700032" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[33]" valueReference="12700033" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[34]" valueReference="12700034" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[35]" valueReference="12700035" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[36]" valueReference="12700036" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[37]" valueReference="12700037" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[38]" valueReference="12700038" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[39]" valueReference="12700039" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[40]" valueReference="12700040" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[41]" valueReference="12700041" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[42]" valueReference="12700042" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[43]" valueReference="12700043" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[44]" valueReference="12700044" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[45]" valueReference="12700045" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[46]" valueReference="12700046" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[47]" valueReference="12700047" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[48]" valueReference="12700048" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[49]" valueReference="12700049" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[50]" valueReference="12700050" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[51]" valueReference="12700051" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[52]" valueReference="12700052" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[53]" valueReference="12700053" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[54]" valueReference="12700054" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[55]" valueReference="12700055" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[56]" valueReference="12700056" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[57]" valueReference="12700057" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[58]" valueReference="12700058" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[59]" valueReference="12700059" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[60]" valueReference="12700060" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[61]" valueReference="12700061" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[62]" valueReference="12700062" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[63]" valueReference="12700063" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.width[64]" valueReference="12700064" causality="output" variability="continuous" initial="exact" description="The width of the box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[1]" valueReference="12800001" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[2]" valueReference="12800002" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[3]" valueReference="12800003" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[4]" valueReference="12800004" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[5]" valueReference="12800005" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[6]" valueReference="12800006" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[7]" valueReference="12800007" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[8]" valueReference="12800008" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[9]" valueReference="12800009" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[10]" valueReference="12800010" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[11]" valueReference="12800011" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[12]" valueReference="12800012" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[13]" valueReference="12800013" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[14]" valueReference="12800014" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[15]" valueReference="12800015" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[16]" valueReference="12800016" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[17]" valueReference="12800017" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[18]" valueReference="12800018" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[19]" valueReference="12800019" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[20]" valueReference="12800020" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[21]" valueReference="12800021" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[22]" valueReference="12800022" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[23]" valueReference="12800023" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[24]" valueReference="12800024" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[25]" valueReference="12800025" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[26]" valueReference="12800026" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[27]" valueReference="12800027" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[28]" valueReference="12800028" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[29]" valueReference="12800029" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[30]" valueReference="12800030" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[31]" valueReference="12800031" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[32]" valueReference="12800032" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[33]" valueReference="12800033" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[34]" valueReference="12800034" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[35]" valueReference="12800035" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[36]" valueReference="12800036" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[37]" valueReference="12800037" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[38]" valueReference="12800038" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[39]" valueReference="12800039" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[40]" valueReference="12800040" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[41]" valueReference="12800041" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[42]" valueReference="12800042" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[43]" valueReference="12800043" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[44]" valueReference="12800044" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[45]" valueReference="12800045" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[46]" valueReference="12800046" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[47]" valueReference="12800047" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[48]" valueReference="12800048" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[49]" valueReference="12800049" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[50]" valueReference="12800050" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[51]" valueReference="12800051" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[52]" valueReference="12800052" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[53]" valueReference="12800053" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[54]" valueReference="12800054" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[55]" valueReference="12800055" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[56]" valueReference="12800056" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[57]" valueReference="12800057" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[58]" valueReference="12800058" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[59]" valueReference="12800059" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[60]" valueReference="12800060" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[61]" valueReference="12800061" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[62]" valueReference="12800062" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[63]" valueReference="12800063" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vx[64]" valueReference="12800064" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[1]" valueReference="12900001" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[2]" valueReference="12900002" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[3]" valueReference="12900003" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[4]" valueReference="12900004" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[5]" valueReference="12900005" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[6]" valueReference="12900006" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[7]" valueReference="12900007" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[8]" valueReference="12900008" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[9]" valueReference="12900009" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[10]" valueReference="12900010" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[11]" valueReference="12900011" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[12]" valueReference="12900012" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[13]" valueReference="12900013" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[14]" valueReference="12900014" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[15]" valueReference="12900015" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[16]" valueReference="12900016" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[17]" valueReference="12900017" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[18]" valueReference="12900018" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[19]" valueReference="12900019" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[20]" valueReference="12900020" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[21]" valueReference="12900021" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[22]" valueReference="12900022" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[23]" valueReference="12900023" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[24]" valueReference="12900024" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[25]" valueReference="12900025" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[26]" valueReference="12900026" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[27]" valueReference="12900027" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[28]" valueReference="12900028" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[29]" valueReference="12900029" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[30]" valueReference="12900030" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[31]" valueReference="12900031" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[32]" valueReference="12900032" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[33]" valueReference="12900033" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[34]" valueReference="12900034" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[35]" valueReference="12900035" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[36]" valueReference="12900036" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[37]" valueReference="12900037" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[38]" valueReference="12900038" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[39]" valueReference="12900039" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[40]" valueReference="12900040" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[41]" valueReference="12900041" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[42]" valueReference="12900042" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[43]" valueReference="12900043" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[44]" valueReference="12900044" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[45]" valueReference="12900045" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[46]" valueReference="12900046" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[47]" valueReference="12900047" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[48]" valueReference="12900048" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[49]" valueReference="12900049" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[50]" valueReference="12900050" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[51]" valueReference="12900051" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[52]" valueReference="12900052" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[53]" valueReference="12900053" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[54]" valueReference="12900054" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[55]" valueReference="12900055" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[56]" valueReference="12900056" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[57]" valueReference="12900057" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[58]" valueReference="12900058" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[59]" valueReference="12900059" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[60]" valueReference="12900060" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[61]" valueReference="12900061" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[62]" valueReference="12900062" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[63]" valueReference="12900063" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.vy[64]" valueReference="12900064" causality="output" variability="continuous" initial="exact" description="The velocity over ground, in the output frame&apos;s axes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[1]" valueReference="13000001" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[2]" valueReference="13000002" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[3]" valueReference="13000003" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[4]" valueReference="13000004" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[5]" valueReference="13000005" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[6]" valueReference="13000006" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[7]" valueReference="13000007" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[8]" valueReference="13000008" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[9]" valueReference="13000009" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[10]" valueReference="13000010" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[11]" valueReference="13000011" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[12]" valueReference="13000012" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[13]" valueReference="13000013" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[14]" valueReference="13000014" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[15]" valueReference="13000015" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[16]" valueReference="13000016" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[17]" valueReference="13000017" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[18]" valueReference="13000018" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[19]" valueReference="13000019" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[20]" valueReference="13000020" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[21]" valueReference="13000021" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[22]" valueReference="13000022" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[23]" valueReference="13000023" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[24]" valueReference="13000024" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[25]" valueReference="13000025" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[26]" valueReference="13000026" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[27]" valueReference="13000027" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[28]" valueReference="13000028" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[29]" valueReference="13000029" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[30]" valueReference="13000030" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[31]" valueReference="13000031" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[32]" valueReference="13000032" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[33]" valueReference="13000033" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[34]" valueReference="13000034" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[35]" valueReference="13000035" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[36]" valueReference="13000036" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[37]" valueReference="13000037" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[38]" valueReference="13000038" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[39]" valueReference="13000039" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[40]" valueReference="13000040" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[41]" valueReference="13000041" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[42]" valueReference="13000042" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[43]" valueReference="13000043" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[44]" valueReference="13000044" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[45]" valueReference="13000045" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[46]" valueReference="13000046" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[47]" valueReference="13000047" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[48]" valueReference="13000048" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[49]" valueReference="13000049" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[50]" valueReference="13000050" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[51]" valueReference="13000051" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[52]" valueReference="13000052" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[53]" valueReference="13000053" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[54]" valueReference="13000054" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[55]" valueReference="13000055" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[56]" valueReference="13000056" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[57]" valueReference="13000057" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[58]" valueReference="13000058" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[59]" valueReference="13000059" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[60]" valueReference="13000060" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[61]" valueReference="13000061" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[62]" valueReference="13000062" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[63]" valueReference="13000063" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.class[64]" valueReference="13000064" causality="output" variability="discrete" initial="exact" description="As objects.class">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[1]" valueReference="13100001" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[2]" valueReference="13100002" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[3]" valueReference="13100003" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[4]" valueReference="13100004" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[5]" valueReference="13100005" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[6]" valueReference="13100006" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[7]" valueReference="13100007" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[8]" valueReference="13100008" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[9]" valueReference="13100009" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[10]" valueReference="13100010" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[11]" valueReference="13100011" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[12]" valueReference="13100012" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[13]" valueReference="13100013" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[14]" valueReference="13100014" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[15]" valueReference="13100015" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[16]" valueReference="13100016" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[17]" valueReference="13100017" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[18]" valueReference="13100018" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[19]" valueReference="13100019" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[20]" valueReference="13100020" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[21]" valueReference="13100021" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[22]" valueReference="13100022" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[23]" valueReference="13100023" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[24]" valueReference="13100024" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[25]" valueReference="13100025" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[26]" valueReference="13100026" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[27]" valueReference="13100027" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[28]" valueReference="13100028" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[29]" valueReference="13100029" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[30]" valueReference="13100030" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[31]" valueReference="13100031" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[32]" valueReference="13100032" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[33]" valueReference="13100033" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[34]" valueReference="13100034" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[35]" valueReference="13100035" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[36]" valueReference="13100036" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[37]" valueReference="13100037" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[38]" valueReference="13100038" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[39]" valueReference="13100039" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[40]" valueReference="13100040" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[41]" valueReference="13100041" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[42]" valueReference="13100042" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[43]" valueReference="13100043" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[44]" valueReference="13100044" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[45]" valueReference="13100045" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[46]" valueReference="13100046" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[47]" valueReference="13100047" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[48]" valueReference="13100048" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[49]" valueReference="13100049" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[50]" valueReference="13100050" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[51]" valueReference="13100051" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[52]" valueReference="13100052" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[53]" valueReference="13100053" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[54]" valueReference="13100054" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[55]" valueReference="13100055" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[56]" valueReference="13100056" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[57]" valueReference="13100057" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[58]" valueReference="13100058" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[59]" valueReference="13100059" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[60]" valueReference="13100060" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[61]" valueReference="13100061" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[62]" valueReference="13100062" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[63]" valueReference="13100063" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.brakeLights[64]" valueReference="13100064" causality="output" variability="discrete" initial="exact" description="0 unknown, 1 off, 2 on">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[1]" valueReference="13200001" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[2]" valueReference="13200002" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[3]" valueReference="13200003" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[4]" valueReference="13200004" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[5]" valueReference="13200005" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[6]" valueReference="13200006" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[7]" valueReference="13200007" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[8]" valueReference="13200008" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[9]" valueReference="13200009" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[10]" valueReference="13200010" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[11]" valueReference="13200011" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[12]" valueReference="13200012" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[13]" valueReference="13200013" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[14]" valueReference="13200014" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[15]" valueReference="13200015" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[16]" valueReference="13200016" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[17]" valueReference="13200017" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[18]" valueReference="13200018" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[19]" valueReference="13200019" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[20]" valueReference="13200020" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[21]" valueReference="13200021" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[22]" valueReference="13200022" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[23]" valueReference="13200023" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[24]" valueReference="13200024" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[25]" valueReference="13200025" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[26]" valueReference="13200026" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[27]" valueReference="13200027" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[28]" valueReference="13200028" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[29]" valueReference="13200029" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[30]" valueReference="13200030" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[31]" valueReference="13200031" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[32]" valueReference="13200032" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[33]" valueReference="13200033" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[34]" valueReference="13200034" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[35]" valueReference="13200035" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[36]" valueReference="13200036" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[37]" valueReference="13200037" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[38]" valueReference="13200038" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[39]" valueReference="13200039" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[40]" valueReference="13200040" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[41]" valueReference="13200041" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[42]" valueReference="13200042" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[43]" valueReference="13200043" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[44]" valueReference="13200044" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[45]" valueReference="13200045" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[46]" valueReference="13200046" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[47]" valueReference="13200047" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[48]" valueReference="13200048" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[49]" valueReference="13200049" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[50]" valueReference="13200050" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[51]" valueReference="13200051" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[52]" valueReference="13200052" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[53]" valueReference="13200053" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[54]" valueReference="13200054" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[55]" valueReference="13200055" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[56]" valueReference="13200056" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[57]" valueReference="13200057" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[58]" valueReference="13200058" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[59]" valueReference="13200059" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[60]" valueReference="13200060" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[61]" valueReference="13200061" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[62]" valueReference="13200062" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[63]" valueReference="13200063" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.range[64]" valueReference="13200064" causality="output" variability="continuous" initial="exact" description="From the sensor to the measured point">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[1]" valueReference="13300001" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[2]" valueReference="13300002" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[3]" valueReference="13300003" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[4]" valueReference="13300004" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[5]" valueReference="13300005" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[6]" valueReference="13300006" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[7]" valueReference="13300007" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[8]" valueReference="13300008" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[9]" valueReference="13300009" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[10]" valueReference="13300010" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[11]" valueReference="13300011" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[12]" valueReference="13300012" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[13]" valueReference="13300013" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[14]" valueReference="13300014" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[15]" valueReference="13300015" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[16]" valueReference="13300016" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[17]" valueReference="13300017" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[18]" valueReference="13300018" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[19]" valueReference="13300019" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[20]" valueReference="13300020" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[21]" valueReference="13300021" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[22]" valueReference="13300022" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[23]" valueReference="13300023" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[24]" valueReference="13300024" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[25]" valueReference="13300025" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[26]" valueReference="13300026" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[27]" valueReference="13300027" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[28]" valueReference="13300028" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[29]" valueReference="13300029" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[30]" valueReference="13300030" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[31]" valueReference="13300031" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[32]" valueReference="13300032" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[33]" valueReference="13300033" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[34]" valueReference="13300034" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[35]" valueReference="13300035" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[36]" valueReference="13300036" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[37]" valueReference="13300037" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[38]" valueReference="13300038" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[39]" valueReference="13300039" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[40]" valueReference="13300040" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[41]" valueReference="13300041" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[42]" valueReference="13300042" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[43]" valueReference="13300043" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[44]" valueReference="13300044" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[45]" valueReference="13300045" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[46]" valueReference="13300046" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[47]" valueReference="13300047" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[48]" valueReference="13300048" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[49]" valueReference="13300049" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[50]" valueReference="13300050" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[51]" valueReference="13300051" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[52]" valueReference="13300052" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[53]" valueReference="13300053" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[54]" valueReference="13300054" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[55]" valueReference="13300055" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[56]" valueReference="13300056" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[57]" valueReference="13300057" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[58]" valueReference="13300058" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[59]" valueReference="13300059" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[60]" valueReference="13300060" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[61]" valueReference="13300061" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[62]" valueReference="13300062" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[63]" valueReference="13300063" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuth[64]" valueReference="13300064" causality="output" variability="continuous" initial="exact" description="Of the measured point, left of the sensor&apos;s axis">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[1]" valueReference="13400001" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[2]" valueReference="13400002" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[3]" valueReference="13400003" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[4]" valueReference="13400004" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[5]" valueReference="13400005" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[6]" valueReference="13400006" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[7]" valueReference="13400007" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[8]" valueReference="13400008" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[9]" valueReference="13400009" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[10]" valueReference="13400010" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[11]" valueReference="13400011" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[12]" valueReference="13400012" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[13]" valueReference="13400013" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[14]" valueReference="13400014" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[15]" valueReference="13400015" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[16]" valueReference="13400016" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[17]" valueReference="13400017" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[18]" valueReference="13400018" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[19]" valueReference="13400019" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[20]" valueReference="13400020" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[21]" valueReference="13400021" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[22]" valueReference="13400022" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[23]" valueReference="13400023" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[24]" valueReference="13400024" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[25]" valueReference="13400025" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[26]" valueReference="13400026" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[27]" valueReference="13400027" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[28]" valueReference="13400028" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[29]" valueReference="13400029" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[30]" valueReference="13400030" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[31]" valueReference="13400031" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[32]" valueReference="13400032" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[33]" valueReference="13400033" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[34]" valueReference="13400034" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[35]" valueReference="13400035" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[36]" valueReference="13400036" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[37]" valueReference="13400037" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[38]" valueReference="13400038" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[39]" valueReference="13400039" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[40]" valueReference="13400040" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[41]" valueReference="13400041" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[42]" valueReference="13400042" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[43]" valueReference="13400043" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[44]" valueReference="13400044" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[45]" valueReference="13400045" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[46]" valueReference="13400046" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[47]" valueReference="13400047" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[48]" valueReference="13400048" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[49]" valueReference="13400049" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[50]" valueReference="13400050" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[51]" valueReference="13400051" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[52]" valueReference="13400052" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[53]" valueReference="13400053" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[54]" valueReference="13400054" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[55]" valueReference="13400055" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[56]" valueReference="13400056" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[57]" valueReference="13400057" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[58]" valueReference="13400058" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[59]" valueReference="13400059" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[60]" valueReference="13400060" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[61]" valueReference="13400061" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[62]" valueReference="13400062" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[63]" valueReference="13400063" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeRate[64]" valueReference="13400064" causality="output" variability="continuous" initial="exact" description="Negative while the object closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[1]" valueReference="13500001" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[2]" valueReference="13500002" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[3]" valueReference="13500003" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[4]" valueReference="13500004" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[5]" valueReference="13500005" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[6]" valueReference="13500006" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[7]" valueReference="13500007" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[8]" valueReference="13500008" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[9]" valueReference="13500009" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[10]" valueReference="13500010" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[11]" valueReference="13500011" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[12]" valueReference="13500012" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[13]" valueReference="13500013" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[14]" valueReference="13500014" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[15]" valueReference="13500015" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[16]" valueReference="13500016" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[17]" valueReference="13500017" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[18]" valueReference="13500018" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[19]" valueReference="13500019" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[20]" valueReference="13500020" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[21]" valueReference="13500021" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[22]" valueReference="13500022" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[23]" valueReference="13500023" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[24]" valueReference="13500024" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[25]" valueReference="13500025" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[26]" valueReference="13500026" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[27]" valueReference="13500027" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[28]" valueReference="13500028" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[29]" valueReference="13500029" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[30]" valueReference="13500030" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[31]" valueReference="13500031" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[32]" valueReference="13500032" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[33]" valueReference="13500033" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[34]" valueReference="13500034" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[35]" valueReference="13500035" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[36]" valueReference="13500036" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[37]" valueReference="13500037" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[38]" valueReference="13500038" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[39]" valueReference="13500039" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[40]" valueReference="13500040" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[41]" valueReference="13500041" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[42]" valueReference="13500042" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[43]" valueReference="13500043" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[44]" valueReference="13500044" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[45]" valueReference="13500045" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[46]" valueReference="13500046" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[47]" valueReference="13500047" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[48]" valueReference="13500048" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[49]" valueReference="13500049" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[50]" valueReference="13500050" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[51]" valueReference="13500051" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[52]" valueReference="13500052" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[53]" valueReference="13500053" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[54]" valueReference="13500054" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[55]" valueReference="13500055" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[56]" valueReference="13500056" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[57]" valueReference="13500057" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[58]" valueReference="13500058" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[59]" valueReference="13500059" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[60]" valueReference="13500060" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[61]" valueReference="13500061" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[62]" valueReference="13500062" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[63]" valueReference="13500063" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.gap[64]" valueReference="13500064" causality="output" variability="continuous" initial="exact" description="From the sensor to the nearest point of the reported box">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[1]" valueReference="13600001" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[2]" valueReference="13600002" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[3]" valueReference="13600003" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[4]" valueReference="13600004" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[5]" valueReference="13600005" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[6]" valueReference="13600006" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[7]" valueReference="13600007" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[8]" valueReference="13600008" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[9]" valueReference="13600009" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[10]" valueReference="13600010" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[11]" valueReference="13600011" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[12]" valueReference="13600012" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[13]" valueReference="13600013" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[14]" valueReference="13600014" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[15]" valueReference="13600015" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[16]" valueReference="13600016" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[17]" valueReference="13600017" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[18]" valueReference="13600018" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[19]" valueReference="13600019" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[20]" valueReference="13600020" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[21]" valueReference="13600021" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[22]" valueReference="13600022" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[23]" valueReference="13600023" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[24]" valueReference="13600024" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[25]" valueReference="13600025" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[26]" valueReference="13600026" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[27]" valueReference="13600027" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[28]" valueReference="13600028" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[29]" valueReference="13600029" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[30]" valueReference="13600030" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[31]" valueReference="13600031" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[32]" valueReference="13600032" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[33]" valueReference="13600033" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[34]" valueReference="13600034" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[35]" valueReference="13600035" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[36]" valueReference="13600036" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[37]" valueReference="13600037" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[38]" valueReference="13600038" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[39]" valueReference="13600039" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[40]" valueReference="13600040" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[41]" valueReference="13600041" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[42]" valueReference="13600042" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[43]" valueReference="13600043" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[44]" valueReference="13600044" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[45]" valueReference="13600045" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[46]" valueReference="13600046" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[47]" valueReference="13600047" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[48]" valueReference="13600048" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[49]" valueReference="13600049" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[50]" valueReference="13600050" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[51]" valueReference="13600051" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[52]" valueReference="13600052" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[53]" valueReference="13600053" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[54]" valueReference="13600054" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[55]" valueReference="13600055" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[56]" valueReference="13600056" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[57]" valueReference="13600057" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[58]" valueReference="13600058" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[59]" valueReference="13600059" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[60]" valueReference="13600060" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[61]" valueReference="13600061" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[62]" valueReference="13600062" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[63]" valueReference="13600063" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.rangeStdDev[64]" valueReference="13600064" causality="output" variability="continuous" initial="exact" description="The range noise in force">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[1]" valueReference="13700001" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[2]" valueReference="13700002" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[3]" valueReference="13700003" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[4]" valueReference="13700004" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[5]" valueReference="13700005" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[6]" valueReference="13700006" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[7]" valueReference="13700007" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[8]" valueReference="13700008" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[9]" valueReference="13700009" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[10]" valueReference="13700010" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[11]" valueReference="13700011" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[12]" valueReference="13700012" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[13]" valueReference="13700013" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[14]" valueReference="13700014" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[15]" valueReference="13700015" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[16]" valueReference="13700016" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[17]" valueReference="13700017" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[18]" valueReference="13700018" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[19]" valueReference="13700019" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[20]" valueReference="13700020" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[21]" valueReference="13700021" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[22]" valueReference="13700022" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[23]" valueReference="13700023" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[24]" valueReference="13700024" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[25]" valueReference="13700025" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[26]" valueReference="13700026" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[27]" valueReference="13700027" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[28]" valueReference="13700028" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[29]" valueReference="13700029" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[30]" valueReference="13700030" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[31]" valueReference="13700031" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[32]" valueReference="13700032" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[33]" valueReference="13700033" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[34]" valueReference="13700034" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[35]" valueReference="13700035" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[36]" valueReference="13700036" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[37]" valueReference="13700037" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[38]" valueReference="13700038" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[39]" valueReference="13700039" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[40]" valueReference="13700040" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[41]" valueReference="13700041" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[42]" valueReference="13700042" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[43]" valueReference="13700043" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[44]" valueReference="13700044" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[45]" valueReference="13700045" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[46]" valueReference="13700046" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[47]" valueReference="13700047" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[48]" valueReference="13700048" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[49]" valueReference="13700049" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[50]" valueReference="13700050" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[51]" valueReference="13700051" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[52]" valueReference="13700052" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[53]" valueReference="13700053" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[54]" valueReference="13700054" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[55]" valueReference="13700055" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[56]" valueReference="13700056" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[57]" valueReference="13700057" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[58]" valueReference="13700058" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[59]" valueReference="13700059" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[60]" valueReference="13700060" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[61]" valueReference="13700061" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[62]" valueReference="13700062" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[63]" valueReference="13700063" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.azimuthStdDev[64]" valueReference="13700064" causality="output" variability="continuous" initial="exact" description="The azimuth noise in force">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[1]" valueReference="13800001" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[2]" valueReference="13800002" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[3]" valueReference="13800003" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[4]" valueReference="13800004" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[5]" valueReference="13800005" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[6]" valueReference="13800006" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[7]" valueReference="13800007" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[8]" valueReference="13800008" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[9]" valueReference="13800009" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[10]" valueReference="13800010" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[11]" valueReference="13800011" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[12]" valueReference="13800012" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[13]" valueReference="13800013" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[14]" valueReference="13800014" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[15]" valueReference="13800015" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[16]" valueReference="13800016" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[17]" valueReference="13800017" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[18]" valueReference="13800018" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[19]" valueReference="13800019" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[20]" valueReference="13800020" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[21]" valueReference="13800021" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[22]" valueReference="13800022" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[23]" valueReference="13800023" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[24]" valueReference="13800024" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[25]" valueReference="13800025" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[26]" valueReference="13800026" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[27]" valueReference="13800027" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[28]" valueReference="13800028" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[29]" valueReference="13800029" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[30]" valueReference="13800030" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[31]" valueReference="13800031" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[32]" valueReference="13800032" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[33]" valueReference="13800033" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[34]" valueReference="13800034" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[35]" valueReference="13800035" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[36]" valueReference="13800036" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[37]" valueReference="13800037" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[38]" valueReference="13800038" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[39]" valueReference="13800039" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[40]" valueReference="13800040" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[41]" valueReference="13800041" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[42]" valueReference="13800042" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[43]" valueReference="13800043" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[44]" valueReference="13800044" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[45]" valueReference="13800045" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[46]" valueReference="13800046" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[47]" valueReference="13800047" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[48]" valueReference="13800048" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[49]" valueReference="13800049" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[50]" valueReference="13800050" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[51]" valueReference="13800051" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[52]" valueReference="13800052" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[53]" valueReference="13800053" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[54]" valueReference="13800054" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[55]" valueReference="13800055" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[56]" valueReference="13800056" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[57]" valueReference="13800057" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[58]" valueReference="13800058" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[59]" valueReference="13800059" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[60]" valueReference="13800060" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[61]" valueReference="13800061" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[62]" valueReference="13800062" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[63]" valueReference="13800063" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.visibility[64]" valueReference="13800064" causality="output" variability="continuous" initial="exact" description="The unhidden share of the view angle">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[1]" valueReference="13900001" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[2]" valueReference="13900002" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[3]" valueReference="13900003" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[4]" valueReference="13900004" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[5]" valueReference="13900005" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[6]" valueReference="13900006" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[7]" valueReference="13900007" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[8]" valueReference="13900008" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[9]" valueReference="13900009" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[10]" valueReference="13900010" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[11]" valueReference="13900011" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[12]" valueReference="13900012" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[13]" valueReference="13900013" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[14]" valueReference="13900014" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[15]" valueReference="13900015" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[16]" valueReference="13900016" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[17]" valueReference="13900017" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[18]" valueReference="13900018" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[19]" valueReference="13900019" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[20]" valueReference="13900020" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[21]" valueReference="13900021" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[22]" valueReference="13900022" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[23]" valueReference="13900023" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[24]" valueReference="13900024" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[25]" valueReference="13900025" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[26]" valueReference="13900026" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[27]" valueReference="13900027" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[28]" valueReference="13900028" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[29]" valueReference="13900029" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[30]" valueReference="13900030" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[31]" valueReference="13900031" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[32]" valueReference="13900032" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[33]" valueReference="13900033" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[34]" valueReference="13900034" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[35]" valueReference="13900035" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[36]" valueReference="13900036" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[37]" valueReference="13900037" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[38]" valueReference="13900038" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[39]" valueReference="13900039" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[40]" valueReference="13900040" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[41]" valueReference="13900041" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[42]" valueReference="13900042" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[43]" valueReference="13900043" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[44]" valueReference="13900044" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[45]" valueReference="13900045" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[46]" valueReference="13900046" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[47]" valueReference="13900047" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[48]" valueReference="13900048" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[49]" valueReference="13900049" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[50]" valueReference="13900050" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[51]" valueReference="13900051" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[52]" valueReference="13900052" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[53]" valueReference="13900053" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[54]" valueReference="13900054" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[55]" valueReference="13900055" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[56]" valueReference="13900056" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[57]" valueReference="13900057" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[58]" valueReference="13900058" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[59]" valueReference="13900059" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[60]" valueReference="13900060" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[61]" valueReference="13900061" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[62]" valueReference="13900062" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[63]" valueReference="13900063" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="detections.reason[64]" valueReference="13900064" causality="output" variability="discrete" initial="exact" description="0 none, 1 outside the area, 2 hidden, 3 missed, 4 fault, 5 invalid input, 6 ghost">
      <Integer start="0"/>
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
      <Unknown index="6" dependencies=""/>
      <Unknown index="7" dependencies=""/>
      <Unknown index="8" dependencies=""/>
      <Unknown index="9" dependencies=""/>
      <Unknown index="10" dependencies=""/>
      <Unknown index="11" dependencies=""/>
      <Unknown index="12" dependencies=""/>
      <Unknown index="13" dependencies=""/>
      <Unknown index="14" dependencies=""/>
      <Unknown index="15" dependencies=""/>
      <Unknown index="16" dependencies=""/>
      <Unknown index="17" dependencies=""/>
      <Unknown index="18" dependencies=""/>
      <Unknown index="19" dependencies=""/>
      <Unknown index="20" dependencies=""/>
      <Unknown index="21" dependencies=""/>
      <Unknown index="22" dependencies=""/>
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
      <Unknown index="1520" dependencies=""/>
      <Unknown index="1521" dependencies=""/>
      <Unknown index="1522" dependencies=""/>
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
      <Unknown index="2682" dependencies=""/>
      <Unknown index="2683" dependencies=""/>
      <Unknown index="2684" dependencies=""/>
      <Unknown index="2685" dependencies=""/>
      <Unknown index="2686" dependencies=""/>
      <Unknown index="2687" dependencies=""/>
      <Unknown index="2688" dependencies=""/>
      <Unknown index="2689" dependencies=""/>
      <Unknown index="2690" dependencies=""/>
      <Unknown index="2691" dependencies=""/>
      <Unknown index="2692" dependencies=""/>
      <Unknown index="2693" dependencies=""/>
      <Unknown index="2694" dependencies=""/>
      <Unknown index="2695" dependencies=""/>
      <Unknown index="2696" dependencies=""/>
      <Unknown index="2697" dependencies=""/>
      <Unknown index="2698" dependencies=""/>
      <Unknown index="2699" dependencies=""/>
      <Unknown index="2700" dependencies=""/>
      <Unknown index="2701" dependencies=""/>
      <Unknown index="2702" dependencies=""/>
      <Unknown index="2703" dependencies=""/>
      <Unknown index="2704" dependencies=""/>
      <Unknown index="2705" dependencies=""/>
      <Unknown index="2706" dependencies=""/>
      <Unknown index="2707" dependencies=""/>
      <Unknown index="2708" dependencies=""/>
      <Unknown index="2709" dependencies=""/>
      <Unknown index="2710" dependencies=""/>
      <Unknown index="2711" dependencies=""/>
      <Unknown index="2712" dependencies=""/>
      <Unknown index="2713" dependencies=""/>
      <Unknown index="2714" dependencies=""/>
      <Unknown index="2715" dependencies=""/>
      <Unknown index="2716" dependencies=""/>
      <Unknown index="2717" dependencies=""/>
      <Unknown index="2718" dependencies=""/>
      <Unknown index="2719" dependencies=""/>
      <Unknown index="2720" dependencies=""/>
      <Unknown index="2721" dependencies=""/>
      <Unknown index="2722" dependencies=""/>
      <Unknown index="2723" dependencies=""/>
      <Unknown index="2724" dependencies=""/>
      <Unknown index="2725" dependencies=""/>
      <Unknown index="2726" dependencies=""/>
      <Unknown index="2727" dependencies=""/>
      <Unknown index="2728" dependencies=""/>
      <Unknown index="2729" dependencies=""/>
      <Unknown index="2730" dependencies=""/>
      <Unknown index="2731" dependencies=""/>
      <Unknown index="2732" dependencies=""/>
      <Unknown index="2733" dependencies=""/>
      <Unknown index="2734" dependencies=""/>
      <Unknown index="2735" dependencies=""/>
      <Unknown index="2736" dependencies=""/>
      <Unknown index="2737" dependencies=""/>
      <Unknown index="2738" dependencies=""/>
      <Unknown index="2739" dependencies=""/>
      <Unknown index="2740" dependencies=""/>
      <Unknown index="2741" dependencies=""/>
      <Unknown index="2742" dependencies=""/>
      <Unknown index="2743" dependencies=""/>
      <Unknown index="2744" dependencies=""/>
      <Unknown index="2745" dependencies=""/>
      <Unknown index="2746" dependencies=""/>
      <Unknown index="2747" dependencies=""/>
      <Unknown index="2748" dependencies=""/>
      <Unknown index="2749" dependencies=""/>
      <Unknown index="2750" dependencies=""/>
      <Unknown index="2751" dependencies=""/>
      <Unknown index="2752" dependencies=""/>
      <Unknown index="2753" dependencies=""/>
      <Unknown index="2754" dependencies=""/>
      <Unknown index="2755" dependencies=""/>
      <Unknown index="2756" dependencies=""/>
      <Unknown index="2757" dependencies=""/>
      <Unknown index="2758" dependencies=""/>
      <Unknown index="2759" dependencies=""/>
      <Unknown index="2760" dependencies=""/>
      <Unknown index="2761" dependencies=""/>
      <Unknown index="2762" dependencies=""/>
      <Unknown index="2763" dependencies=""/>
      <Unknown index="2764" dependencies=""/>
      <Unknown index="2765" dependencies=""/>
      <Unknown index="2766" dependencies=""/>
      <Unknown index="2767" dependencies=""/>
      <Unknown index="2768" dependencies=""/>
      <Unknown index="2769" dependencies=""/>
    </Outputs>
    <InitialUnknowns>
      <Unknown index="6" dependencies="1 2 3 4 5"/>
      <Unknown index="7" dependencies="1 2 3 4 5"/>
      <Unknown index="8" dependencies="1 2 3 4 5"/>
      <Unknown index="79" dependencies="1540"/>
      <Unknown index="80" dependencies="1540"/>
      <Unknown index="81" dependencies="1540"/>
      <Unknown index="82" dependencies="1540"/>
      <Unknown index="83" dependencies="1540"/>
      <Unknown index="84" dependencies="1540"/>
      <Unknown index="85" dependencies="1540"/>
      <Unknown index="86" dependencies="1540"/>
      <Unknown index="87" dependencies="1540"/>
      <Unknown index="88" dependencies="1540"/>
      <Unknown index="89" dependencies="1540"/>
      <Unknown index="90" dependencies="1540"/>
      <Unknown index="91" dependencies="1540"/>
      <Unknown index="92" dependencies="1540"/>
      <Unknown index="93" dependencies="1540"/>
      <Unknown index="94" dependencies="1540"/>
      <Unknown index="95" dependencies="1540"/>
      <Unknown index="96" dependencies="1540"/>
      <Unknown index="97" dependencies="1540"/>
      <Unknown index="98" dependencies="1540"/>
      <Unknown index="99" dependencies="1540"/>
      <Unknown index="100" dependencies="1540"/>
      <Unknown index="101" dependencies="1540"/>
      <Unknown index="102" dependencies="1540"/>
      <Unknown index="103" dependencies="1540"/>
      <Unknown index="104" dependencies="1540"/>
      <Unknown index="105" dependencies="1540"/>
      <Unknown index="106" dependencies="1540"/>
      <Unknown index="107" dependencies="1540"/>
      <Unknown index="108" dependencies="1540"/>
      <Unknown index="109" dependencies="1540"/>
      <Unknown index="110" dependencies="1540"/>
      <Unknown index="111" dependencies="1540"/>
      <Unknown index="112" dependencies="1540"/>
      <Unknown index="113" dependencies="1540"/>
      <Unknown index="114" dependencies="1540"/>
      <Unknown index="115" dependencies="1540"/>
      <Unknown index="116" dependencies="1540"/>
      <Unknown index="117" dependencies="1540"/>
      <Unknown index="118" dependencies="1540"/>
      <Unknown index="119" dependencies="1540"/>
      <Unknown index="120" dependencies="1540"/>
      <Unknown index="121" dependencies="1540"/>
      <Unknown index="122" dependencies="1540"/>
      <Unknown index="123" dependencies="1540"/>
      <Unknown index="124" dependencies="1540"/>
      <Unknown index="125" dependencies="1540"/>
      <Unknown index="126" dependencies="1540"/>
      <Unknown index="127" dependencies="1540"/>
      <Unknown index="128" dependencies="1540"/>
      <Unknown index="129" dependencies="1540"/>
      <Unknown index="130" dependencies="1540"/>
      <Unknown index="131" dependencies="1540"/>
      <Unknown index="132" dependencies="1540"/>
      <Unknown index="133" dependencies="1540"/>
      <Unknown index="134" dependencies="1540"/>
      <Unknown index="135" dependencies="1540"/>
      <Unknown index="136" dependencies="1540"/>
      <Unknown index="137" dependencies="1540"/>
      <Unknown index="138" dependencies="1540"/>
      <Unknown index="139" dependencies="1540"/>
      <Unknown index="140" dependencies="1540"/>
      <Unknown index="141" dependencies="1540"/>
      <Unknown index="142" dependencies="1540"/>
      <Unknown index="143" dependencies="1540"/>
      <Unknown index="144" dependencies="1540"/>
      <Unknown index="145" dependencies="1540"/>
      <Unknown index="146" dependencies="1540"/>
      <Unknown index="147" dependencies="1540"/>
      <Unknown index="148" dependencies="1540"/>
      <Unknown index="149" dependencies="1540"/>
      <Unknown index="150" dependencies="1540"/>
      <Unknown index="151" dependencies="1540"/>
      <Unknown index="152" dependencies="1540"/>
      <Unknown index="153" dependencies="1540"/>
      <Unknown index="154" dependencies="1540"/>
      <Unknown index="155" dependencies="1540"/>
      <Unknown index="156" dependencies="1540"/>
      <Unknown index="157" dependencies="1540"/>
      <Unknown index="158" dependencies="1540"/>
      <Unknown index="159" dependencies="1540"/>
      <Unknown index="160" dependencies="1540"/>
      <Unknown index="161" dependencies="1540"/>
      <Unknown index="162" dependencies="1540"/>
      <Unknown index="163" dependencies="1540"/>
      <Unknown index="164" dependencies="1540"/>
      <Unknown index="165" dependencies="1540"/>
      <Unknown index="166" dependencies="1540"/>
      <Unknown index="167" dependencies="1540"/>
      <Unknown index="168" dependencies="1540"/>
      <Unknown index="169" dependencies="1540"/>
      <Unknown index="170" dependencies="1540"/>
      <Unknown index="171" dependencies="1540"/>
      <Unknown index="172" dependencies="1540"/>
      <Unknown index="173" dependencies="1540"/>
      <Unknown index="174" dependencies="1540"/>
      <Unknown index="175" dependencies="1540"/>
      <Unknown index="176" dependencies="1540"/>
      <Unknown index="177" dependencies="1540"/>
      <Unknown index="178" dependencies="1540"/>
      <Unknown index="179" dependencies="1540"/>
      <Unknown index="180" dependencies="1540"/>
      <Unknown index="181" dependencies="1540"/>
      <Unknown index="182" dependencies="1540"/>
      <Unknown index="183" dependencies="1540"/>
      <Unknown index="184" dependencies="1540"/>
      <Unknown index="185" dependencies="1540"/>
      <Unknown index="186" dependencies="1540"/>
      <Unknown index="187" dependencies="1540"/>
      <Unknown index="188" dependencies="1540"/>
      <Unknown index="189" dependencies="1540"/>
      <Unknown index="190" dependencies="1540"/>
      <Unknown index="191" dependencies="1540"/>
      <Unknown index="192" dependencies="1540"/>
      <Unknown index="193" dependencies="1540"/>
      <Unknown index="194" dependencies="1540"/>
      <Unknown index="195" dependencies="1540"/>
      <Unknown index="196" dependencies="1540"/>
      <Unknown index="197" dependencies="1540"/>
      <Unknown index="198" dependencies="1540"/>
      <Unknown index="199" dependencies="1540"/>
      <Unknown index="200" dependencies="1540"/>
      <Unknown index="201" dependencies="1540"/>
      <Unknown index="202" dependencies="1540"/>
      <Unknown index="203" dependencies="1540"/>
      <Unknown index="204" dependencies="1540"/>
      <Unknown index="205" dependencies="1540"/>
      <Unknown index="206" dependencies="1540"/>
      <Unknown index="207" dependencies="1540"/>
      <Unknown index="208" dependencies="1540"/>
      <Unknown index="209" dependencies="1540"/>
      <Unknown index="210" dependencies="1540"/>
      <Unknown index="211" dependencies="1540"/>
      <Unknown index="212" dependencies="1540"/>
      <Unknown index="213" dependencies="1540"/>
      <Unknown index="214" dependencies="1540"/>
      <Unknown index="215" dependencies="1540"/>
      <Unknown index="216" dependencies="1540"/>
      <Unknown index="217" dependencies="1540"/>
      <Unknown index="218" dependencies="1540"/>
      <Unknown index="219" dependencies="1540"/>
      <Unknown index="220" dependencies="1540"/>
      <Unknown index="221" dependencies="1540"/>
      <Unknown index="222" dependencies="1540"/>
      <Unknown index="223" dependencies="1540"/>
      <Unknown index="224" dependencies="1540"/>
      <Unknown index="225" dependencies="1540"/>
      <Unknown index="226" dependencies="1540"/>
      <Unknown index="227" dependencies="1540"/>
      <Unknown index="228" dependencies="1540"/>
      <Unknown index="229" dependencies="1540"/>
      <Unknown index="230" dependencies="1540"/>
      <Unknown index="231" dependencies="1540"/>
      <Unknown index="232" dependencies="1540"/>
      <Unknown index="233" dependencies="1540"/>
      <Unknown index="234" dependencies="1540"/>
      <Unknown index="235" dependencies="1540"/>
      <Unknown index="236" dependencies="1540"/>
      <Unknown index="237" dependencies="1540"/>
      <Unknown index="238" dependencies="1540"/>
      <Unknown index="239" dependencies="1540"/>
      <Unknown index="240" dependencies="1540"/>
      <Unknown index="241" dependencies="1540"/>
      <Unknown index="242" dependencies="1540"/>
      <Unknown index="243" dependencies="1540"/>
      <Unknown index="244" dependencies="1540"/>
      <Unknown index="245" dependencies="1540"/>
      <Unknown index="246" dependencies="1540"/>
      <Unknown index="247" dependencies="1540"/>
      <Unknown index="248" dependencies="1540"/>
      <Unknown index="249" dependencies="1540"/>
      <Unknown index="250" dependencies="1540"/>
      <Unknown index="251" dependencies="1540"/>
      <Unknown index="252" dependencies="1540"/>
      <Unknown index="253" dependencies="1540"/>
      <Unknown index="254" dependencies="1540"/>
      <Unknown index="255" dependencies="1540"/>
      <Unknown index="256" dependencies="1540"/>
      <Unknown index="257" dependencies="1540"/>
      <Unknown index="258" dependencies="1540"/>
      <Unknown index="259" dependencies="1540"/>
      <Unknown index="260" dependencies="1540"/>
      <Unknown index="261" dependencies="1540"/>
      <Unknown index="262" dependencies="1540"/>
      <Unknown index="263" dependencies="1540"/>
      <Unknown index="264" dependencies="1540"/>
      <Unknown index="265" dependencies="1540"/>
      <Unknown index="266" dependencies="1540"/>
      <Unknown index="267" dependencies="1540"/>
      <Unknown index="268" dependencies="1540"/>
      <Unknown index="269" dependencies="1540"/>
      <Unknown index="270" dependencies="1540"/>
      <Unknown index="271" dependencies="1540"/>
      <Unknown index="272" dependencies="1540"/>
      <Unknown index="273" dependencies="1540"/>
      <Unknown index="274" dependencies="1540"/>
      <Unknown index="275" dependencies="1540"/>
      <Unknown index="276" dependencies="1540"/>
      <Unknown index="277" dependencies="1540"/>
      <Unknown index="278" dependencies="1540"/>
      <Unknown index="279" dependencies="1540"/>
      <Unknown index="280" dependencies="1540"/>
      <Unknown index="281" dependencies="1540"/>
      <Unknown index="282" dependencies="1540"/>
      <Unknown index="283" dependencies="1540"/>
      <Unknown index="284" dependencies="1540"/>
      <Unknown index="285" dependencies="1540"/>
      <Unknown index="286" dependencies="1540"/>
      <Unknown index="287" dependencies="1540"/>
      <Unknown index="288" dependencies="1540"/>
      <Unknown index="289" dependencies="1540"/>
      <Unknown index="290" dependencies="1540"/>
      <Unknown index="291" dependencies="1540"/>
      <Unknown index="292" dependencies="1540"/>
      <Unknown index="293" dependencies="1540"/>
      <Unknown index="294" dependencies="1540"/>
      <Unknown index="295" dependencies="1540"/>
      <Unknown index="296" dependencies="1540"/>
      <Unknown index="297" dependencies="1540"/>
      <Unknown index="298" dependencies="1540"/>
      <Unknown index="299" dependencies="1540"/>
      <Unknown index="300" dependencies="1540"/>
      <Unknown index="301" dependencies="1540"/>
      <Unknown index="302" dependencies="1540"/>
      <Unknown index="303" dependencies="1540"/>
      <Unknown index="304" dependencies="1540"/>
      <Unknown index="305" dependencies="1540"/>
      <Unknown index="306" dependencies="1540"/>
      <Unknown index="307" dependencies="1540"/>
      <Unknown index="308" dependencies="1540"/>
      <Unknown index="309" dependencies="1540"/>
      <Unknown index="310" dependencies="1540"/>
      <Unknown index="311" dependencies="1540"/>
      <Unknown index="312" dependencies="1540"/>
      <Unknown index="313" dependencies="1540"/>
      <Unknown index="314" dependencies="1540"/>
      <Unknown index="315" dependencies="1540"/>
      <Unknown index="316" dependencies="1540"/>
      <Unknown index="317" dependencies="1540"/>
      <Unknown index="318" dependencies="1540"/>
      <Unknown index="319" dependencies="1540"/>
      <Unknown index="320" dependencies="1540"/>
      <Unknown index="321" dependencies="1540"/>
      <Unknown index="322" dependencies="1540"/>
      <Unknown index="323" dependencies="1540"/>
      <Unknown index="324" dependencies="1540"/>
      <Unknown index="325" dependencies="1540"/>
      <Unknown index="326" dependencies="1540"/>
      <Unknown index="327" dependencies="1540"/>
      <Unknown index="328" dependencies="1540"/>
      <Unknown index="329" dependencies="1540"/>
      <Unknown index="330" dependencies="1540"/>
      <Unknown index="331" dependencies="1540"/>
      <Unknown index="332" dependencies="1540"/>
      <Unknown index="333" dependencies="1540"/>
      <Unknown index="334" dependencies="1540"/>
      <Unknown index="335" dependencies="1540"/>
      <Unknown index="336" dependencies="1540"/>
      <Unknown index="337" dependencies="1540"/>
      <Unknown index="338" dependencies="1540"/>
      <Unknown index="339" dependencies="1540"/>
      <Unknown index="340" dependencies="1540"/>
      <Unknown index="341" dependencies="1540"/>
      <Unknown index="342" dependencies="1540"/>
      <Unknown index="343" dependencies="1540"/>
      <Unknown index="344" dependencies="1540"/>
      <Unknown index="345" dependencies="1540"/>
      <Unknown index="346" dependencies="1540"/>
      <Unknown index="347" dependencies="1540"/>
      <Unknown index="348" dependencies="1540"/>
      <Unknown index="349" dependencies="1540"/>
      <Unknown index="350" dependencies="1540"/>
      <Unknown index="351" dependencies="1540"/>
      <Unknown index="352" dependencies="1540"/>
      <Unknown index="353" dependencies="1540"/>
      <Unknown index="354" dependencies="1540"/>
      <Unknown index="355" dependencies="1540"/>
      <Unknown index="356" dependencies="1540"/>
      <Unknown index="357" dependencies="1540"/>
      <Unknown index="358" dependencies="1540"/>
      <Unknown index="359" dependencies="1540"/>
      <Unknown index="360" dependencies="1540"/>
      <Unknown index="361" dependencies="1540"/>
      <Unknown index="362" dependencies="1540"/>
      <Unknown index="363" dependencies="1540"/>
      <Unknown index="364" dependencies="1540"/>
      <Unknown index="365" dependencies="1540"/>
      <Unknown index="366" dependencies="1540"/>
      <Unknown index="367" dependencies="1540"/>
      <Unknown index="368" dependencies="1540"/>
      <Unknown index="369" dependencies="1540"/>
      <Unknown index="370" dependencies="1540"/>
      <Unknown index="371" dependencies="1540"/>
      <Unknown index="372" dependencies="1540"/>
      <Unknown index="373" dependencies="1540"/>
      <Unknown index="374" dependencies="1540"/>
      <Unknown index="375" dependencies="1540"/>
      <Unknown index="376" dependencies="1540"/>
      <Unknown index="377" dependencies="1540"/>
      <Unknown index="378" dependencies="1540"/>
      <Unknown index="379" dependencies="1540"/>
      <Unknown index="380" dependencies="1540"/>
      <Unknown index="381" dependencies="1540"/>
      <Unknown index="382" dependencies="1540"/>
      <Unknown index="383" dependencies="1540"/>
      <Unknown index="384" dependencies="1540"/>
      <Unknown index="385" dependencies="1540"/>
      <Unknown index="386" dependencies="1540"/>
      <Unknown index="387" dependencies="1540"/>
      <Unknown index="388" dependencies="1540"/>
      <Unknown index="389" dependencies="1540"/>
      <Unknown index="390" dependencies="1540"/>
      <Unknown index="391" dependencies="1540"/>
      <Unknown index="392" dependencies="1540"/>
      <Unknown index="393" dependencies="1540"/>
      <Unknown index="394" dependencies="1540"/>
      <Unknown index="395" dependencies="1540"/>
      <Unknown index="396" dependencies="1540"/>
      <Unknown index="397" dependencies="1540"/>
      <Unknown index="398" dependencies="1540"/>
      <Unknown index="399" dependencies="1540"/>
      <Unknown index="400" dependencies="1540"/>
      <Unknown index="401" dependencies="1540"/>
      <Unknown index="402" dependencies="1540"/>
      <Unknown index="403" dependencies="1540"/>
      <Unknown index="404" dependencies="1540"/>
      <Unknown index="405" dependencies="1540"/>
      <Unknown index="406" dependencies="1540"/>
      <Unknown index="407" dependencies="1540"/>
      <Unknown index="408" dependencies="1540"/>
      <Unknown index="409" dependencies="1540"/>
      <Unknown index="410" dependencies="1540"/>
      <Unknown index="411" dependencies="1540"/>
      <Unknown index="412" dependencies="1540"/>
      <Unknown index="413" dependencies="1540"/>
      <Unknown index="414" dependencies="1540"/>
      <Unknown index="415" dependencies="1540"/>
      <Unknown index="416" dependencies="1540"/>
      <Unknown index="417" dependencies="1540"/>
      <Unknown index="418" dependencies="1540"/>
      <Unknown index="419" dependencies="1540"/>
      <Unknown index="420" dependencies="1540"/>
      <Unknown index="421" dependencies="1540"/>
      <Unknown index="422" dependencies="1540"/>
      <Unknown index="423" dependencies="1540"/>
      <Unknown index="424" dependencies="1540"/>
      <Unknown index="425" dependencies="1540"/>
      <Unknown index="426" dependencies="1540"/>
      <Unknown index="427" dependencies="1540"/>
      <Unknown index="428" dependencies="1540"/>
      <Unknown index="429" dependencies="1540"/>
      <Unknown index="430" dependencies="1540"/>
      <Unknown index="431" dependencies="1540"/>
      <Unknown index="432" dependencies="1540"/>
      <Unknown index="433" dependencies="1540"/>
      <Unknown index="434" dependencies="1540"/>
      <Unknown index="435" dependencies="1540"/>
      <Unknown index="436" dependencies="1540"/>
      <Unknown index="437" dependencies="1540"/>
      <Unknown index="438" dependencies="1540"/>
      <Unknown index="439" dependencies="1540"/>
      <Unknown index="2760" dependencies="1540"/>
      <Unknown index="2761" dependencies="1540"/>
      <Unknown index="2766" dependencies="1540"/>
      <Unknown index="2767" dependencies="1540"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
