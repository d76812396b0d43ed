import io
import struct
import subprocess
import sys
import zipfile

import numpy as np
import pytest
from nptdms import ChannelObject, TdmsWriter
from pytest import approx

from rig.captures import limits, read_capture
from rig.captures.capture import Analogue, Logic
from rig.errors import InputError
from rig.exchange.recordings import write_csv, write_tdms, write_vcd
from rig.trace.edges import Crossings, find_crossings
from rig.trace.recording import Envelope, Recording, Waveform, Wire

TIMES, VOLTS = [-0.002, -0.001, 0.0, 0.001], [0.5, 4.25, 4.0, -0.125]


@pytest.fixture
def read(tmp_path):
    def call(content):
        path = tmp_path / "saved.dat"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_capture(path)

    return call


@pytest.fixture
def real(shared):
    return lambda name: read_capture(shared / "captures" / name)


def edges(channel, threshold=None):
    if isinstance(channel, Logic):
        return Crossings(channel.initial, channel.edges)
    return find_crossings(channel.times, channel.values, threshold, np.ptp(channel.values))


def counts(found):
    return len(found.rising), len(found.falling)


def highs(found):
    falling = found.falling[int(found.initial) :]
    return falling - found.rising[: len(falling)]


def frequency(found):
    return (len(found.rising) - 1) / (found.rising[-1] - found.rising[0])


def axis(channel):
    return len(channel.times), channel.times[0], np.median(np.diff(channel.times))


def levels(channel):
    return channel.initial, channel.edges.tolist()


def test_real_keysight(real):
    capture = real("keysight/scope_3.csv")
    assert (capture.format, list(capture.channels)) == ("Keysight CSV", ["1", "2"])
    assert axis(capture.channels["1"]) == approx((999, -1e-3, 2e-6))
    found = edges(capture.channels["1"], 1.3)
    assert counts(found) == (3, 2)
    assert found.rising[0] == approx(-832.97e-6, abs=1e-8)
    assert (frequency(found), np.median(highs(found))) == approx((1200.5, 415.9e-6), rel=2e-4)


def test_real_rigol_with_an_index(real):
    capture = real("rigol/DS1054Z-ch1SquareCH2Uart.csv")
    assert (capture.format, list(capture.channels)) == ("Rigol CSV", ["CH1", "CH2"])
    assert axis(capture.channels["CH1"]) == approx((60000, -1.2e-3, 40e-9))
    square, uart = edges(capture.channels["CH1"], 1.5), edges(capture.channels["CH2"], 1.6)
    assert (counts(square), counts(uart)) == ((2, 3), (12, 12))
    assert (square.rising[0], highs(uart).min()) == approx((-405.80e-6, 8.66e-6), abs=1e-8)
    assert frequency(square) == approx(1000.0, abs=0.05)


def test_real_rigol_with_times(real):
    one, two = real("rigol/DS1102E-D.csv").channels.values()
    assert axis(one) == approx((600, -600e-6, 2e-6), rel=1e-4)
    one, two = edges(one, 1.6), edges(two, 2.6)
    assert counts(one) == counts(two) == (5, 5)
    figures = 1 / frequency(one), np.median(highs(one)), np.median(highs(two))
    assert figures == approx((240e-6, 116e-6, 124.1e-6), abs=1e-7)


def test_real_tektronix_isf_equals_the_scopes_own_csv(real):
    binary, text = real("tektronix/tek0000CH2.isf"), real("tektronix/RTC.csv")
    assert (binary.format, text.format) == ("Tektronix ISF", "Tektronix CSV")
    clock = binary.channels["Ch2"]
    assert axis(clock) == approx((100000, -403e-6, 20e-9))
    assert clock.unit == text.channels["CH2"].unit == "V"
    assert np.abs(clock.values - text.channels["CH2"].values).max() < 1e-14
    assert np.abs(clock.times - text.channels["CH2"].times).max() < 1e-14
    found = edges(clock, 2.5)
    assert (counts(found), counts(edges(text.channels["CH1"], 2.6))) == ((92, 92), (24, 24))
    figures = found.rising[0], np.median(np.diff(found.rising)), np.median(highs(found))
    assert figures == approx((4.5044e-6, 10.0006e-6, 5.036e-6), abs=1e-9)


