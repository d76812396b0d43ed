"""Samples in the form that protobuf copies whole. From a list it takes them one by one."""

from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray


def packed(samples: NDArray[Any]) -> Any:
    """Port words or doubles, as a repeated field of a message."""
    number, layout = (1, "<u4") if samples.dtype == np.uint32 else (2, "<f8")
    content = samples.astype(layout, copy=False).tobytes()
    # On the wire, such a field is its number, its length in bytes, and the bytes as they are.
    message = _block().FromString(bytes([number << 3 | 2]) + _varint(len(content)) + content)
    return message.words if number == 1 else message.doubles


def _varint(value: int) -> bytes:
    return bytes([value]) if value < 0x80 else bytes([value & 0x7F | 0x80]) + _varint(value >> 7)


@cache
def _block() -> Any:
    from google.protobuf import descriptor_pb2, descriptor_pool, message_factory

    field = descriptor_pb2.FieldDescriptorProto
    file = descriptor_pb2.FileDescriptorProto(name="block.proto", syntax="proto3")
    fields = file.message_type.add(name="Block").field
    fields.add(name="words", number=1, type=field.TYPE_FIXED32, label=field.LABEL_REPEATED)
    fields.add(name="doubles", number=2, type=field.TYPE_DOUBLE, label=field.LABEL_REPEATED)
    pool = descriptor_pool.DescriptorPool()
    pool.Add(file)
    return message_factory.GetMessageClass(pool.FindMessageTypeByName("Block"))
