"""The real nidaqmx client against the virtual cards and chassis, and NI's known traps."""

import threading
from dataclasses import replace

import nidaqmx
import numpy as np
import pytest
from nidaqmx import _grpc_interpreter, errors, utils

from rig.bench.instruments import Instruments
from rig.bench.opening import running_bench
from rig.drivers import transport as transports
from rig.drivers.channels import Line
from rig.drivers.daq import NiDaq
from rig.drivers.daq_devices import Devices
from rig.equipment.crossing.passage import Passage
from rig.files.kinds import kind_of
from rig.judge.terms import wire
from rig.judge.timeline import timeline
from rig.model.errors import BenchError, UnsafeBench

from support import bench_on, edited, is_safe, new_lab, setup, site, train

BENCHES = ("demo-bench", "cat-b4-cdaq")


@pytest.fixture(autouse=True)
def no_pacing(monkeypatch):
    """The AC source's pause between commands is tested with the other SCPI traps."""
    instruments = setup("cat-b4-cdaq").instruments
    monkeypatch.setitem(
        instruments, "ac_source", instruments["ac_source"].model_copy(update={"pause": 0})
    )


@pytest.fixture(params=BENCHES)
def any_lab(request):
    return new_lab(bench=request.param)


@pytest.fixture
def lab():
    return new_lab()


def railbus(kmh=80):
    return Passage(site(), train("railbus"), "t1", "a_to_b", kmh, 0)


def stall(lab, seconds):
    with lab.world.lock:
        lab.cards.run_to(lab.world.now + seconds)


def test_outputs_hold_when_a_task_ends_so_closing_drives_them_to_rest_and_leaks_no_task(any_lab):
    with bench_on(any_lab) as bench:
        bench.switch("s1.left.broken", True)
        bench.pump.run_to(bench.send(railbus(1)).start + 0.5)
        assert any_lab.world["t1.approach_a.1"]
        bench.pump.stop()
        bench.instruments.daq.close()
        assert any_lab.world["s1.left.broken:coil"]
    assert is_safe(any_lab)
    assert not any_lab.cards.tasks


def test_the_watchdog_releases_the_outputs_of_a_frozen_run_and_the_next_run_clears_it(any_lab):
    with bench_on(any_lab) as bench, bench.pump.lock:
        bench.switch("A.jammed", True)
        stall(any_lab, 2)
        channels = any_lab.setup.wiring.channels
        assert not any(any_lab.world[str(line)] for line in (*channels.static, *channels.outputs))
        with pytest.raises(BenchError, match="-200678"):
            bench.drive("B.jammed", True)
    with bench_on(any_lab) as bench:
        bench.finish()


def test_an_underflow_is_a_bench_error_from_then_on(lab):
    with bench_on(lab) as bench:
        with bench.pump.lock:
            stall(lab, 1.2)
        for _ in range(2):
            with pytest.raises(BenchError, match="-200290"):
                bench.pump.run_to(30)
    assert is_safe(lab)


def test_an_overflow_is_a_bench_error(lab):
    with bench_on(lab) as bench, bench.pump.lock:
        bench.instruments.daq._feed_watchdogs()  # or their expiry would be reported first
        stall(lab, 11)
        with pytest.raises(BenchError, match="-200279"):
            bench.instruments.daq.read(100)


def test_a_stopped_clock_or_a_short_read_is_a_bench_error_and_no_data(lab, monkeypatch):
    with bench_on(lab) as bench, bench.pump.lock:
        read = lab.service.methods["ReadDigitalU32"]
        with monkeypatch.context() as patch:
            patch.setitem(
                lab.service.methods,
                "ReadDigitalU32",
                lambda r: read(r) | {"samps_per_chan_read": 7},
            )
            with pytest.raises(BenchError, match="7 samples of 100"):
                bench.instruments.daq.read(100)
        lab.cards.stop(lab.cards.tasks["crossing-rig Dev1 ai"])
        with pytest.raises(BenchError, match="-200284"):
            bench.instruments.daq.read(100)


def test_a_write_that_does_not_fit_the_buffer_is_a_bench_error(lab):
    with bench_on(lab) as bench, pytest.raises(BenchError, match="-200292"):
        bench.instruments.daq.write({"Dev1/port0": np.zeros(100_000, np.uint32)})


def test_the_keeper_keeps_up_while_the_test_does_something_else(lab):
    with bench_on(lab) as bench:
        drained = threading.Event()
        for _ in range(5):  # longer than both the queued output and the watchdog
            drained.clear()
            goal = bench.pump.samples + 4900
            with bench.pump.trigger(lambda _, n=goal: bench.pump.samples >= n, drained.set):
                stall(lab, 0.5)
                assert drained.wait(10)
        bench.finish()


def test_a_coerced_sample_rate_is_read_back_and_used(tmp_path):
    lab = new_lab(bench=edited(tmp_path, "bench", "demo-bench", "10 kHz", "30 kHz"))
    with bench_on(lab) as bench:
        assert bench.pump.rate == pytest.approx(1e8 / 3333, abs=1e-6)
        sent = bench.send(railbus())
        bench.pump.run_to(sent.start + 2)
        bench.verify()