def test_real_sigrok(real):
    channels = real("sigrok/dcf77_20s.sr").channels
    assert list(channels) == ["PON", "DATA"] and levels(channels["PON"]) == (False, [])
    data = channels["DATA"]
    assert (data.initial, data.start, data.end, data.resolution) == (True, 0, 20, 1e-6)
    found = edges(data)
    assert counts(found) == (19, 19)
    figures = found.falling[0], found.rising[0], highs(found)[0], np.diff(found.rising).max()
    assert figures == approx((0.091449, 1.000050, 0.186912, 2.011104), abs=1e-9)


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="reads the peak memory from /proc")
def test_real_sigrok_of_480_million_samples_fits_in_300_mb(shared, tmp_path):
    script = (
        "import sys, numpy; from pathlib import Path; from rig.captures import read_capture\n"
        "data = read_capture(Path(sys.argv[1])).channels['DATA']\n"
        "numpy.save(sys.argv[2], data.edges)\n"
        "print(data.initial, data.end, Path('/proc/self/status').read_text().split('VmHWM:')[1])"
    )
    paths = shared / "captures/sigrok/dcf77_480s_interrupted.sr", tmp_path / "edges.npy"
    printed = subprocess.check_output([sys.executable, "-c", script, *paths], text=True)
    initial, end, kilobytes = printed.split()[:3]
    assert float(end) == 480 and int(kilobytes) < 300_000
    found = Crossings(initial == "True", np.load(paths[1]))
    assert counts(found) == (537, 537)
    assert np.histogram(highs(found), [0, 0.05, 0.15, 0.25, 2])[0].tolist() == [123, 290, 122, 2]
    assert np.diff(found.rising).max() == approx(64.660764, abs=1e-9)


def test_real_vcd(real):
    capture = real("vcd/libsigrok.vcd")
    channels = capture.channels
    assert list(channels) == ["RESET", "TDI", "TMS", "ASEBRK", "TDO", "TRST", "TCK"]
    assert capture.comment == "Acquisition with 7/8 channels at 8 MHz"
    assert levels(channels["RESET"]) == (False, [1.63578625])
    assert levels(channels["TRST"]) == (False, [2.025914125])
    assert (counts(edges(channels["TCK"])), channels["TCK"].end) == ((4771, 4772), 2.213166625)


def test_real_saleae(real):
    capture = real("saleae/digital.csv")
    found = {name: edges(channel) for name, channel in capture.channels.items()}
    assert capture.format == "Saleae CSV"
    assert {name: len(f.rising) for name, f in found.items()} == {"SER": 15, "CLK": 113, "RCK": 10}
    figures = found["RCK"].rising[0], highs(found["RCK"])[0], capture.channels["RCK"].end
    assert figures == approx((634.572e-6, 499.001e-6, 13.908435e-3), abs=1e-13)


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("keysight/scope_0.txt", "not a waveform"),
        ("ni/AdditionalProperties.tdms", "no time series"),
    ],
)
def test_real_files_that_are_no_captures(real, name, cause):
    with pytest.raises(InputError, match=cause):
        real(name)


def table(head, row):
    samples = enumerate(zip(TIMES, VOLTS, strict=True))
    rows = (row.format(i=i, n=i + 1, t=t, v=v, ms=t * 1e3, mv=v * 1e3) for i, (t, v) in samples)
    return head + "".join(f"{row}\n" for row in rows)


def beside(margins, row):
    rows = table("", row).splitlines()
    return "".join(row.replace("@", m) + "\n" for m, row in zip(margins, rows, strict=True))


