"""What the attendant of a worked crossing has ordered, on the desk or on the local panel.

A desk button counts while it is held. A panel button counts until the next one is pressed.
"""

from functools import cache, cached_property

from rig.equipment.crossing.parts import Barrier
from rig.equipment.road_crossing.situation import MENDING
from rig.equipment.road_crossing.worked_faults import WorkedFaults
from rig.judge.terms import State
from rig.rules import as_long_as, both, either, lasting, unless, until, widened

PANEL = ("close", "close_now", "open", "stop")
GROUPS = ("entry", "exit")


class WorkedOrders(WorkedFaults):
    @cached_property
    def groups(self) -> dict[str, list[Barrier]]:
        """The booms that each pair of buttons works."""
        found = zip(GROUPS, (self.first_barriers, self.exit_barriers), strict=True)
        return {name: barriers for name, barriers in found if barriers}

    def group_of(self, barrier: Barrier) -> str:
        return GROUPS[barrier in self.exit_barriers]

    # Buttons

    def _long_enough(self, state: State) -> State:
        """From its start, if it lasts for long enough to be seen."""
        return widened(lasting(state, self.reaction), self.reaction)

    @cache  # noqa: B019 - a situation lasts as long as its run
    def held(self, *buttons: str) -> State:
        """All of these desk buttons, so that the controller must obey."""
        pressed = both(self.operated(f"desk.{button}") for button in buttons)
        due = self._long_enough(self.at_the_desk(pressed, self.may_be_in_safe_state))
        return due.named(f"{' with '.join(buttons)} is held")

    @cache  # noqa: B019
    def touched(self, *buttons: str) -> State:
        """So that the controller may obey: no clause forbids that with the link cut."""
        return widened(both(self.operated(f"desk.{b}") for b in buttons), self.reaction)

    def just(self, state: State) -> State:
        """And for as long after it as the controller may take to react."""
        return widened(state, 0.0, self.reaction)

    def without_the_key(self, *buttons: str) -> State:
        """An emergency button alone, which is no special command."""
        pressed = widened(either(map(self.touched, buttons)), 0.0, MENDING)
        alone = unless(pressed, self.just(self.touched("special")))
        return alone.named("an emergency button is pressed without the special command")

    @cached_property
    def may_be_in_safe_state(self) -> State:
        """One that the recording shows, after which a controller may go to its safe state."""
        low = both(self.on_battery, self.battery_may_be_low)
        reported = widened(lasting(self.fault.surely_critical, 2.0), 2.0 + self.reaction)
        return either(low, both(reported, self.possible_critical_fault))

    def _other_panel_buttons(self, order: str) -> State:
        return self.operated(f"panel.{other}" for other in PANEL if other != order)

    @cache  # noqa: B019
    def panel(self, order: str) -> State:
        """Ie-119 16.7 asks the panel to work only while the link is cut."""
        ends = [
            widened(self._other_panel_buttons(order), self.reaction),
            either(~self.link_is_cut, self.out_of_service, self.may_be_in_safe_state),
            self.any_desk_button,
        ]
        pressed = self._long_enough(unless(self.operated(f"panel.{order}"), ends))
        done = [self.is_open] if order == "open" else []
        return until(pressed, ends, done).named(f"the panel orders {order}")

    @cache  # noqa: B019
    def panel_may(self, order: str) -> State:
        others = either(self.panel(other) for other in PANEL if other != order)
        # A panel that gave an order with the link whole must also take the next one.
        others = either(others, self._long_enough(self._other_panel_buttons(order)), self.stopped)
        done = [lasting(self.is_open, self.flash)] if order == "open" else []
        pressed = widened(self.operated(f"panel.{order}"), self.reaction)
        return as_long_as(pressed, ~either(others, done))

    @cached_property
    def any_desk_button(self) -> State:
        names = (name.removeprefix("desk.") for name in self._wire_list.switches)
        return self.just(either(map(self.touched, names)))

    # Closing

    @cached_property
    def may_close_at_once(self) -> State:
        """An emergency closing may run on after its button is released."""
        falling = self.just(either(barrier.lowering for barrier in self.barriers))
        by_desk = as_long_as(self.touched("special", "close_now"), falling)
        return either(by_desk, self.panel_may("close_now"))

    @cache  # noqa: B019
    def close_is_pressed(self, group: str) -> State:
        return either(
            (self.touched(f"close_{group}"), self.may_close_at_once, self.panel_may("close"))
        )

    @cache  # noqa: B019
    def may_lower(self, group: str) -> State:
        others = self.out_of_service, self.possible_critical_fault, self.history_is_unknown
        return either(self.close_is_pressed(group), others)

    # Opening

    @cache  # noqa: B019
    def may_override(self, group: str) -> State:
        """The block of 16.5: by special command, or from the panel, of which it does not speak."""
        button = f"open_{group}"
        by_desk = as_long_as(self.touched("special", button), self.touched(button))
        return either(by_desk, self.panel_may("open"))

    @cache  # noqa: B019
    def open_is_pressed(self, group: str) -> State:
        return either(self.touched(f"open_{group}"), self.panel_may("open"))

    @cache  # noqa: B019
    def may_raise(self, group: str) -> State:
        pressed = either(self.open_is_pressed(group), self.history_is_unknown)
        return either(unless(pressed, self.train_blocks_opening), self.may_override(group))

    @cached_property
    def may_open(self) -> State:
        """Either button may end a warning, even that of a group which the crossing lacks."""
        return self.just(either(map(self.may_raise, GROUPS)))

    # What the drives must do. Orders that contradict each other leave them free.

    @cached_property
    def may_be_stopped(self) -> State:
        """By the panel, whose stop may be kept for as long as the link is cut."""
        pressed = widened(self.operated("panel.stop"), self.reaction, self.reaction)
        return either(pressed, both(self.panel_may("stop"), self.link_is_cut))

    def closing_orders(self, group: str) -> dict[str, State]:
        orders = {
            "close": self.held(f"close_{group}"),
            "close_now": self.held("special", "close_now"),
            "panel close": self.panel("close"),
            "panel close_now": self.panel("close_now"),
        }
        opening = self.just(either(map(self.open_is_pressed, GROUPS)))
        against = opening, both(self.may_be_stopped, self.any_desk_button)
        dark = self.just(self.touched("special", "lights_off"))
        return {name: unless(order, against, dark) for name, order in orders.items()}

    def opening_orders(self, group: str) -> dict[str, State]:
        button, trains = f"open_{group}", self.train_may_block_opening
        orders = {
            "open": unless(self.held(button), trains),
            "override": both(self.held("special", button), trains).named(
                f"special with {button} is held, though a train blocks the opening"
            ),
            "panel open": unless(self.panel("open"), trains),
        }
        closing = self.just(either(map(self.close_is_pressed, GROUPS)))
        against = closing, both(self.may_be_stopped, self.any_desk_button)
        return {name: unless(order, against) for name, order in orders.items()}

    # The lights

    @cached_property
    def may_switch_off(self) -> State:
        return self.just(self.touched("special", "lights_off"))

    @cached_property
    def may_start_a_warning(self) -> State:
        buttons = self.touched("warning"), self.touched("special", "lights_on")
        return self.just(either(buttons, map(self.close_is_pressed, GROUPS)))

    @cached_property
    def _may_end_a_warning(self) -> State:
        by_panel = widened(self.operated("panel.stop"), self.reaction, self.reaction)
        return either(self.may_open, self.may_switch_off, self.out_of_service, by_panel)

    @cached_property
    def emergency_lights(self) -> State:
        """Unconditional while the button is held (16.4.4), and kept until the road is opened."""
        held = unless(self.held("special", "lights_on"), self.may_switch_off)
        kept = until(held, self._may_end_a_warning)
        return either(held, kept).named("the emergency lights are on")

    @cached_property
    def may_show_emergency(self) -> State:
        opened = both(self.is_open, widened(self.may_open, 0.0, self.flash))
        pressed = widened(self.touched("special", "lights_on"), 0.0, self.flash)
        return self.just(as_long_as(pressed, ~either(opened, self.stopped)))

    @cached_property
    def switched_off(self) -> State:
        """Unconditional while the button is held (16.4.5), and kept until the next order."""
        relit = self.just(self.touched("special", "lights_on"))
        held = unless(self.held("special", "lights_off"), relit)
        orders = self.may_start_a_warning, self.may_open, self.possible_critical_fault
        kept = until(held, orders, self.out_of_service)
        return either(held, kept).named("the lights are switched off")

    @cached_property
    def warning_orders(self) -> dict[str, State]:
        """A warning that a button for closing has begun may end with its release."""
        ends = self._may_end_a_warning
        closing = self.closing_orders("entry")
        return {
            "warning": until(self.held("warning"), ends).named("the warning has been ordered"),
            "lights_on": self.emergency_lights,
        } | {name: unless(order, ends) for name, order in closing.items()}

    @cached_property
    def must_warn(self) -> State:
        return either(self.warning_orders.values()).named("a warning has been ordered")
