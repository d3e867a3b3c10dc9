<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="driver" guid="{4a7534f2-9fa4-d4a7-4cb7-91c932e1289c}" description="Drives any vehicle: holds a speed, follows, brakes, keeps and changes lanes, and turns off" version="0.1.0" license="MIT OR Apache-2.0" generationTool="sensorfmu 0.1.0" variableNamingConvention="structured" numberOfEventIndicators="0">
  <CoSimulation modelIdentifier="driver" canHandleVariableCommunicationStepSize="true" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true"/>
  <UnitDefinitions>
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
    <Unit name="1/s2">
      <BaseUnit s="-2"/>
    </Unit>
    <Unit name="N">
      <BaseUnit kg="1" m="1" s="-2"/>
    </Unit>
    <Unit name="kg">
      <BaseUnit kg="1"/>
    </Unit>
    <Unit name="kg/s">
      <BaseUnit kg="1" s="-1"/>
    </Unit>
    <Unit name="m">
      <BaseUnit m="1"/>
    </Unit>
    <Unit name="m/s">
      <BaseUnit m="1" s="-1"/>
    </Unit>
    <Unit name="m/s2">
      <BaseUnit m="1" s="-2"/>
    </Unit>
    <Unit name="rad">
      <BaseUnit rad="1"/>
    </Unit>
    <Unit name="rad.s2/m">
      <BaseUnit m="-1" s="2" rad="1"/>
    </Unit>
    <Unit name="rad/s">
      <BaseUnit s="-1" rad="1"/>
    </Unit>
    <Unit name="s">
      <BaseUnit s="1"/>
    </Unit>
  </UnitDefinitions>
  <TypeDefinitions>
    <SimpleType name="AfterTurn">
      <Enumeration>
        <Item name="exit_line" value="1" description="The border&apos;s last straight"/>
        <Item name="lane" value="2" description="Its guide, which must lead on from the junction"/>
      </Enumeration>
    </SimpleType>
    <SimpleType name="Feedback">
      <Enumeration>
        <Item name="exit" value="1" description="On the way out of the curve"/>
        <Item name="always" value="2" description="Throughout, for a vehicle that is not kinematic"/>
        <Item name="never" value="3" description="Not at all"/>
      </Enumeration>
    </SimpleType>
    <SimpleType name="GuideKind">
      <Enumeration>
        <Item name="path" value="1" description="A route in the world, on which it slows for bends and stops at the end"/>
        <Item name="detector" value="2" description="The inputs lane.*, from a path detector"/>
        <Item name="none" value="3" description="Nothing: the wheel stays straight"/>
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
    <ScalarVariable name="maxSteeringRate" valueReference="200" causality="parameter" variability="fixed" description="The most that is asked for. It should be no more than the vehicle can do">
      <Real unit="rad/s" min="0" start="0.7"/>
    </ScalarVariable>
    <ScalarVariable name="steeringIsMeasured" valueReference="201" causality="parameter" variability="fixed" description="Whether the input steeringAngle is connected. If not, command.steeringRate is taken to be obeyed">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="steeringAngle" valueReference="205" causality="input" variability="continuous" description="The front wheel&apos;s angle, which keeps command.steeringRate from drifting">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="check.steering" valueReference="206" causality="input" variability="discrete" description="Whether the steering works. Both abilities need it">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="check.drive" valueReference="207" causality="input" variability="discrete" description="Whether the drive and the brakes work. Both abilities need them">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="check.perception" valueReference="208" causality="input" variability="discrete" description="Whether the junction is perceived. Turning off needs it">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="command.speed" valueReference="210" causality="output" variability="continuous" initial="exact" description="For a vehicle that takes a speed">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="command.acceleration" valueReference="211" causality="output" variability="continuous" initial="exact" description="For a vehicle that takes an acceleration">
      <Real unit="m/s2" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="command.throttle" valueReference="212" causality="output" variability="continuous" initial="exact" description="For a vehicle that takes a driving force">
      <Real unit="N" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="command.steeringAngle" valueReference="213" causality="output" variability="continuous" initial="exact" description="For a vehicle that takes the front wheel&apos;s angle, positive to the left">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="command.steeringRate" valueReference="214" causality="output" variability="continuous" initial="exact" description="For a vehicle that takes that angle&apos;s rate">
      <Real unit="rad/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="phase" valueReference="215" causality="output" variability="discrete" initial="exact" description="0 idle, 1 follow lane, 2 swing out, 3 enter, 4 round the curve, 5 exit">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="followLane.organisation" valueReference="220" causality="output" variability="discrete" initial="exact" description="0 passive, 1 ready, 2 busy">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="followLane.operation" valueReference="221" causality="output" variability="discrete" initial="exact" description="0 passive, 1 run">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="followLane.supervision" valueReference="222" causality="output" variability="discrete" initial="exact" description="0 passive, 1 check">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="turnOff.organisation" valueReference="223" causality="output" variability="discrete" initial="exact" description="0 passive, 1 ready, 2 busy">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="turnOff.operation" valueReference="224" causality="output" variability="discrete" initial="exact" description="0 passive, 1 run">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="turnOff.supervision" valueReference="225" causality="output" variability="discrete" initial="exact" description="0 passive, 1 check">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="speedGain" valueReference="230" causality="parameter" variability="fixed" description="The acceleration per error of speed">
      <Real unit="1/s" min="0.001" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="maxAcceleration" valueReference="231" causality="parameter" variability="fixed" description="The most that is asked for">
      <Real unit="m/s2" min="0" start="2"/>
    </ScalarVariable>
    <ScalarVariable name="maxDeceleration" valueReference="232" causality="parameter" variability="fixed" description="The most that is asked for outside an emergency">
      <Real unit="m/s2" min="0" start="3.5"/>
    </ScalarVariable>
    <ScalarVariable name="comfortableDeceleration" valueReference="233" causality="parameter" variability="fixed" description="What is planned with: for a slow vehicle, a bend, a turn or the route&apos;s end">
      <Real unit="m/s2" min="0.001" start="2"/>
    </ScalarVariable>
    <ScalarVariable name="maxLateralAcceleration" valueReference="234" causality="parameter" variability="fixed" description="Limits the speed in a route&apos;s bends">
      <Real unit="m/s2" min="0" start="4"/>
    </ScalarVariable>
    <ScalarVariable name="follow.timeGap" valueReference="235" causality="parameter" variability="fixed" description="The gap grows with the speed by this">
      <Real unit="s" min="0" start="1.5"/>
    </ScalarVariable>
    <ScalarVariable name="follow.standstillGap" valueReference="236" causality="parameter" variability="fixed" description="The gap at rest, from the sensor that gives lead.gap">
      <Real unit="m" min="0" start="4"/>
    </ScalarVariable>
    <ScalarVariable name="follow.gapGain" valueReference="237" causality="parameter" variability="fixed" description="The acceleration per error of gap">
      <Real unit="1/s2" min="0" start="0.25"/>
    </ScalarVariable>
    <ScalarVariable name="follow.rateGain" valueReference="238" causality="parameter" variability="fixed" description="The acceleration per range rate">
      <Real unit="1/s" min="0" start="0.75"/>
    </ScalarVariable>
    <ScalarVariable name="follow.confirmTime" valueReference="239" causality="parameter" variability="fixed" description="How long a new lead.id must last before it is believed, which keeps ghosts out">
      <Real unit="s" min="0" start="0.1"/>
    </ScalarVariable>
    <ScalarVariable name="follow.holdTime" valueReference="240" causality="parameter" variability="fixed" description="How long a lost lead is still believed, which bridges misses">
      <Real unit="s" min="0" start="0.3"/>
    </ScalarVariable>
    <ScalarVariable name="emergency.threshold" valueReference="241" causality="parameter" variability="fixed" description="It is an emergency if avoiding the lead takes more deceleration than this">
      <Real unit="m/s2" min="0" start="4"/>
    </ScalarVariable>
    <ScalarVariable name="emergency.deceleration" valueReference="242" causality="parameter" variability="fixed" description="The most that is asked for in an emergency">
      <Real unit="m/s2" min="0" start="8"/>
    </ScalarVariable>
    <ScalarVariable name="emergency.gap" valueReference="243" causality="parameter" variability="fixed" description="The gap that emergency braking keeps">
      <Real unit="m" min="0" start="2"/>
    </ScalarVariable>
    <ScalarVariable name="desiredSpeed" valueReference="250" causality="input" variability="continuous" description="The speed on a free road">
      <Real unit="m/s" start="20"/>
    </ScalarVariable>
    <ScalarVariable name="lead.valid" valueReference="251" causality="input" variability="discrete" description="Whether there is a vehicle to follow">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="lead.id" valueReference="252" causality="input" variability="discrete" description="Its id">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="lead.gap" valueReference="253" causality="input" variability="continuous" description="Its gap">
      <Real unit="m" start="10000"/>
    </ScalarVariable>
    <ScalarVariable name="lead.rangeRate" valueReference="254" causality="input" variability="continuous" description="Its range rate, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="regime" valueReference="255" causality="output" variability="discrete" initial="exact" description="What decides the acceleration: 0 cruise, 1 follow, 2 emergency">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="guide" valueReference="260" causality="parameter" variability="fixed" description="What the driver steers by">
      <Enumeration declaredType="GuideKind" min="1" max="3" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="path" valueReference="261" causality="parameter" variability="fixed" description="The route in the world, in metres: `[[x,y],...]`, or a JSON or CSV file">
      <String start="[[0,0],[100000,0]]"/>
    </ScalarVariable>
    <ScalarVariable name="pathClosed" valueReference="262" causality="parameter" variability="fixed" description="Joins the path&apos;s end to its start. A last point that repeats the first does so too">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="detectorX" valueReference="263" causality="parameter" variability="fixed" description="The path detector&apos;s mount.x: how far it is ahead of the rear axle">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="lookAhead.time" valueReference="264" causality="parameter" variability="fixed" description="The look-ahead distance is the speed times this, within its bounds">
      <Real unit="s" min="0" start="0.8"/>
    </ScalarVariable>
    <ScalarVariable name="lookAhead.min" valueReference="265" causality="parameter" variability="fixed" description="The least look-ahead distance">
      <Real unit="m" min="0.001" start="4"/>
    </ScalarVariable>
    <ScalarVariable name="lookAhead.max" valueReference="266" causality="parameter" variability="fixed" description="The greatest look-ahead distance, unless the least is more">
      <Real unit="m" min="0" start="20"/>
    </ScalarVariable>
    <ScalarVariable name="steeringGain" valueReference="267" causality="parameter" variability="fixed" description="Multiplies the steering angle of pure pursuit">
      <Real unit="1" min="0" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="understeer" valueReference="268" causality="parameter" variability="fixed" description="The further steering angle that the vehicle needs per lateral acceleration">
      <Real unit="rad.s2/m" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="laneWidth" valueReference="269" causality="parameter" variability="fixed" description="How far one lane change goes">
      <Real unit="m" min="0" start="3.5"/>
    </ScalarVariable>
    <ScalarVariable name="lateralSpeed" valueReference="270" causality="parameter" variability="fixed" description="How fast the offset that is aimed for moves">
      <Real unit="m/s" min="0" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="desiredLane" valueReference="275" causality="input" variability="discrete" description="The lane to be in, counted to the left from the first">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="desiredOffset" valueReference="276" causality="input" variability="continuous" description="The place to be in that lane, to the left of its centre">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="lane.valid" valueReference="277" causality="input" variability="discrete" description="Whether the path detector has a measurement">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="lane.offset" valueReference="278" causality="input" variability="continuous" description="How far the lane&apos;s centre is to the left of the detector">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="lane.heading" valueReference="279" causality="input" variability="continuous" description="The lane&apos;s slope there">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="lane.curvature" valueReference="280" causality="input" variability="continuous" description="The lane&apos;s curvature there, positive in a left bend">
      <Real unit="1/m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="lane.curvatureRate" valueReference="281" causality="input" variability="continuous" description="The change of that curvature along x">
      <Real unit="1/m2" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="tracking.offset" valueReference="285" causality="output" variability="continuous" initial="exact" description="How far the rear axle is to the left of the route or the detected lane">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="tracking.headingError" valueReference="286" causality="output" variability="continuous" initial="exact" description="The angle by which it moves to the left of that line&apos;s direction">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="tracking.aim" valueReference="287" causality="output" variability="continuous" initial="exact" description="The offset that is aimed for now">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="turn.angle" valueReference="300" causality="parameter" variability="fixed" description="The angle of the border&apos;s arc: positive to the left, negative to the right, and 0 for no turn">
      <Real unit="rad" min="-3.141592653589793" max="3.141592653589793" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="turn.radius" valueReference="301" causality="parameter" variability="fixed" description="The radius of the border&apos;s arc">
      <Real unit="m" min="0.001" start="10"/>
    </ScalarVariable>
    <ScalarVariable name="turn.x" valueReference="302" causality="parameter" variability="fixed" description="Where the arc starts, in the world">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="turn.y" valueReference="303" causality="parameter" variability="fixed" description="Where the arc starts, in the world">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="turn.yaw" valueReference="304" causality="parameter" variability="fixed" description="The direction of the border before the arc">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="turn.steeringRate" valueReference="305" causality="parameter" variability="fixed" description="The rate at which the plan steers">
      <Real unit="rad/s" min="0" start="0.2617993877991494"/>
    </ScalarVariable>
    <ScalarVariable name="turn.speed" valueReference="306" causality="parameter" variability="fixed" description="The driver slows to this for the turn">
      <Real unit="m/s" min="0" start="4"/>
    </ScalarVariable>
    <ScalarVariable name="turn.touch" valueReference="307" causality="parameter" variability="fixed" description="Where the tightest circle touches an arc that is tighter still, as a share of its angle">
      <Real unit="1" min="0" max="1" start="0.5"/>
    </ScalarVariable>
    <ScalarVariable name="turn.previewSteps" valueReference="308" causality="parameter" variability="fixed" description="How many steps ahead the plan is read, to make up for the delay of co-simulation">
      <Real unit="1" min="0" start="1.5"/>
    </ScalarVariable>
    <ScalarVariable name="turn.feedback" valueReference="309" causality="parameter" variability="fixed" description="When errors from the plan are corrected">
      <Enumeration declaredType="Feedback" min="1" max="3" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="turn.settlingDistance" valueReference="310" causality="parameter" variability="fixed" description="The distance over which they fade">
      <Real unit="m" min="0.001" start="3"/>
    </ScalarVariable>
    <ScalarVariable name="turn.maxDistanceStdDev" valueReference="311" causality="parameter" variability="fixed" description="No turn starts while turn.distanceStdDev is above this">
      <Real unit="m" min="0" start="0.5"/>
    </ScalarVariable>
    <ScalarVariable name="turn.then" valueReference="312" causality="parameter" variability="fixed" description="What is followed after the turn">
      <Enumeration declaredType="AfterTurn" min="1" max="2" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="turn.wanted" valueReference="320" causality="input" variability="discrete" description="Whether the turn is to be taken. One that has started is finished">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="turn.distanceStdDev" valueReference="321" causality="input" variability="continuous" description="How uncertain the distance to the junction is">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="turnOff.status" valueReference="330" causality="output" variability="discrete" initial="exact" description="0 ahead, 1 running, 2 done, 3 missed, 4 broken off">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="turnOff.plannedLead" valueReference="331" causality="output" variability="continuous" initial="exact" description="How far before the arc the planned turn starts; 0 with no plan">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="turnOff.plannedRate" valueReference="332" causality="output" variability="continuous" initial="exact" description="The steering rate of the planned entry; 0 with no plan">
      <Real unit="rad/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="wheelbase" valueReference="190" causality="parameter" variability="fixed" description="From the rear axle to the front axle">
      <Real unit="m" min="0.001" start="2.8"/>
    </ScalarVariable>
    <ScalarVariable name="maxSteeringAngle" valueReference="191" causality="parameter" variability="fixed" description="Of the front wheel, to either side">
      <Real unit="rad" min="0" max="1.5" start="0.6"/>
    </ScalarVariable>
    <ScalarVariable name="mass" valueReference="192" causality="parameter" variability="fixed" description="Relates command.throttle to the acceleration">
      <Real unit="kg" min="0.001" start="1500"/>
    </ScalarVariable>
    <ScalarVariable name="drag" valueReference="193" causality="parameter" variability="fixed" description="The force per speed that command.throttle works against">
      <Real unit="kg/s" min="0" start="20"/>
    </ScalarVariable>
    <ScalarVariable name="ego.x" valueReference="20" causality="input" variability="continuous" description="The origin of the vehicle frame in the world">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="ego.y" valueReference="21" causality="input" variability="continuous" description="The origin of the vehicle frame in the world">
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
    <ScalarVariable name="ego.yawRate" valueReference="25" causality="input" variability="continuous" description="Positive in a left turn">
      <Real unit="rad/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="ego.id" valueReference="26" causality="input" variability="discrete" description="The object with this id is the vehicle itself, and is skipped">
      <Integer start="-2147483648"/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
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
      <Unknown index="38" dependencies=""/>
      <Unknown index="57" dependencies=""/>
      <Unknown index="58" dependencies=""/>
      <Unknown index="59" dependencies=""/>
      <Unknown index="75" dependencies=""/>
      <Unknown index="76" dependencies=""/>
      <Unknown index="77" dependencies=""/>
    </Outputs>
  </ModelStructure>
</fmiModelDescription>