TDS = ["Record Length,4.0e+00,", "Source,CH2,", "Vertical Units,Volts,", ",,"]
INFINIIUM = (
    ",Channel 3\nRevision:,0\nPoints:,4\nXInc:,1.0E-03\nXOrg:,-2.0E-03\n"
    "XUnits:,Second\nYUnits:,Volt\nTime:,14:23:42\n"
)
SIGLENT = "Record Length,Analog:4\nVertical Units,CH2:A,,\nHorizontal Units,us,,\n"
MSO = (
    "Model,MSO54\nChannel,CH1,,Channel,CH4\nVertical Units,V,,Vertical Units,A\n"
    "Record Length,4,,Record Length,4\n\nLabels,,\n"
)
# The format, the name and unit of the last channel, and the file.
LAYOUTS = {
    "rigol index": (
        "Rigol CSV|CH1|V",
        table("X,CH1,Start,Increment,\nSequence,VOLT,-3.0e-03,1.0e-03\n", "{n},{v},"),
    ),
    "rigol time": ("Rigol CSV|CH2|A", table("X,CH2,\nSecond,Ampere,\n", "{t},{v},")),
    "rigol no corner": ("Rigol CSV|CH1|V", table(",CH1\nSecond,Volt\n", "{t},{v}, ")),
    "rigol one row": ("Rigol CSV|CH 1|V", table("X,CH 1 (V)\n", "{t},{v}")),
    "rigol screen": ("Rigol CSV|CH2|V", table("Time(s),CH1V,CH2V\n", "{t},0,{v}")),
    "rigol memory": ("Rigol CSV|CH1|V", table("CH1V,t0 =-2.0e-03, tInc = 1.0e-03,\n", "{v},,")),
    "rigol program": (
        "CSV|CH 2|V",
        table(
            '"Number of Data points =",4,\n"Channel Data","CH 1","CH 2"\n"Pos (V) = ",0.2,-6\n'
            '"Time (s)","Voltage (V)","Voltage (V)"\n',
            "{t},2,{v}",
        ),
    ),
    "keysight": (
        "Keysight CSV|2|V",
        table("x-axis,1,2\nsecond,Volt,Volt\n-0.003,,\n", "{t},+1.0E+00,{v}") + "0.002,,\n",
    ),
    "infiniium": (
        "Keysight CSV|Channel 3|V",
        table(INFINIIUM + "Time Tags (Channel 3),Channel 3\n", "{t},{v}"),
    ),
    "infiniium pairs": ("Keysight CSV|Channel 3|V", table(INFINIIUM + "Data:,\n", "{t},{v}")),
    "infiniium values": ("Keysight CSV|Channel 3|V", table(INFINIIUM + "Data:,\n", "{v},")),
    "tektronix gated": (
        "Tektronix CSV|CH2|A",
        table(
            "Model,DPO4054\nRecord Length,100,\nGating,0.0% to 4.0%,\nVertical Units,V,A\n"
            ",,\nLabel,,\nTIME,CH1,CH2\n",
            "{t},1,{v}",
        ),
    ),
    "tektronix with gaps": (
        "Tektronix CSV|CH3|V",
        table("Record Length,4,,4,4\nVertical Units,V,,V,V\nTIME,CH1,,CH2,CH3\n", "{t},1,,2,{v}"),
    ),
    "tektronix mso": ("Tektronix CSV|CH4|A", table(MSO + "TIME,CH1,CH4\n", "{t},1,{v}")),
    "tektronix mso apart": (
        "Tektronix CSV|CH4|A",
        table(MSO + "TIME,CH1,,TIME,CH4\n", "{i},1,,{t},{v}"),
    ),
    "tektronix tds": ("Tektronix CSV|CH2|V", beside(TDS, "@,  {t},  {v},")),
    "tektronix tbs": ("Tektronix CSV|CH2 (2)|V", beside(TDS, "@,{i},7,,@,{t},{v},")),
    "siglent": ("Siglent CSV|CH2|V", table(SIGLENT + "Source,CH2\nSecond,Volt\n", " {t},{v}")),
    "siglent value": (
        "Siglent CSV|CH2|A",
        table(SIGLENT + "Source,CH2\nSecond,Value\n", "{t},{v}"),
    ),
    "siglent short": (
        "Siglent CSV|CH3|V",
        table("Record Length,Analog:4\nVertical Scale,CH3: 0.05\nSecond,Volt\n", "{t},{v}"),
    ),
    "siglent beside": (
        "Siglent CSV|CH2|V",
        "Record Length,4,,Source,CH1,CH2\nSample Interval,CH1:0.001,,Second,Volt,Volt\n"
        + beside(["Vertical Unit,CH1:V,", "Model Number,SDS1102,", ",,", ",,"], "@,{t},3,{v}"),
    ),
    "saleae analogue": ("Saleae CSV|Channel 0|V", table("Time [s],Channel 0\n", "{t},{v}")),
    "no header": ("CSV|CH1|", table("", "{t},{v}")),
    "no units": ("CSV|barrier A|", table("time,barrier A\n", "{t},{v}")),
    "brackets": ("CSV|I|A", table("time [ms],I [mA]\n", "{ms},{mv}")),
    "parentheses": ("CSV|lamp (left)|V", table("t (µs),lamp (left) (V)\n", "{ms}e3,{v}")),
    "suffixes": ("CSV|battery|V", table("# time_ms,battery_mV\n", "{ms},{mv}")),
    "row of units": ("CSV|Channel A|V", table("Time,Channel A\n(ms),(mV)\n", "{ms},{mv}")),
    "time last": ("CSV|U|V", table("U [V],t [ms]\n", "{v},{ms}")),
    "counter": ("CSV|P|kW", table("nr,Czas [s],P [kW]\n", "{i},{t},{v}")),
}
SAVED_AS = {
    "as it is": lambda text: text,
    "bom and crlf": lambda text: "\ufeff" + text.replace("\n", "\r\n"),
    "utf-16": lambda text: text.encode("utf-16"),
    "semicolons": lambda text: text.replace(",", ";"),
    "decimal comma": lambda text: text.replace(",", ";").replace(".", ","),
    "tabs": lambda text: text.replace(",", "\t").replace(".", ","),
    "upper case": lambda text: text.upper(),
    "lower case": lambda text: text.lower(),
    "spaces": lambda text: text.replace(",", " , ").replace("\n", "  \n"),
    "empty rows": lambda text: "\n" + text.replace("\n", "\n\n,,\n"),
    "title": lambda text: "Przejazd kat. B\n2026-03-01 10:00:00\n100 ms lamp test\n" + text,
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_csv_layout_however_it_is_saved(read, layout):
    expected, text = LAYOUTS[layout]
    for way, save in SAVED_AS.items():
        capture = read(save(text))
        name, channel = list(capture.channels.items())[-1]
        found = f"{capture.format}|{name}|{channel.unit}"
        assert found == expected or ("case" in way and found.lower() == expected.lower()), way
        assert channel.times == approx(TIMES, abs=1e-15), way
        assert channel.values == approx(VOLTS), way


def test_quoted_decimal_commas_and_columns_apart_by_spaces(read):
    for text in (
        '"t","U [V]"\n"0.5","1.25"\n"1.5","2"',
        't,U [V]\n"0,5","1,25"\n"1,5","2"\n',
        "t  U[V]\n 0.5   1.25\n 1.5   2\n",
    ):
        channel = read(text).channels["U"]
        assert (channel.times.tolist(), channel.values.tolist()) == ([0.5, 1.5], [1.25, 2])


def test_zeros_and_ones_are_logic_unless_they_have_a_unit(read):
    channels = read("t [ms],relay_a,U [V]\n0,1,0\n10,1,1\n21,0,1\n31,0,0\n41,1,0\n").channels
    relay = channels["relay_a"]
    assert (relay.initial, relay.start) == (True, 0)
    assert (*relay.edges, relay.end, relay.resolution) == approx((0.021, 0.041, 0.041, 0.01))
    assert isinstance(channels["U"], Analogue)


def test_saleae_logic_1_with_a_time_column_for_each_channel(read):
    text = "Time[s], Channel 0, Time[s], Channel 1\n0.0, 1, 0.0, 0\n0.50004, 0, 0.25, 1\n0.75, 1\n"
    one, two = read(text).channels.values()
    assert (levels(one), levels(two)) == ((True, [0.50004, 0.75]), (False, [0.25]))
    assert one.resolution == approx(1.2e-4)


def test_timestamps_keep_nanoseconds_across_a_change_of_zone(read):
    text = (
        "Time [s],D\n2026-03-29T01:59:59.999999999+01:00,0\n2026-03-29T03:00:00.000000001+02:00,1"
    )
    assert levels(read(text).channels["D"]) == (False, [2e-9])


@pytest.mark.parametrize("head", ["Sample Interval,1e-6\nTIME,CH1\n", "Time(s),CH1V\n"])
def test_times_that_a_scope_rounded_are_spread_evenly_again(read, head):
    times = 0.1 + 1e-6 * np.arange(400)
    capture = read(head + "".join(f"{time:.4e},2\n" for time in times))
    assert capture.channels["CH1"].times == approx(times, abs=1e-6)


def test_a_fault_deep_in_a_long_file_is_given_its_line(read):
    rows = [f"{number / 1000},{number % 7}.5\n\n" for number in range(30_000)]
    assert len(read("t,U\n" + "".join(rows)).channels["U"].times) == 30_000
    rows[29_000] = "29.0\n\n"
    with pytest.raises(InputError, match=":58002: expected 2 cells"):
        read("t,U\n" + "".join(rows))


def isf(codes=(1, 2, 100), dtype=">i2", short=False, **changed):
    kind = np.dtype(dtype or "i2")
    fields = {
        "BYT_Nr": kind.itemsize,
        "ENCdg": "BIN" if dtype else "ASCII",
        "BN_Fmt": {"i": "RI", "u": "RP", "f": "FP"}[kind.kind],
        "BYT_Or": "MSB" if ">" in dtype else "LSB",
        "WFId": '"Ch1, DC coupling; :CURVE #1"',
        "NR_Pt": len(codes),
        "PT_Fmt": "Y",
        "XUNit": '"s"',
        "XINcr": "1.0E-3",
        "XZEro": "0.5",
        "PT_Off": 1,
        "YUNit": '"V"',
        "YMUlt": "0.5",
        "YOFf": 2,
        "YZEro": 1,
    } | changed

    def spell(key):
        return key.rstrip("abcdefghijklmnopqrstuvwxyz") if short else key.upper()

    data = np.array(codes, kind).tobytes()
    curve = b"#3%03d%b" % (len(data), data) if dtype else ",".join(map(str, codes)).encode()
    preamble = "".join(f"{spell(key)} {value};" for key, value in fields.items())
    return f":{spell('WFMPre')}:{preamble}:{spell('CURVe')} ".encode() + curve


@pytest.mark.parametrize("dtype", ["i1", "u1", ">i2", "<i2", ">u2", "<u4", ">i4", ">f4", "<f4", ""])
def test_isf_of_each_sample_type(read, dtype):
    last = 200 if "u" in dtype else -100
    for short in (False, True):
        channel = read(isf((1, 2, last), dtype, short)).channels["Ch1"]
        assert channel.times == approx([0.499, 0.5, 0.501])
        assert (channel.values.tolist(), channel.unit) == ([0.5, 1, last / 2], "V")


def test_isf_with_several_records_leaves_out_an_envelope(read):
    capture = read(isf() + isf(PT_Fmt="ENV") + b"\n" + isf(dtype="", WFId='"Ch2"') + b";" + isf())
    assert list(capture.channels) == ["Ch1", "Ch2", "Ch1 (2)"]
    assert "envelope" in capture.comment
    assert list(read(isf(dtype="").decode().encode("utf-16")).channels) == ["Ch1"]


def session(members, device="unitsize=1\nprobe1=A", version="2", rate="1 kHz", packed=True):
    metadata = f"[global]\n[device 1]\nsamplerate={rate}\n{device}\n"
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in {"version": version, "metadata": metadata, **members}.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED * packed)
    return buffer.getvalue()


