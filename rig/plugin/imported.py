"""Switches on the pytest plugins that a plan's own tests import.

`rig run` loads no plugin by itself. A library of checks that is also a plugin, such as
pytest-check, would then collect its failures and never report them.
"""

import sys
from collections.abc import Generator
from functools import cache
from importlib.metadata import EntryPoint, entry_points

import pytest

from rig.files.shipped import TEST_PLANS

# The rig uses these itself, so that they are imported says nothing of the tests.
_THE_RIGS_OWN = ("rig", "xdist", "allure_pytest", "anyio", "_hypothesis_pytestplugin")
# Plugins expect these of pytest's terminal, which `rig run` replaces.
_TERMINAL_OPTIONS = {"color": "no", "tbstyle": "auto", "verbose": 0, "showlocals": False}


@cache
def _installed() -> list[EntryPoint]:
    return [p for p in entry_points(group="pytest11") if _package(p) not in _THE_RIGS_OWN]


def _package(plugin: EntryPoint) -> str:
    return plugin.module.partition(".")[0]


class ImportedPlugins:
    @pytest.hookimpl(tryfirst=True)
    def pytest_pycollect_makeitem(self, collector: pytest.Collector) -> None:
        """Once a file is imported, and before its tests are made."""
        if not collector.path.is_relative_to(TEST_PLANS):
            self._switch_on(collector.config)

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_call(self, item: pytest.Item) -> Generator[None, None, None]:
        """A test may import one in its body. Its report is not yet made."""
        try:
            return (yield)
        finally:
            if not item.path.is_relative_to(TEST_PLANS):
                self._switch_on(item.config)

    def _switch_on(self, config: pytest.Config) -> None:
        manager = config.pluginmanager
        for plugin in (plugin for plugin in _installed() if _package(plugin) in sys.modules):
            if not manager.has_plugin(plugin.name) and not manager.is_registered(plugin.load()):
                vars(config.option).update(_TERMINAL_OPTIONS | vars(config.option))
                manager.register(plugin.load(), plugin.name)
