package org.brume.core.math;

/** Spherical harmonics at one place, unnormalised and without the factor (−1)^m, as GMF and GPT use them. */
public final class SphericalHarmonics {
    /** By degree, then order. */
    private final double[][] legendre;

    private final double[] cos;
    private final double[] sin;

    /** Latitude and longitude are in rad. */
    public SphericalHarmonics(int maximumDegree, double latitude, double longitude) {
        legendre = new double[maximumDegree + 1][maximumDegree + 1];
        cos = new double[maximumDegree + 1];
        sin = new double[maximumDegree + 1];
        double sinLatitude = Math.sin(latitude);
        double cosLatitude = Math.cos(latitude);
        for (int m = 0; m <= maximumDegree; m++) {
            cos[m] = Math.cos(m * longitude);
            sin[m] = Math.sin(m * longitude);
            legendre[m][m] = m == 0 ? 1 : (2 * m - 1) * cosLatitude * legendre[m - 1][m - 1];
            for (int n = m + 1; n <= maximumDegree; n++) {
                double twoBelow = n > m + 1 ? legendre[n - 2][m] : 0;
                legendre[n][m] = ((2 * n - 1) * sinLatitude * legendre[n - 1][m] - (n + m - 1) * twoBelow) / (n - m);
            }
        }
    }

    /** Sums a table whose rows start with degree and order; the sine coefficient follows the cosine's column. */
    public double sum(double[][] table, int cosineColumn) {
        double sum = 0;
        for (double[] row : table) {
            int order = (int) row[1];
            sum += legendre[(int) row[0]][order]
                    * (row[cosineColumn] * cos[order] + row[cosineColumn + 1] * sin[order]);
        }
        return sum;
    }
}