@pytest.mark.parametrize("width", [1, 2, 3, 4, 9])
def test_sigrok_chunks_in_numeric_order_with_disabled_probes(read, width):
    top = 8 * width
    words = [1 | (n % 2) << 1 | (n >= 10) << top - 1 for n in range(12)]
    members = {f"logic-1-{n + 1}": word.to_bytes(width, "little") for n, word in enumerate(words)}
    members[f"analog-1-{top + 1}-1"] = struct.pack("<2f", 0.5, 1.5)
    members[f"analog-1-{top + 1}-2"] = struct.pack("<f", -2)
    device = f"capturefile=logic-1\nunitsize={width}\nprobe1=on\nprobe{top}=top\nanalog{top + 1}=U"
    channels = read(session(dict(sorted(members.items())), device, rate="2.5 kHz")).channels
    assert list(channels) == ["on", "top", "U"]
    assert (levels(channels["on"]), levels(channels["top"])) == ((True, []), (False, [0.004]))
    assert channels["U"].values.tolist() == [0.5, 1.5, -2]
    assert channels["U"].times.tolist() == [0, 0.0004, 0.0008]


def test_sigrok_samples_that_straddle_two_blocks(read):
    samples = np.zeros((800_000, 3), np.uint8)
    samples[699_050:699_052, 2] = 1
    capture = read(session({"logic-1": samples.tobytes()}, "unitsize = 3\nprobe17 = A", "1"))
    assert levels(capture.channels["A"]) == (False, [699.050, 699.052])


