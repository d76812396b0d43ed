"""A virtual unit's Modbus TCP port, written apart from pymodbus, so each checks the other."""

import socket
import struct
from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import BinaryIO

from rig.virtual.world import World

READ_COILS, READ_INPUTS, READ_REGISTERS, WRITE_COIL = 1, 2, 4, 5
MOST_REGISTERS = 125


class ModbusServer(ABC):
    def __init__(self, world: World) -> None:
        self._world = world

    @abstractmethod
    def serve(self, function: int, address: int, count: int) -> bytes:
        """Empty for an address that the unit does not have."""

    def converse(self, heard: BinaryIO, connection: socket.socket) -> None:
        while len(head := heard.read(7)) == 7:
            transaction, _, length, unit = struct.unpack(">HHHB", head)
            with self._world:
                reply = self.answer(heard.read(max(length - 1, 0)))
            connection.sendall(struct.pack(">HHHB", transaction, 0, len(reply) + 1, unit) + reply)

    def answer(self, request: bytes) -> bytes:
        known = READ_COILS, READ_INPUTS, READ_REGISTERS, WRITE_COIL
        if len(request) != 5 or request[0] not in known:
            return bytes([(request or b"\0")[0] | 0x80, 1])
        return self.serve(*struct.unpack(">BHH", request)) or bytes([request[0] | 0x80, 2])


def bits(function: int, levels: Sequence[object]) -> bytes:
    size = (len(levels) + 7) // 8
    number = sum(bool(level) << place for place, level in enumerate(levels))
    return bytes([function, size]) + number.to_bytes(size, "little")


def registers(words: Sequence[int], first: int, count: int) -> bytes:
    """Empty unless all of them are there."""
    if not 0 <= first <= len(words) - count or count > MOST_REGISTERS:
        return b""
    return struct.pack(f">BB{count}H", READ_REGISTERS, 2 * count, *words[first : first + count])
