package org.alidade.survey.bench;

/** Up to three numbers for each case of a {@link Workload}, in radians and metres. */
public final class WorkloadResults {
  public final double[] first = new double[Workload.SIZE];
  public final double[] second = new double[Workload.SIZE];
  public final double[] third = new double[Workload.SIZE];

  /** All zero. */
  public WorkloadResults() {}

  /** Keeps the two results of case {@code i}. */
  public void set(int i, double a, double b) {
    first[i] = a;
    second[i] = b;
  }

  /** Keeps the three results of case {@code i}. */
  public void set(int i, double a, double b, double c) {
    set(i, a, b);
    third[i] = c;
  }
}
