"""Python's names, such as `shadowing_db`, and those of the core, such as `shadowingDb`."""

import re
from functools import cache

# Two small letters come first, so that dB and mW stay as they are. So does what a user typed, which
# a message puts in quotes.
_CORE_NAME = re.compile(r'"[^"]*"|\b[a-z]{2,}(?:[A-Z][a-z]+)+\b')


@cache
def camel_case(name: str) -> str:
    first, *rest = name.split("_")
    return first + "".join(word.capitalize() for word in rest)


def snake_case(name: str) -> str:
    return re.sub("[A-Z]", lambda capital: f"_{capital[0].lower()}", name)


def with_python_names(text: str) -> str:
    return _CORE_NAME.sub(lambda found: found[0] if '"' in found[0] else snake_case(found[0]), text)
