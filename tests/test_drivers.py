"""The real nidaqmx and PyVISA clients against the virtual instruments."""

import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import grpc
import nidaqmx
import pytest

from rig.bench.opening import open_station
from rig.crossing.passage import Passage
from rig.drivers.daq import NiDaq
from rig.drivers.profiles import Setting
from rig.drivers.protocols import Line, Probe
from rig.drivers.scope import ScpiScope
from rig.drivers.scpi import Link
from rig.errors import BenchError, InputError, UnsafeBench
from rig.virtual import daq_service
from rig.virtual.daq_device import Refusal

from support import is_safe, new_lab, setup, site, station_on, train


@pytest.fixture
def lab():
    return new_lab()


@pytest.fixture
def transport(lab):
    with lab.serving() as transport:
        yield transport


def test_closing_leaves_no_task_and_nothing_driven_even_mid_pulse(lab):
    with station_on(lab) as station:
        station.switch("s1.left.broken", True)
        sent = station.send(Passage(site(), train("railbus"), "t1", "a_to_b", 1, 0))
        station.pump.run_to(sent.start + 0.5)
        assert lab.world["t1.approach_a.1"]
        assert not is_safe(lab)
    assert is_safe(lab)
    assert not lab.cards.tasks


def test_the_driver_works_over_a_real_socket(lab, transport):
    def handler(method):
        def call(request, context):
            try:
                return lab.service.call(method.name, request)
            except Refusal as refusal:
                context.set_trailing_metadata([("ni-error", str(refusal.code))])
                context.abort(grpc.StatusCode.UNKNOWN, str(refusal))

        request = getattr(daq_service.messages, method.input_type.name)
        return grpc.unary_unary_rpc_method_handler(
            call, request.FromString, lambda reply: reply.SerializeToString()
        )

    service = daq_service.SERVICE
    handlers = {
        m.name: handler(m)
        for m in service.methods
        if hasattr(daq_service.messages, m.input_type.name)
    }
    server = grpc.server(ThreadPoolExecutor(2))
    server.add_generic_rpc_handlers(
        [grpc.method_handlers_generic_handler(service.full_name, handlers)]
    )
    port = server.add_insecure_port("127.0.0.1:0")
    server.start()
    try:
        with grpc.insecure_channel(f"127.0.0.1:{port}", [("grpc.enable_http_proxy", 0)]) as channel:
            remote = replace(transport, grpc_options=nidaqmx.GrpcSessionOptions(channel, ""))
            with open_station(setup(), site(), remote) as (station, _):
                station.send(Passage(site(), train("railbus"), "t1", "a_to_b", 80, 0))
                station.pump.run_to(4)
                assert len(station.recording().wires["t1.approach_a.1"].changes) == 4
    finally:
        server.stop(None)
    assert is_safe(lab)


def test_the_virtual_card_refuses_to_time_a_static_port(transport):
    channels = replace(setup().wiring.channels, outputs=[Line("Dev3", "port1", 0)])
    daq = NiDaq(setup().devices, channels, transport.grpc_options)
    with pytest.raises(BenchError, match="-200077"):
        daq.configure()
    daq.close()


@pytest.mark.parametrize(("seconds", "code"), [(1, "-200290"), (11, "-200290|-200279")])
def test_a_stalled_pump_is_a_bench_error_from_then_on(lab, seconds, code):
    with station_on(lab) as station:
        with station.pump.lock:
            lab.cards.tick(seconds * 10_000)
        for _ in range(2):
            with pytest.raises(BenchError, match=code):
                station.pump.run_to(30)
    assert is_safe(lab)


def test_the_keeper_keeps_up_while_the_test_does_something_else(lab):
    with station_on(lab) as station:
        before, drained = station.pump.samples, threading.Event()
        for step in range(1, 5):  # twice the output that is queued
            drained.clear()
            goal = before + step * 3000
            with station.pump.trigger(lambda _, n=goal: station.pump.samples >= n, drained.set):
                with lab.world.lock:
                    lab.cards.tick(3000)
                assert drained.wait(10)
        station.finish()


def test_a_supply_setting_is_refused_or_read_back(transport):
    link = Link(transport.addresses["supply"], setup().supply)
    with pytest.raises(BenchError, match="-222"):
        link.apply(setup().supply.voltage, 40.0)
    with pytest.raises(BenchError, match="-113"):
        link.apply(Setting(set="VOLTS {value}", get="VOLT?"), 5.0)
    with pytest.raises(BenchError, match="reads back"):
        link.apply(Setting(set="VOLT {value}", get="CURR?"), 5.0)
    link.close()


def test_the_wrong_instrument_at_an_address_is_refused(transport):
    with pytest.raises(BenchError, match="calls itself"):
        Link(transport.addresses["scope"], setup().supply).identify()


def test_a_voltage_above_the_bench_s_limit_is_never_sent(lab):
    with station_on(lab) as station, pytest.raises(InputError, match="less than 30 V"):
        station.set_battery(31)
    assert lab.supply.outputs[1].volts == 24


def test_a_dead_daq_does_not_stop_the_supply_being_switched_off(lab):
    with pytest.raises(UnsafeBench, match="MAY STILL BE ENERGISED"), station_on(lab):
        lab.cards.tasks.clear()
    assert not lab.supply.outputs[1].on


def test_the_scope_arms_only_after_its_pre_trigger_and_scales_its_record(lab, transport):
    link = Link(transport.addresses["scope"], setup().scope)
    scope, probe = ScpiScope(link, setup().scope), Probe(2, 10, 0, 12)
    assert scope.arm([probe], True, 0.4) == pytest.approx(0.5)
    assert not scope.is_armed()
    lab.world.run_to(0.06)
    assert scope.is_armed()
    lab.world.set("s1.left", True)
    assert not scope.is_complete()
    lab.world.run_to(1)
    assert scope.is_complete()
    wave = scope.read(probe)
    assert wave.times[[0, -1]] == pytest.approx([-0.05, 0.45], abs=1e-4)
    assert wave.volts[wave.times < -1e-4].mean() == pytest.approx(0, abs=0.05)
    assert wave.volts[wave.times > 1e-4].mean() == pytest.approx(12, abs=0.05)
    link.close()