VCD = """$comment two
lines $end $timescale 10ms $end
$scope module top $end
$var wire 1 ! clk $end $var wire 3 # bus [4:2] $end $var real 64 $ volts $end
$var string 1 s note $end
$scope module sub $end $var wire 1 ! clk $end $var reg 1 b late $end $upscope $end
$upscope $end $enddefinitions $end
#100 $dumpvars 0! bx # r1.5 $ $end
#200 1! b1 # 1b sidle s $comment 0! $end
#300 z! b110 # r2 $ r2.5e0 $
#400 0! 0b 1b
#500 $dumpoff x! $end
#600 $dumpon 0! b110 # r3 $ 1b $end
#700
"""
ONE_WIRE = "$timescale 1 s $end\n$var wire 1 ! a $end\n$enddefinitions $end\n"


@pytest.mark.parametrize("way", ["as it is", "bom and crlf", "utf-16", "spaces", "title"])
def test_vcd(read, way):
    capture = read(SAVED_AS[way](VCD))
    found = capture.channels
    assert list(found) == ["top.clk", "bus[4]", "bus[3]", "bus[2]", "volts", "top.sub.clk", "late"]
    assert capture.comment.split() == ["two", "lines", "0!"]
    clock, volts = found["top.clk"], found["volts"]
    assert levels(clock) == levels(found["top.sub.clk"]) == (False, [2, 4])
    assert (clock.start, clock.end, clock.resolution) == (1, 7, 0.01)
    assert clock.unknown == ((3, 4), (5, 6))
    assert (levels(found["bus[4]"]), levels(found["bus[2]"])) == ((False, [3]), (True, [3]))
    assert levels(found["late"]) == (True, [])
    assert found["late"].unknown == found["bus[4]"].unknown == ((1, 2), (5, 6))
    assert (volts.times.tolist(), volts.values.tolist()) == ([1, 3, 6], [1.5, 2.5, 3])
    assert (volts.stepped, volts.unknown) == (True, ((5, 6),))


