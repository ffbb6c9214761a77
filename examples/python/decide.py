"""A chance-constrained decision from NumPy arrays, through JPype."""

import json
import os
from pathlib import Path
from typing import Any

import jpype
import numpy as np
from numpy.typing import ArrayLike

CHECKOUT = Path(__file__).resolve().parent.parent.parent
# Debian keeps JPype's own jar apart from the module; pip's JPype finds its own.
DEBIAN_JPYPE = Path("/usr/share/java/org.jpype.jar")


def start() -> None:
    """Starts Java, once for the whole process."""
    if jpype.isJVMStarted():
        return
    jar = Path(os.environ.get("STQP_JAR") or CHECKOUT / "app/target/stqp.jar")
    if not jar.is_file():
        raise FileNotFoundError(f"{jar} is missing: run ./stqp --version to build it, or set STQP_JAR")
    jpype.startJVM(classpath=[str(path) for path in (jar, DEBIAN_JPYPE) if path.is_file()])


def decide(model: dict[str, Any], counterpart: dict[str, Any]) -> dict[str, Any]:
    """Returns a decision with the fields that it has in results.json, and x as an array.

    The model and the counterpart have the keys of a scenario file, and arrays for matrices.
    Bad input raises ValueError.
    """
    start()
    try:
        decision = jpype.JClass("io.stqp.engine.Stqp").decide(_spec(model), _spec(counterpart))
    except jpype.JClass("io.stqp.problem.InvalidInputException") as error:
        raise ValueError(str(error.getMessage())) from None
    fields: dict[str, Any] = json.loads(str(jpype.JClass("io.stqp.output.ResultFiles").json(decision)))
    fields["x"] = np.array(fields["x"])
    return fields


def _spec(keys: dict[str, Any]) -> Any:
    spec = jpype.JClass("io.stqp.scenario.PluginSpec").of(keys["type"])
    for name, value in keys.items():
        if name != "type":
            # JPype adds an underscore to Java names that are Python keywords.
            spec = spec.with_(name, _argument(name, value))
    return spec


def _argument(name: str, value: ArrayLike) -> Any:
    if isinstance(value, (str, bool)):
        return value
    array = np.array(value, dtype=np.float64, order="C")
    if array.ndim == 0:
        return float(array)
    if array.ndim != 2:
        raise ValueError(f"{name} must be a number or a matrix, but has the shape {array.shape}")
    return jpype.JArray.of(array)


def main() -> None:
    # A synthetic covariance of three assets.
    sigma = np.array([[0.30, 0.05, 0.02], [0.05, 1.00, -0.10], [0.02, -0.10, 0.80]])
    decision = decide(
        {"type": "wishart", "sigma": sigma, "degrees-of-freedom": 5},
        {"type": "cce", "alpha": 0.95},
    )
    print(f"weights {decision['x'].round(4)}, {decision['status']}")
    print(f"With probability 0.95, x'Qx stays at or below {decision['value']:.4f}.")


if __name__ == "__main__":
    main()