def test_arrays_are_what_the_local_driver_would_accept(any_lab, monkeypatch):
    """gRPC takes arrays that ctypes refuses, so a slip would show only on hardware."""
    arrays = []
    check = _grpc_interpreter._validate_array_dtype
    monkeypatch.setattr(
        _grpc_interpreter, "_validate_array_dtype", lambda a, t: arrays.append(a) or check(a, t)
    )
    with bench_on(any_lab):
        pass
    assert len(arrays) > 20
    assert all(array.flags.c_contiguous and array.flags.writeable for array in arrays)


@pytest.mark.parametrize(
    ("bench", "change", "code"),
    [
        ("demo-bench", {"outputs": [Line("Dev3", "port1", 0)]}, "-200077"),
        ("demo-bench", {"inputs": [Line("Dev1", "ai", 32)]}, "-200170"),
        ("cat-b4-cdaq", {"rate": 20_000}, "-200077"),
        ("cat-b4-cdaq", {"static": [Line("cDAQ1Mod5", "port0", 0)]}, "-200170"),
    ],
)
def test_the_virtual_devices_refuse_what_real_ones_do(bench, change, code):
    lab = new_lab(bench=bench)
    with lab.connected() as transport:
        devices = Devices(lab.setup.devices, transport.daq_channel)
        daq = NiDaq(devices, replace(lab.setup.wiring.channels, **change))
        with pytest.raises(BenchError, match=code):
            daq.configure()
        daq.close()
    assert not lab.cards.tasks


def test_a_second_client_neither_attaches_to_a_task_nor_shares_its_lines(lab):
    with lab.connected() as transport, running_bench(lab.setup, kind_of(site()), transport):
        other = Instruments(lab.setup, transport)
        with pytest.raises(BenchError, match="-200089"):
            other.daq.configure()
        with pytest.raises(BenchError, match="-50103"):
            other.devices.put(lab.setup.wiring.channels.static)


def test_a_module_for_timed_digital_outputs_works_in_the_chassis(tmp_path):
    bench = edited(
        tmp_path, "bench", "cat-b4-cdaq",
        "    cDAQ1Mod7:", "    cDAQ1Mod8: ni-9474\n    cDAQ1Mod7:",
        "cDAQ1Mod3/ao1, line: cDAQ1Mod1/ai2, interface: loop",
        "cDAQ1Mod8/port0/line3, line: cDAQ1Mod6/port0/line31, interface: direct",
        "ac_source:  # it feeds the mains contactor\n  profile: keysight-ac6800\n", "",
        "  address: TCPIP::127.0.0.1::5027::SOCKET\n  voltage: 230 V\n  frequency: 50 Hz\n", "",
        "  max_voltage: 260 V\n  current_limit: 2 A\n", "",
    )  # fmt: skip
    with bench_on(new_lab(bench=bench)) as bench:
        sent = bench.send(railbus())
        bench.pump.run_to(sent.start + 1)
        for name in ("t1.approach_a.1", "t1.approach_a.2"):
            assert timeline(wire(name), bench.recording()).times == pytest.approx(
                sent.edges[name], abs=3e-4
            )


def test_a_dead_daq_does_not_stop_the_supply_being_switched_off(lab):
    with pytest.raises(UnsafeBench, match="MAY STILL BE ENERGISED"), bench_on(lab):
        lab.service.methods.clear()
    assert not lab.supply.outputs[1].on


def test_a_welded_relay_is_not_taken_for_safe(lab):
    with pytest.raises(UnsafeBench, match="read back as operated: mains"), bench_on(lab):
        lab.world._listeners["mains:coil"].clear()


def test_over_a_socket_large_blocks_pass_and_a_frozen_server_is_given_up(monkeypatch):
    lab = new_lab(bench="cat-b4-cdaq")
    with lab.listening() as (server, _), transports.connect(server) as transport:
        daq = Instruments(lab.setup, transport).daq
        daq.configure()
        daq.start({line.bank: np.zeros(40_000) for line in lab.setup.wiring.channels.outputs})
        assert sum(array.nbytes for array in daq.read(17_000).values()) > 4 * 2**20
        monkeypatch.setattr(transports, "SPARE_SECONDS", 0.1)
        with lab.world.lock, pytest.raises(BenchError, match="Deadline"):
            daq.backlog()


def test_a_missing_ni_driver_gets_a_plain_message(monkeypatch):
    def missing(*_):
        raise errors.DaqNotFoundError("no library")

    monkeypatch.setattr(utils, "_select_interpreter", missing)
    with pytest.raises(BenchError, match="NI-DAQmx driver is not installed"):
        Devices(setup().devices, None).identify("Dev1")
    assert nidaqmx.__version__ == "1.7.0", "the virtual DAQ is built on this release's stubs"