def test_every_vcd_timescale(read):
    for power, unit in enumerate(["s", "ms", "us", "ns", "ps", "fs"]):
        for number in (1, 10, 100):
            text = ONE_WIRE.replace("1 s", f"\n {number} {unit.upper()}\n") + "#0 0! #3 1!"
            assert read(text).channels["a"].edges[0] == 3 * number / 1000**power


def tdms(*channels):
    buffer = io.BytesIO()
    with TdmsWriter(buffer) as writer:
        writer.write_segment(
            [ChannelObject(*path.split("/"), np.array(data), how) for path, data, how in channels]
        )
    return buffer.getvalue()


NOON = np.datetime64("2026-03-01T12:00:00", "us")
WAVE = {"wf_increment": 0.5, "wf_start_offset": -1.0}
SCALED = {
    "NI_Number_Of_Scales": 1,
    "NI_Scale[0]_Scale_Type": "Linear",
    "NI_Scale[0]_Linear_Slope": 2.0,
    "NI_Scale[0]_Linear_Y_Intercept": 10.0,
}
WAVEFORMS = tdms(
    ("a/U", np.int16([0, 1, 2]), WAVE | SCALED | {"unit_string": "mV", "wf_start_time": NOON}),
    ("b/U", [1.0, 2.0], {"wf_increment": 1.0, "wf_start_time": NOON + 2_000_000}),
    ("b/relay", [True, True, False], WAVE),
    ("b/T", [21.5, 21.0], WAVE | {"unit_string": "°C"}),
    ("b/gain", [3.0, 4.0], {}),
)


def test_tdms_waveforms(read):
    capture = read(WAVEFORMS)
    assert list(capture.channels) == ["a/U", "b/U", "relay", "T"] and "gain" in capture.comment
    scaled, later, relay, _ = capture.channels.values()
    assert (scaled.times.tolist(), scaled.unit) == ([-1, -0.5, 0], "V")
    assert scaled.values == approx([0.010, 0.012, 0.014])
    assert later.times.tolist() == [2, 3]
    assert (levels(relay), relay.resolution) == ((True, [0]), 0.5)


@pytest.mark.parametrize(
    "clock",
    [
        ("g/Time", [0.0, 250.0, 1000.0], {"unit_string": "ms"}),
        ("g/t [ms]", [0, 250, 1000], {"wf_increment": 1.0}),
        ("g/When", [NOON, NOON + 250_000, NOON + 1_000_000], {}),
    ],
)
def test_tdms_with_a_channel_of_times(read, clock):
    (channel,) = read(
        tdms(clock, ("g/I", [1.0, 2.0, 3.0], {"unit_string": "Amps"}))
    ).channels.values()
    assert (channel.times, channel.unit) == (approx([0, 0.25, 1], abs=2e-6), "A")


