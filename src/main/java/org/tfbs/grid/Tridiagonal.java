package org.tfbs.grid;

/** A tridiagonal system, solved without pivoting. Fill the three diagonals, factorise once, solve many times. */
public final class Tridiagonal {
    public final double[] below;
    public final double[] diagonal;
    public final double[] above;

    public Tridiagonal(int size) {
        below = new double[size];
        diagonal = new double[size];
        above = new double[size];
    }

    public void setRow(int row, double left, double middle, double right) {
        below[row] = left;
        diagonal[row] = middle;
        above[row] = right;
    }

    /** Overwrites the diagonals with the factors. */
    public void factorise() {
        double carried = 0;
        for (int i = 0; i < diagonal.length; i++) {
            double inverse = 1 / (diagonal[i] - below[i] * carried);
            carried = above[i] * inverse;
            diagonal[i] = inverse;
            below[i] *= inverse;
            above[i] = carried;
        }
    }

    /** The two arrays may be the same one. */
    public void solve(double[] load, double[] solution) {
        double carried = 0;
        for (int i = 0; i < diagonal.length; i++) {
            carried = load[i] * diagonal[i] - below[i] * carried;
            solution[i] = carried;
        }
        for (int i = diagonal.length - 2; i >= 0; i--) {
            carried = solution[i] - above[i] * carried;
            solution[i] = carried;
        }
    }
}
