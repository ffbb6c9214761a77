package io.stqp.solvers.internal.split;

import io.stqp.solvers.internal.algebra.Vectors;
import java.util.Arrays;

/** The vectors orthogonal to some normals, of which it keeps an orthonormal basis U. */
final class Subspace {
  private final int size;
  private double[][] basis = new double[0][];

  Subspace(int size) {
    this.size = size;
  }

  double[][] basis() {
    return basis;
  }

  /**
   * Adds a normal, which is overwritten. One that nearly depends on the others is left out: it
   * could not be computed accurately, and a larger subspace only asks for a stronger proof.
   */
  void exclude(double[] normal) {
    double before = Vectors.dot(normal, normal, 0, size);
    for (int pass = 0; pass < 2; pass++) {
      for (double[] unit : basis) {
        Vectors.add(normal, -Vectors.dot(unit, normal, 0, size), unit, 0, size);
      }
    }
    double after = Vectors.dot(normal, normal, 0, size);
    if (after > 1e-6 * before) {
      Vectors.scale(normal, 1 / Math.sqrt(after), 0, size);
      basis = Arrays.copyOf(basis, basis.length + 1);
      basis[basis.length - 1] = normal;
    }
  }

  /** Returns the part of this subspace that is also orthogonal to a vector. */
  Subspace without(double[] direction) {
    Subspace part = new Subspace(size);
    part.basis = basis;
    part.exclude(direction.clone());
    return part;
  }

  /**
   * Replaces M by PMP + UU' for the projector P onto the subspace. The result is positive definite
   * exactly if M is so on the subspace.
   */
  void compress(double[][] matrix) {
    int count = basis.length;
    if (count == 0) {
      return;
    }
    // PMP + UU' = M − UY' − YU' for Y = MU − U(U'MU + I)/2.
    double[][] terms = Arrays.copyOf(basis, 2 * count);
    double[] coefficients = new double[2 * count];
    for (int k = 0; k < count; k++) {
      double[] image = new double[size];
      Vectors.combine(image, basis[k], matrix, 0, size, 0, size);
      for (int l = 0; l < count; l++) {
        coefficients[l] = -0.5 * (Vectors.dot(basis[l], image, 0, size) + (k == l ? 1 : 0));
      }
      Vectors.combine(image, coefficients, basis, 0, count, 0, size);
      terms[count + k] = image;
    }
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < count; k++) {
        coefficients[k] = -terms[count + k][i];
        coefficients[count + k] = -terms[k][i];
      }
      Vectors.combine(matrix[i], coefficients, terms, 0, 2 * count, 0, size);
    }
  }
}
