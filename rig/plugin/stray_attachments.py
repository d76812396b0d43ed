"""allure.attach at import time or in a session hook raises KeyError; this gives it a home."""

import pytest
from allure_commons.model2 import Label, TestResult

from rig.reporting.allure_steps import OUTSIDE_TESTS, TEST_LABEL


def collect_stray_attachments(config: pytest.Config) -> None:
    if listener := config.pluginmanager.get_plugin("allure_listener"):
        labels = [Label(TEST_LABEL, OUTSIDE_TESTS)]
        result = TestResult(uuid=OUTSIDE_TESTS, name=OUTSIDE_TESTS, labels=labels)
        listener.allure_logger.schedule_test(OUTSIDE_TESTS, result)


def write_stray_attachments(config: pytest.Config) -> None:
    listener = config.pluginmanager.get_plugin("allure_listener")
    if listener and listener.allure_logger.get_item(OUTSIDE_TESTS):
        listener.allure_logger.close_test(OUTSIDE_TESTS)
