<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="driver" guid="{8745fff5-9ad2-9b15-4939-3278809adbd7}" description="Drives any vehicle: holds a speed, follows, brakes, keeps and changes lanes, and turns off" version="0.1.0" license="MIT OR Apache-2.0" generationTool="sensorfmu 0.1.0" variableNamingConvention="structured" numberOfEventIndicators="0">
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
        <Item name="path" value="1" description="A line in the world, on which it slows for bends and stops at the end"/>
        <Item name="route" value="2" description="Likewise, a route on the map"/>
        <Item name="detector" value="3" description="The inputs lane.*, from a path detector"/>
        <Item name="none" value="4" description="Nothing: the wheel stays straight"/>
      </Enumeration>
    </SimpleType>
    <SimpleType name="Line">
      <Enumeration>
        <Item name="centre" value="1" description="The centre of the lane"/>
        <Item name="left" value="2" description="The lane&apos;s left marking"/>
        <Item name="right" value="3" description="The lane&apos;s right marking"/>
      </Enumeration>
    </SimpleType>
    <SimpleType name="Mode">
      <Enumeration>
        <Item name="follow" value="1" description="Adaptive cruise control: keeps a gap to the lead, and brakes harder in an emergency"/>
        <Item name="aeb" value="2" description="Autonomous emergency braking: holds the speed until an emergency, warns, and brakes to a stop"/>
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
    <ScalarVariable name="maxSteeringRate" valueReference="200" causality="parameter" variability="fixed" description="The fastest steering that the driver asks for. It should be no more than the vehicle can do">
      <Real unit="rad/s" min="0" start="0.7"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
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
    <ScalarVariable name="command.speed" valueReference="210" causality="output" variability="continuous" initial="exact" description="The commanded speed, for a vehicle that takes one">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="command.acceleration" valueReference="211" causality="output" variability="continuous" initial="exact" description="The commanded acceleration, for a vehicle that takes one">
      <Real unit="m/s2" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="command.throttle" valueReference="212" causality="output" variability="continuous" initial="exact" description="The commanded driving force, for a vehicle that takes one">
      <Real unit="N" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="command.steeringAngle" valueReference="213" causality="output" variability="continuous" initial="exact" description="The commanded angle of the front wheel, positive to the left, for a vehicle that takes one">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="command.steeringRate" valueReference="214" causality="output" variability="continuous" initial="exact" description="The commanded rate of the front wheel&apos;s angle, for a vehicle that takes one">
      <Real unit="rad/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="phase" valueReference="215" causality="output" variability="discrete" initial="exact" description="What steers: 0 idle, 1 follow lane, 2 swing out, 3 enter, 4 round the curve, 5 exit">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="followLane.organisation" valueReference="220" causality="output" variability="discrete" initial="exact" description="Whether following the lane is possible and asked for: 0 passive, 1 ready, 2 busy">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="followLane.operation" valueReference="221" causality="output" variability="discrete" initial="exact" description="Whether following the lane has control: 0 passive, 1 run">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="followLane.supervision" valueReference="222" causality="output" variability="discrete" initial="exact" description="Whether the systems for following the lane are being checked: 0 passive, 1 check">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="turnOff.organisation" valueReference="223" causality="output" variability="discrete" initial="exact" description="Whether turning off is possible and asked for: 0 passive, 1 ready, 2 busy">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="turnOff.operation" valueReference="224" causality="output" variability="discrete" initial="exact" description="Whether turning off has control: 0 passive, 1 run">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="turnOff.supervision" valueReference="225" causality="output" variability="discrete" initial="exact" description="Whether the systems for turning off are being checked: 0 passive, 1 check">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="speedGain" valueReference="230" causality="parameter" variability="fixed" description="The acceleration per error of speed">
      <Real unit="1/s" min="0.001" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="maxAcceleration" valueReference="231" causality="parameter" variability="fixed" description="The greatest acceleration that the driver asks for">
      <Real unit="m/s2" min="0" start="2"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="maxDeceleration" valueReference="232" causality="parameter" variability="fixed" description="The greatest deceleration that the driver asks for outside an emergency">
      <Real unit="m/s2" min="0" start="3.5"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="comfortableDeceleration" valueReference="233" causality="parameter" variability="fixed" description="The deceleration that the driver plans with: for a slow vehicle, a bend, a turn or the route&apos;s end">
      <Real unit="m/s2" min="0.001" start="2"/>
    </ScalarVariable>
    <ScalarVariable name="maxLateralAcceleration" valueReference="234" causality="parameter" variability="fixed" description="Limits the speed in a route&apos;s bends">
      <Real unit="m/s2" min="0" start="4"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="follow.timeGap" valueReference="235" causality="parameter" variability="fixed" description="The gap to the lead grows by the speed times this">
      <Real unit="s" min="0" start="1.5"/>
    </ScalarVariable>
    <ScalarVariable name="follow.standstillGap" valueReference="236" causality="parameter" variability="fixed" description="The gap at rest, from the sensor that gives lead.gap">
      <Real unit="m" min="0" start="4"/>
    </ScalarVariable>
    <ScalarVariable name="follow.gapGain" valueReference="237" causality="parameter" variability="fixed" description="The acceleration per error of gap">
      <Real unit="1/s2" min="0" start="0.25"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="follow.rateGain" valueReference="238" causality="parameter" variability="fixed" description="The acceleration per range rate">
      <Real unit="1/s" min="0" start="0.75"/>
    </ScalarVariable>
    <ScalarVariable name="follow.confirmTime" valueReference="239" causality="parameter" variability="fixed" description="How long a new lead.id must last before it is believed, which keeps ghosts out. Unless this is 0, it must also be in two of the sensor&apos;s samples">
      <Real unit="s" min="0" start="0.1"/>
    </ScalarVariable>
    <ScalarVariable name="follow.maxSamplePeriod" valueReference="1350" causality="parameter" variability="fixed" description="The longest that a sensor holds one sample. A new lead whose gap does not change, despite its range rate, is believed after this">
      <Real unit="s" min="0" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="follow.holdTime" valueReference="240" causality="parameter" variability="fixed" description="How long a lost lead is still believed, which bridges misses">
      <Real unit="s" min="0" start="0.3"/>
    </ScalarVariable>
    <ScalarVariable name="emergency.threshold" valueReference="241" causality="parameter" variability="fixed" description="It is an emergency if avoiding the lead takes more deceleration than this">
      <Real unit="m/s2" min="0" start="4"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="emergency.deceleration" valueReference="242" causality="parameter" variability="fixed" description="The greatest deceleration that the driver asks for in an emergency">
      <Real unit="m/s2" min="0" start="8"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="emergency.gap" valueReference="243" causality="parameter" variability="fixed" description="The gap that emergency braking keeps">
      <Real unit="m" min="0" start="2"/>
    </ScalarVariable>
    <ScalarVariable name="lookout.front" valueReference="244" causality="parameter" variability="fixed" description="From the rear axle to the front bumper, from which gaps to objects.* are measured">
      <Real unit="m" start="3.7"/>
    </ScalarVariable>
    <ScalarVariable name="lookout.corridorWidth" valueReference="245" causality="parameter" variability="fixed" description="The width of the corridor ahead. The driver brakes for those of objects.*, a sensor&apos;s detections in the vehicle frame, that reach into it">
      <Real unit="m" min="0" start="2.4"/>
    </ScalarVariable>
    <ScalarVariable name="mode" valueReference="1520" causality="parameter" variability="fixed" description="How the driver reacts to what is ahead">
      <Enumeration declaredType="Mode" min="1" max="2" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="emergency.warningTime" valueReference="1521" causality="parameter" variability="fixed" description="How long before emergency braking would begin the output warning comes on">
      <Real unit="s" min="0" start="0.8"/>
    </ScalarVariable>
    <ScalarVariable name="desiredSpeed" valueReference="250" causality="input" variability="continuous" description="The speed on a free road">
      <Real unit="m/s" start="20"/>
    </ScalarVariable>
    <ScalarVariable name="lead.valid" valueReference="251" causality="input" variability="discrete" description="Whether there is a vehicle to follow">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="lead.id" valueReference="252" causality="input" variability="discrete" description="The id of the vehicle to follow">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="lead.gap" valueReference="253" causality="input" variability="continuous" description="The gap to the vehicle to follow">
      <Real unit="m" start="10000"/>
    </ScalarVariable>
    <ScalarVariable name="lead.rangeRate" valueReference="254" causality="input" variability="continuous" description="The range rate of the vehicle to follow, negative while it closes">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="regime" valueReference="255" causality="output" variability="discrete" initial="exact" description="What decides the acceleration: 0 cruise, 1 follow, 2 emergency">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="warning" valueReference="1522" causality="output" variability="discrete" initial="exact" description="The forward collision warning: whether the driver brakes in an emergency, or with mode aeb is about to">
      <Boolean start="false"/>
    </ScalarVariable>
    <ScalarVariable name="guide" valueReference="260" causality="parameter" variability="fixed" description="What the driver steers by">
      <Enumeration declaredType="GuideKind" min="1" max="4" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="path" valueReference="261" causality="parameter" variability="fixed" description="The line in the world, in metres: `[[x,y],...]`, or a JSON or CSV file">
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
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="steeringGain" valueReference="267" causality="parameter" variability="fixed" description="Multiplies the steering angle of pure pursuit">
      <Real unit="1" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="understeer" valueReference="268" causality="parameter" variability="fixed" description="The further steering angle that the vehicle needs per lateral acceleration">
      <Real unit="rad.s2/m" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="laneWidth" valueReference="269" causality="parameter" variability="fixed" description="How far one lane change goes">
      <Real unit="m" min="0" start="3.5"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="lateralSpeed" valueReference="270" causality="parameter" variability="fixed" description="How fast the offset that is aimed for moves">
      <Real unit="m/s" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="desiredLane" valueReference="275" causality="input" variability="discrete" description="The lane to be in, counted to the left from the first">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="desiredOffset" valueReference="276" causality="input" variability="continuous" description="The place to be in the desired lane, to the left of its centre">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="lane.valid" valueReference="277" causality="input" variability="discrete" description="Whether the path detector has a measurement">
      <Boolean start="true"/>
    </ScalarVariable>
    <ScalarVariable name="lane.offset" valueReference="278" causality="input" variability="continuous" description="How far the lane&apos;s centre is to the left of the detector">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="lane.heading" valueReference="279" causality="input" variability="continuous" description="The lane&apos;s slope at the path detector">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="lane.curvature" valueReference="280" causality="input" variability="continuous" description="The lane&apos;s curvature at the path detector, positive in a left bend">
      <Real unit="1/m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="lane.curvatureRate" valueReference="281" causality="input" variability="continuous" description="The change of the lane&apos;s curvature along x">
      <Real unit="1/m2" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="tracking.offset" valueReference="285" causality="output" variability="continuous" initial="exact" description="How far the rear axle is to the left of the route or the detected lane">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="tracking.headingError" valueReference="286" causality="output" variability="continuous" initial="exact" description="The angle by which the rear axle moves to the left of the direction of the route or the detected lane">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="tracking.aim" valueReference="287" causality="output" variability="continuous" initial="exact" description="The offset that is aimed for now">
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
    <ScalarVariable name="turn.angle" valueReference="300" causality="parameter" variability="fixed" description="The angle of the border&apos;s arc: positive to the left, negative to the right, and 0 for no turn">
      <Real unit="rad" min="-3.141592653589793" max="3.141592653589793" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="turn.radius" valueReference="301" causality="parameter" variability="fixed" description="The radius of the border&apos;s arc">
      <Real unit="m" min="0.001" start="10"/>
    </ScalarVariable>
    <ScalarVariable name="turn.x" valueReference="302" causality="parameter" variability="fixed" description="The world&apos;s x of the point where the border&apos;s arc starts">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="turn.y" valueReference="303" causality="parameter" variability="fixed" description="The world&apos;s y of the point where the border&apos;s arc starts">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="turn.yaw" valueReference="304" causality="parameter" variability="fixed" description="The direction of the border before the arc">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="turn.steeringRate" valueReference="305" causality="parameter" variability="fixed" description="The rate at which the plan steers">
      <Real unit="rad/s" min="0" start="0.2617993877991494"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="turn.speed" valueReference="306" causality="parameter" variability="fixed" description="The driver slows to this for the turn">
      <Real unit="m/s" min="0" start="4"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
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
    <ScalarVariable name="turn.settlingDistance" valueReference="310" causality="parameter" variability="fixed" description="The distance over which errors from the turn&apos;s plan fade">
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
    <ScalarVariable name="turnOff.status" valueReference="330" causality="output" variability="discrete" initial="exact" description="How far the turn has come: 0 ahead, 1 running, 2 done, 3 missed, 4 broken off">
      <Integer start="0"/>
    </ScalarVariable>
    <ScalarVariable name="turnOff.plannedLead" valueReference="331" causality="output" variability="continuous" initial="exact" description="How far before the arc the planned turn starts; 0 with no plan">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="turnOff.plannedRate" valueReference="332" causality="output" variability="continuous" initial="exact" description="The steering rate of the planned entry; 0 with no plan">
      <Real unit="rad/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="wheelbase" valueReference="190" causality="parameter" variability="fixed" description="The distance from the rear axle to the front axle">
      <Real unit="m" min="0.001" start="2.8"/>
    </ScalarVariable>
    <ScalarVariable name="maxSteeringAngle" valueReference="191" causality="parameter" variability="fixed" description="The front wheel&apos;s greatest steering angle, to either side">
      <Real unit="rad" min="0" max="1.5" start="0.6"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="mass" valueReference="192" causality="parameter" variability="fixed" description="The vehicle&apos;s mass, which relates command.throttle to the acceleration">
      <Real unit="kg" min="0.001" start="1500"/>
    </ScalarVariable>
    <ScalarVariable name="drag" valueReference="193" causality="parameter" variability="fixed" description="The vehicle&apos;s drag: the force per speed that command.throttle works against">
      <Real unit="kg/s" min="0" start="20"/>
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
      <Unknown index="43" dependencies=""/>
      <Unknown index="44" dependencies=""/>
      <Unknown index="63" dependencies=""/>
      <Unknown index="64" dependencies=""/>
      <Unknown index="65" dependencies=""/>
      <Unknown index="87" dependencies=""/>
      <Unknown index="88" dependencies=""/>
      <Unknown index="89" dependencies=""/>
    </Outputs>
  </ModelStructure>
</fmiModelDescription>
