"""Teaches Numba a leaner kind of array: an address and a shape, indexed from zero up.

Numba's own arrays have seven fields or more, allow negative indexes, and are copied into every
call. For our loops that doubles the time to compile.
"""

# mypy: allow-untyped-calls, allow-untyped-decorators

import operator
from typing import Any

from numba import extending, types
from numba.core import cgutils


class Table(types.Type):
    """A contiguous array. Only `table[i]`, `table[i, j]`, `len` and `shape` work on it."""

    def __init__(self, array: Any) -> None:
        self.array = array
        super().__init__(f"Table({array})")

    @property
    def mangling_args(self) -> tuple[str, tuple[()]]:
        return "Table", ()


@extending.register_model(Table)
class _Model(extending.models.StructModel):
    def __init__(self, manager: Any, table: Table) -> None:
        shape = types.UniTuple(types.intp, table.array.ndim)
        super().__init__(
            manager, table, [("data", types.CPointer(table.array.dtype)), ("shape", shape)]
        )


extending.make_attribute_wrapper(Table, "shape", "shape")


@extending.unbox(Table)
def _unbox(table: Table, array: Any, c: Any) -> Any:
    native = c.unbox(table.array, array)
    full = c.context.make_array(table.array)(c.context, c.builder, native.value)
    return extending.NativeValue(
        cgutils.make_anonymous_struct(c.builder, [full.data, full.shape]), native.is_error
    )


@extending.type_callable(len)
def _type_len(_: Any) -> Any:
    return lambda table: types.intp if isinstance(table, Table) else None


@extending.type_callable(operator.getitem)
def _type_get(_: Any) -> Any:
    return lambda table, index: table.array.dtype if isinstance(table, Table) else None


@extending.type_callable(operator.setitem)
def _type_set(_: Any) -> Any:
    return lambda table, index, value: types.none if isinstance(table, Table) else None


@extending.lower_builtin(len, Table)
def _len(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return builder.extract_value(arguments[0], [1, 0])


@extending.lower_builtin(operator.getitem, Table, types.Any)
def _get(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    address = _address(context, builder, signature, arguments)
    return context.unpack_value(builder, signature.return_type, address)


@extending.lower_builtin(operator.setitem, Table, types.Any, types.Any)
def _set(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
    value = context.cast(builder, arguments[2], signature.args[2], signature.args[0].array.dtype)
    builder.store(value, _address(context, builder, signature, arguments))


def _address(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    table, index, kind = arguments[0], arguments[1], signature.args[1]
    is_tuple = isinstance(kind, types.BaseTuple)
    indexes = (
        zip(cgutils.unpack_tuple(builder, index), kind, strict=True)
        if is_tuple
        else [(index, kind)]
    )
    offset, *rest = (context.cast(builder, value, own, types.intp) for value, own in indexes)
    for axis, value in enumerate(rest, 1):
        offset = builder.add(builder.mul(offset, builder.extract_value(table, [1, axis])), value)
    return builder.gep(builder.extract_value(table, 0), [offset], inbounds=True)
