"""Ways to make a controller that differs from the reference in one decision."""

import math
from collections.abc import Callable
from fnmatch import fnmatchcase

from rig.equipment.interlocking.virtual.controller import Controller, Locking, Outputs


def changed(**methods: Callable[..., object]) -> type[Controller]:
    return type("Changed", (Controller,), methods)


def always(method: str, answer: object) -> type[Controller]:
    return changed(**{method: lambda *_, **__: answer})


def ignoring(ignored: str) -> type[Controller]:
    def obey(self: Controller, verb: str, part: str) -> None:
        if not fnmatchcase(verb, ignored):
            Controller.obey(self, verb, part)

    return changed(obey=obey)


def blind(method: str, pattern: str, level: float = 0) -> type[Controller]:
    """In that one decision, it takes those inputs to have that level."""

    def decide(self: Controller, *arguments: object, **options: object) -> object:
        true = self.level
        self.level = {n: level if fnmatchcase(n, pattern) else v for n, v in true.items()}
        answer, self.level = getattr(Controller, method)(self, *arguments, **options), true
        return answer

    return changed(**{method: decide})


def stuck(pattern: str, level: float = 0) -> type[Controller]:
    def edit(self: Controller, outputs: Outputs) -> Outputs:
        return {n: level if fnmatchcase(n, pattern) else v for n, v in outputs.items()}

    return changed(edit=edit)


def one_step(special: str) -> type[Controller]:
    def take(self: Controller, order: str) -> None:
        if fnmatchcase(order, f"{special}*"):
            self.obey(*order.partition(".")[::2])
        else:
            Controller.take(self, order)

    return changed(take=take)


def late(pattern: str, seconds: float) -> type[Controller]:
    """Those outputs end late."""

    def edit(self: Controller, outputs: Outputs) -> Outputs:
        for name in (name for name in outputs if fnmatchcase(name, pattern)):
            if outputs[name]:
                self.memory.marks[name] = math.inf
            elif self.has(name):
                self.memory.marks[name] = end = min(self.memory.marks[name], self.now + seconds)
                outputs[name] = self.timers.before(end)
        return outputs

    return changed(edit=edit)


def conflicts_lapse(when: Callable[[Locking], bool]) -> type[Controller]:
    def may_set(self: Controller, name: str) -> bool:
        own = self.table[name].conflicts
        self.table[name].conflicts = own - {n for n, x in self.memory.routes.items() if when(x)}
        answer, self.table[name].conflicts = Controller.may_set(self, name), own
        return answer

    return changed(may_set=may_set)


def frees_block_but_for(ignored: str) -> type[Controller]:
    def frees(self: Controller, name: str, first: set[str]) -> bool:
        line = self.station.lines[name]
        watched = first if ignored == "line" else {line.section}
        return not any(map(self.is_occupied, watched)) and not self.shows(line.home, False)

    return changed(frees_block=frees)