@pytest.mark.parametrize(
    ("write", "suffix"), [(write_vcd, ".vcd"), (write_csv, ".csv"), (write_tdms, ".tdms")]
)
def test_the_rigs_own_exports_read_back(tmp_path, write, suffix):
    wires = {"s1.left": Wire(False, np.array([1234, 5678])), "idle": Wire(True, np.array([], int))}
    volts = np.float32([24, 24, 21.5])
    voltages = {"battery": Envelope(0.25, volts, volts + 1, 0.1)}
    shots = ({"s1.left": Waveform(-0.1, 0.1, volts, 0, 24, 0)},)
    write(Recording(10_000, 10_000, 0, wires, voltages, shots), tmp_path / "1", "a run")
    capture = read_capture(tmp_path / f"1{suffix}")
    lamp = capture.channels["s1.left"]
    assert (lamp.initial, lamp.edges, lamp.unknown) == (False, approx([0.12335, 0.56775]), ())
    assert levels(capture.channels["idle"]) == (True, [])
    if suffix == ".csv":
        low = read_capture(tmp_path / "1-analogue1.csv").channels["battery low"]
        assert (low.stepped, low.unit) == (True, "V")
        assert read_capture(tmp_path / "1-scope1.csv").channels["s1.left"].unit == "V"
    else:
        low = capture.channels["battery.low"]
        assert (capture.comment, lamp.end) == ("a run", 1)
    assert (low.times[-1], low.values[-1]) == (0.5, 21.5)


def bomb():
    """Its directory claims three members of 4 GB."""
    content = session({f"logic-1-{number}": b"\0" * 77 for number in (1, 2, 3)})
    return content.replace(struct.pack("<I", 77), struct.pack("<I", 4_000_000_000))


