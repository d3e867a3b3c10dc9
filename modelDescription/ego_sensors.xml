<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="ego_sensors" guid="{4e03da77-2b9f-5e1d-a297-bf996b46fc93}" description="Measures the vehicle itself: speed, a wheel odometer, GPS and a clock" version="0.1.0" license="MIT OR Apache-2.0" generationTool="sensorfmu 0.1.0" variableNamingConvention="structured" numberOfEventIndicators="0">
  <CoSimulation modelIdentifier="ego_sensors" canHandleVariableCommunicationStepSize="true" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true"/>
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
    <ScalarVariable name="noise.speed.mean" valueReference="200" causality="parameter" variability="fixed" description="The bias of the measured speed">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.speed.stdDev" valueReference="201" causality="parameter" variability="fixed" description="The standard deviation of the noise on the measured speed">
      <Real unit="m/s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.gps.mean" valueReference="202" causality="parameter" variability="fixed" description="The bias of gps.x and gps.y">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.gps.stdDev" valueReference="203" causality="parameter" variability="fixed" description="The standard deviation of the noise on gps.x and on gps.y, which are drawn independently">
      <Real unit="m" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.wheelRate.mean" valueReference="204" causality="parameter" variability="fixed" description="The bias of the odometer wheel&apos;s measured rate of turn">
      <Real unit="rad/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="noise.wheelRate.stdDev" valueReference="205" causality="parameter" variability="fixed" description="White noise on the odometer wheel&apos;s rate of turn: the standard deviation of its mean over one second">
      <Real unit="rad/s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="weather.noSignalFrom" valueReference="206" causality="parameter" variability="fixed" description="The precipitation from which the GPS has no signal">
      <Real unit="%" min="0" start="60"/>
    </ScalarVariable>
    <ScalarVariable name="wheel.radius" valueReference="210" causality="parameter" variability="fixed" description="The wheel radius that the odometer assumes, and that the wheel starts with">
      <Real unit="m" min="0.001" start="0.3"/>
    </ScalarVariable>
    <ScalarVariable name="wheel.shrinkRate" valueReference="211" causality="parameter" variability="fixed" description="How fast the wheel&apos;s actual radius shrinks, down to half of wheel.radius">
      <Real unit="m/s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="wheel.countsPerTurn" valueReference="212" causality="parameter" variability="fixed" description="The wheel encoder&apos;s counts per turn; 0 leaves the odometer&apos;s distance unrounded">
      <Integer min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="bumps.rate" valueReference="213" causality="parameter" variability="fixed" description="The mean number of bumps that the wheel meets per second while the vehicle moves">
      <Real unit="1/s" min="0" max="1000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="bumps.height.mean" valueReference="214" causality="parameter" variability="fixed" description="The mean height of a bump in the road">
      <Real unit="m" min="0" start="0.02"/>
    </ScalarVariable>
    <ScalarVariable name="bumps.height.stdDev" valueReference="215" causality="parameter" variability="fixed" description="The standard deviation of a bump&apos;s height">
      <Real unit="m" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="cracks.rate" valueReference="216" causality="parameter" variability="fixed" description="The mean number of cracks that the wheel meets per second while the vehicle moves">
      <Real unit="1/s" min="0" max="1000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="cracks.width.mean" valueReference="217" causality="parameter" variability="fixed" description="The mean width of a crack in the road">
      <Real unit="m" min="0" start="0.05"/>
    </ScalarVariable>
    <ScalarVariable name="cracks.width.stdDev" valueReference="218" causality="parameter" variability="fixed" description="The standard deviation of a crack&apos;s width">
      <Real unit="m" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="clock.offset" valueReference="220" causality="parameter" variability="fixed" description="How far the vehicle&apos;s clock is ahead of the simulation time at the start">
      <Real unit="s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="clock.drift" valueReference="221" causality="parameter" variability="fixed" description="The seconds that the vehicle&apos;s clock gains per second">
      <Real unit="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="speed" valueReference="240" causality="output" variability="continuous" initial="exact" description="The vehicle&apos;s measured forward speed">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="odometer.distance" valueReference="241" causality="output" variability="continuous" initial="exact" description="The distance that the odometer has measured since the start, less that driven in reverse">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="odometer.counts" valueReference="242" causality="output" variability="discrete" initial="exact" description="The wheel encoder&apos;s count, which wraps at 32 bits">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="gps.signal" valueReference="243" causality="output" variability="discrete" initial="exact" description="Whether the GPS has a signal">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="gps.x" valueReference="244" causality="output" variability="continuous" initial="exact" description="The world x of the vehicle frame&apos;s origin, as the GPS last measured it">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="gps.y" valueReference="245" causality="output" variability="continuous" initial="exact" description="The world y of the vehicle frame&apos;s origin, as the GPS last measured it">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="gps.error.x" valueReference="246" causality="output" variability="continuous" initial="exact" description="The error of the GPS in x: gps.x less ego.x, or 0 with no signal">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="gps.error.y" valueReference="247" causality="output" variability="continuous" initial="exact" description="The error of the GPS in y: gps.y less ego.y, or 0 with no signal">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="clock.time" valueReference="248" causality="output" variability="continuous" initial="exact" description="What the vehicle&apos;s clock read when the sample now shown was measured">
      <Real unit="s" start="0"/>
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
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="19" dependencies=""/>
      <Unknown index="20" dependencies=""/>
      <Unknown index="21" dependencies=""/>
      <Unknown index="22" dependencies=""/>
      <Unknown index="23" dependencies=""/>
      <Unknown index="24" dependencies=""/>
      <Unknown index="25" dependencies=""/>
      <Unknown index="26" dependencies=""/>
      <Unknown index="27" dependencies=""/>
      <Unknown index="45" dependencies=""/>
      <Unknown index="46" dependencies=""/>
      <Unknown index="47" dependencies=""/>
    </Outputs>
  </ModelStructure>
</fmiModelDescription>
