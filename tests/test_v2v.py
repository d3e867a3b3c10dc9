"""V2V: who hears whom, what, and when."""

import functools
import math

import pytest
from importer import WARNING, Fmu, car
from pytest import approx

DETECTED, NEW = 1, 2
INVALID = 5
WIFI, NETWORK = {"network.enabled": False}, {"wifi.enabled": False}


@pytest.fixture
def radio(build):
    return functools.partial(Fmu, build("v2v", "--max-objects", 4))


def texts(radio, channel):
    return [radio[f"{channel}.message[{k}]"] for k in range(1, 5)]


def test_the_network_reaches_everyone_wifi_those_in_range_and_neither_the_sender(radio):
    own = radio({"wifi.range": 100})
    for k, text in enumerate(["me", 'Straße "7" <b> 100%', "far", "nobody"], 1):
        own.set({f"wifi.send[{k}]": text, f"network.send[{k}]": text.upper()})
    seen = own.sense([car(7, 500), car(1, 560, 80), car(2, 600.1)], x=500, id=7)
    assert texts(own, "wifi") == ["", 'Straße "7" <b> 100%', "", ""]
    assert texts(own, "network") == ["", 'STRASSE "7" <B> 100%', "FAR", ""]
    assert own.array("wifi.heard") == [0, 1, 0, 0] and own.array("network.heard") == [0, 1, 1, 0]
    assert (own["wifi.heardCount"], own["network.heardCount"], list(seen)) == (1, 2, [1, 2])


def test_what_is_heard_is_an_object_list_in_the_vehicle_frame_in_which_nothing_hides(radio):
    own, north = radio(), math.pi / 2
    cars = [car(1, 10, 50, yaw=north, vy=15, brakeLights=2), car(2, 10, 90), car(3, 40, 20)]
    seen = own.sense(cars, x=10, y=20, yaw=north, vx=20)
    names = ["status", "x", "y", "vx", "rangeRate", "length", "brakeLights"]
    assert [seen[1][name] for name in names] == approx([NEW, 30, 0, 15, -5, 4.5, 2])
    assert (seen[2]["range"], seen[3]["y"], own["lead.id"]) == approx((70, -30, 1))
    assert own.sense()[1]["status"] == DETECTED


def test_each_channel_has_its_own_rate_and_latency(radio):
    timing = {"wifi.samplePeriod": 0.2, "network.samplePeriod": 0.5, "network.latency": 0.3}
    own, heard = radio(timing), []
    for k in range(9):
        own.set({"wifi.send[1]": k, "network.send[1]": k})
        own.step([car(1, 10 + k)])
        heard.append((own["wifi.message[1]"], own["network.message[1]"], own["detections.x[1]"]))
    wifi, network, xs = zip(*heard, strict=True)
    assert "".join(wifi) == "002244668" and network == ("", "", *"0000055")
    assert xs == (10, 10, 12, 12, 14, 14, 16, 16, 18)
    assert (own["network.sampleCount"], own["network.sendTime"]) == (2, approx(0.5))
    assert own["detections.sendTime[1]"] == approx(0.8)


def test_losses_are_seeded_and_have_their_probability(radio):
    def pattern(seed, name="sensor"):
        own = radio(WIFI | {"wifi.lossProbability": 0.3, "seed": seed}, name=name)
        own.place([car(k, 10 * k) for k in range(1, 5)])
        return [heard for _ in range(250) for heard in (own.step(), own.array("wifi.heard"))[1]]

    first = pattern(5)
    # Four deviations of a count of 1,000 draws.
    assert sum(first) == approx(700, abs=4 * math.sqrt(1000 * 0.3 * 0.7))
    assert first == pattern(5, "other") != pattern(6)
    assert pattern(0) != pattern(0, "other")


def test_a_sender_that_wifi_loses_does_not_jump_back_to_an_older_position(radio):
    own, xs = radio({"wifi.range": 100}), []
    for k in range(11):
        xs.append(own.sense([car(1, 97.5 + k)])[1]["x"])
    assert xs == [97.5, 98.5, *[99.5] * 8, 107.5]


@pytest.mark.parametrize(("hold", "expected"), [(0, [99]), (0.3, [99, 101, 103])])
def test_a_silent_sender_is_held_for_the_hold_time_and_may_be_extrapolated(radio, hold, expected):
    own = radio(WIFI | {"wifi.range": 100, "holdTime": hold, "extrapolate": True})
    lists = [own.sense([car(1, 99 + 2 * k, vx=20)]) for k in range(6)]
    assert [seen[1]["x"] for seen in lists if seen] == approx(expected)


def test_a_sender_that_changes_its_slot_is_listed_once(radio):
    own = radio()
    own.step([car(1, 20)])
    seen = own.sense([None, car(1, 21)])
    assert (own["detectionCount"], seen[1]["slot"], seen[1]["x"]) == (1, 2, 21) and own.log == []


@pytest.mark.parametrize("bad", [car(2, math.nan), car(2, 9, width=-1), car(1, 9)])
def test_a_bad_slot_is_flagged_and_the_others_are_heard(radio, bad):
    own = radio()
    assert own.step([car(1, 20), bad, car(3, 30)]) == WARNING
    assert list(own.detections()) == [1, 3] and own["detections.reason[2]"] == INVALID


def test_a_saved_state_holds_the_messages_that_are_under_way(radio):
    own, other = radio(NETWORK | {"network.latency": 0.2}), radio(start=None, name="other")
    own.set({"network.send[1]": "Glätte"})
    own.step([car(1, 20)])
    own.set({"network.send[1]": "later"})
    other.restore(own.save(), own.time)
    assert other["network.message[1]"] == ""
    own.step(), other.step()
    assert other["network.message[1]"] == "Glätte" and other.outputs() == own.outputs()


def test_a_sender_s_heights_arrive_as_they_were_sent(radio):
    own = radio(WIFI | {"wifi.latency": 0.2})
    for k in range(8):
        own.step([car(1, 30, z=10 + k, height=2.5)], step=0.1)
    sent_at = round(own["detections.sendTime[1]"] / 0.1)
    assert 0 < sent_at < 7
    assert [own["detections.z[1]"], own["detections.height[1]"]] == approx([10 + sent_at, 2.5])
