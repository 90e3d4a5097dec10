package org.leeway.site.internal.fit;

/**
 * The weighted least-squares line y = a + b t, with b at least 0 and a within bounds.
 *
 * @param error the weighted mean of the squared misses
 */
record Line(double a, double b, double error) {
  static Line fit(double[] t, double[] y, double[] w, double lowest, double highest) {
    double total = 0;
    double meanT = 0;
    double meanY = 0;
    for (int k = 0; k < t.length; k++) {
      total += w[k];
      meanT += w[k] * t[k];
      meanY += w[k] * y[k];
    }
    meanT /= total;
    meanY /= total;
    double spread = 0;
    double product = 0;
    for (int k = 0; k < t.length; k++) {
      spread += w[k] * (t[k] - meanT) * (t[k] - meanT) / total;
      product += w[k] * (t[k] - meanT) * (y[k] - meanY) / total;
    }
    double b = spread > 0 ? Math.max(0, product / spread) : 0;
    double free = meanY - b * meanT;
    double a = Math.max(lowest, Math.min(highest, free));
    if (a != free) {
      b = Math.max(0, (product + meanT * (meanY - a)) / (spread + meanT * meanT));
    }
    double error = 0;
    for (int k = 0; k < t.length; k++) {
      double miss = y[k] - a - b * t[k];
      error += w[k] * miss * miss / total;
    }
    return new Line(a, b, error);
  }
}
