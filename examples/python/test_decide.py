"""Checks the decisions against what NumPy works out by itself."""

import unittest
from statistics import NormalDist

import numpy as np

from decide import decide

NOMINAL = np.array([[3.0, 0.5, 0.2], [0.5, 2.0, -0.1], [0.2, -0.1, 4.0]])
CCE = {"type": "cce", "alpha": 0.9}


class DecideTest(unittest.TestCase):
    def test_the_decision_is_that_of_the_closed_form(self) -> None:
        # Under GOE noise, cce minimises x'(Q + sqrt(2) beta z I)x, here in the simplex's interior.
        shifted = NOMINAL + np.sqrt(2) * 0.5 * NormalDist().inv_cdf(0.9) * np.eye(3)
        direction = np.linalg.solve(shifted, np.ones(3))
        decision = decide({"type": "goe", "nominal": NOMINAL, "beta": 0.5}, CCE)
        self.assertEqual(decision["status"], "optimal")
        np.testing.assert_allclose(decision["x"], direction / direction.sum(), atol=1e-6)
        self.assertAlmostEqual(decision["value"], 1 / direction.sum())

    def test_the_layout_and_type_of_an_array_make_no_difference(self) -> None:
        whole = np.array([[4, 9, 1], [9, 9, 9], [1, 9, 2]])
        view, plain = (
            decide({"type": "goe", "nominal": matrix, "beta": np.int64(1)}, CCE)["x"]
            for matrix in (whole[::2, ::2].T, [[4.0, 1.0], [1.0, 2.0]])
        )
        np.testing.assert_array_equal(view, plain)

    def test_bad_input_is_a_value_error_with_the_cause(self) -> None:
        with self.assertRaisesRegex(ValueError, "alpha"):
            decide({"type": "goe", "nominal": NOMINAL, "beta": 1}, {"type": "cce", "alpha": 90})
        with self.assertRaisesRegex(ValueError, "row 1"):
            decide({"type": "goe", "nominal": [[np.nan]], "beta": 1}, CCE)


if __name__ == "__main__":
    unittest.main()
