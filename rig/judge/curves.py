"""The points of a sweep, from which a reading was worked out. Reports draw them."""

from pydantic import BaseModel, ConfigDict

Points = tuple[tuple[float, float], ...]


class Curve(BaseModel):
    """Nothing is judged from it."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    x: str  # what the axis shows, with its unit
    y: str
    points: Points
    limits: tuple[Points, ...] = ()  # each is drawn as a line
    logarithmic: bool = False  # both axes