COUNTED = "".join(f"{number},2.5e-03\n" for number in range(12))
REFUSALS = [
    (b"", "empty"),
    (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x02", "not a waveform"),
    ("t,a,b\n0,1,2\n1,1\n2,1,2\n", ":3: expected 3 cells"),
    ("t,a,b\n0,1,2\n1,1,2\n2,1", ":4: expected 3 cells"),
    ("t,a\n0,1\n1,1,5\n2,1\n", ":3: expected 2 cells"),
    ("t,a,b\n0,1,2\n1,,2\n2,1,2\n", ':3: the value of "a" is missing'),
    ("t,a\n0,1\n1,1\n,1\n", ":4: the row has a value and no time"),
    ("t,a\n0,NaN\n1,2\n2,1\n", ':2: "NaN" in column 2'),
    ("t,a\nNaN,1\n1,2\n2,1\n", ":2: the first column"),
    ("t,a\n0,1\n1,9.9E+37\n2,1\n", ":3: .* out of range"),
    ("t,a\n0,1\n2,2\n1,1\n", ":4: time does not move forward"),
    ("t,a\n0,1\n1,2\nt,a\n2,1\n", ':4: "t" in column 1'),
    ("Time(s),CH1V\n" + COUNTED.replace("5,", "5,1\n5,"), ":8: time does not move forward"),
    ("t,a\n" + COUNTED[:-5], ":13: the file ends inside a number"),
    ("t,a\n0,1\n", "only one row"),
    ("t;a\n0,5;1.234\n1,5;2\n", ":2: .* both decimal points and decimal commas"),
    ("t\ta\n1\t1,234\n2\t2,500\n", "decimals or thousands"),
    (COUNTED, ":1: .* may not be in seconds"),
    ("timestamp,a\n1772366400000,1\n1772366400010,2\n", "may not be in seconds"),
    ("time in ms and volts\n0,1\n5,2\n", ":1: .* not in seconds"),
    ("Horizontal Units,us\ntime,a\n0,1\n5,2\n", ":1: .* not in seconds"),
    ("time,I [mA]\n------\n0,1\n5,2\n", ":1: .* is not a header"),
    ('t,a,b\n0,1,2\n1,"2,5"\n', ":3: expected 3 cells"),
    ("1.5\n2.5\n", "only one column"),
    ("Frequency [Hz],gain\n1,2\n2,3\n", ":1: .* is not a time"),
    ("time [ticks],a\n1,2\n2,3\n", "is not a time"),
    ("X,CH1\nSequence,Volt\n0,2\n1,3\n", "is not a time"),
    ("X,CH1,Start,Increment\nSequence,Volt,0,0\n0,2\n1,3\n", ":2: .* sample interval"),
    ("Time[s], Data[Hex]\n0.0, 0\n0.5, 10\n", "packed into one number"),
    ("Time [s],a\n2026-02-28T00:00:00Z,0\n2026-02-30T00:00:00Z,1\n", ":3: .* not a date"),
    (table("Record Length,1000\nTIME,CH1\n", "{t},{v}"), ":1: .* promises 1000 samples"),
    (table("Horizontal Units,Hz\nTIME,MATH\n", "{t},{v}"), "not in time"),
    (table("Point Format,ENV\nTIME,CH1\n", "{t},{v}"), "envelope"),
    ("time_s,signal,level\n0,a,1\n1,a,2\n", ":3: expected a time"),
    ("time_s,signal,level\n1,a,1\n0,a,0\n", ":3: time runs backwards"),
    (isf()[:-1], "cut short"),
    (isf() + b"more", "no CURVE"),
    (isf(NR_Pt=10**15), "NR_PT promises"),
    (isf(PT_Fmt="ENV"), "envelope"),
    (isf(XUNit='"Hz"'), "not a waveform in time"),
    (isf(XINcr="0"), "does not move forward"),
    (isf(YMUlt="?"), "no number for YMULT"),
    (isf(BYT_Nr=3), "kind of sample"),
    (isf((1, np.nan), "<f4"), "sample 2 .* no reading"),
    (session({"logic-1": b"\0"})[:-30], "damaged or cut short"),
    (session({"logic-1-1": b"\0", "logic-1-3": b"\0"}), 'lacks .*"logic-1-2"'),
    (session({"logic-1": b"\0" * 3}, "unitsize=2\nprobe1=A"), "cut short"),
    (session({"logic-1": b"\0"}, "unitsize=1\nprobe9=A"), "names a probe"),
    (session({"logic-1": b"\0"}, "unitsize=999999999\nprobe1=A"), "4,096 channels"),
    (session({"logic-1": b"\0"}, version="3"), "version"),
    (session({"logic-1": b"\0"}, rate="0 Hz"), "no sample rate"),
    (bomb(), "when unpacked"),
    (ONE_WIRE + "#5 0!\n#4 1!\n", ":5: time runs backwards"),
    (ONE_WIRE + "#0 0?\n", ":4: .* no declared variable"),
    (ONE_WIRE + "#0 b10 !\n", "no value of 1 bits"),
    (ONE_WIRE + "#0 $dumpvars 0!\n", "ends inside"),
    (ONE_WIRE[:30], "break off"),
    (ONE_WIRE.partition("\n")[2] + "#0 0!", "no unit of time"),
    (ONE_WIRE.replace("wire 1", "wire 999999999"), ":2: .* 4,096 channels"),
    (WAVEFORMS[:-3], "cut short"),
    (b"TDSh" + WAVEFORMS[4:], "index"),
    (tdms(("g/U", [1.0, 2.0], WAVE | {"wf_xunit_string": "Hz"})), "no time series"),
    (tdms(("g/U", [1.0, 2.0], {"wf_increment": 1.0})), "no time series"),
    (tdms(("g/U", [1.0, np.nan], WAVE)), "no reading"),
    (tdms(("g/U", [1, 2], WAVE | SCALED | {"NI_Scale[0]_Scale_Type": "New"})), "read in full"),
    (tdms(("g/U", [1, 2], WAVE | SCALED | {"NI_Number_Of_Scales": 2**31 - 1})), "scales"),
]


@pytest.mark.parametrize(("content", "cause"), REFUSALS, ids=[cause for _, cause in REFUSALS])
def test_refusals_name_the_file_and_the_cause(read, content, cause):
    with pytest.raises(InputError, match=rf"saved\.dat.*{cause}"):
        read(content)


def test_a_missing_file_and_a_folder(tmp_path):
    for path, cause in ((tmp_path / "none.csv", "cannot be read"), (tmp_path, "not a file")):
        with pytest.raises(InputError, match=cause):
            read_capture(path)


@pytest.mark.parametrize(
    ("limit", "content"),
    [
        (limits.FILE, VCD),
        (limits.VALUES, VCD),
        (limits.VALUES, COUNTED),
        (limits.VALUES, WAVEFORMS),
        (limits.EDGES, VCD),
        (limits.EDGES, session({"logic-1": b"\0\1" * 4})),
        (limits.CHANNELS, "0,1,2,3,4,5\n1,1,2,3,4,5\n"),
    ],
    ids=lambda value: getattr(value, "what", ""),
)
def test_limits(read, monkeypatch, limit, content):
    monkeypatch.setattr(limit, "most", 3)
    with pytest.raises(InputError, match=f"more than 3 {limit.what}"):
        read(content)
